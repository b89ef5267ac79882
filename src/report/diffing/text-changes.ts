import { splitsPair } from "../printing/words.js";
import { align } from "./align.js";
import { placeEdits } from "./placed-edits.js";

/** A stretch in which two lines differ. */
export interface Change {
  readonly inActual: number;
  readonly inExpected: number;
  /** Its length on the longer side. */
  readonly length: number;
}

/** Fewer equal characters than this between two edits are most likely chance. */
const MIN_GAP = 5;
const MAX_LENGTH = 250_000;

export function commonPrefixLength(first: string, second: string): number {
  const limit = Math.min(first.length, second.length);
  let index = 0;
  while (index < limit && first.charCodeAt(index) === second.charCodeAt(index)) index++;
  return splitsPair(first, index) || splitsPair(second, index) ? index - 1 : index;
}

/** All from the first difference on, as one change. */
export function firstChange(actual: string, expected: string): Change {
  const index = commonPrefixLength(actual, expected);
  const length = Math.max(actual.length, expected.length) - index;
  return { inActual: index, inExpected: index, length };
}

/** The changes between two lines. Lines that have little in common have just one. */
export function changesBetween(actual: string, expected: string): Change[] {
  const longer = Math.max(actual.length, expected.length);
  if (longer > MAX_LENGTH) return [firstChange(actual, expected)];
  const edits = align(actual.length, expected.length, {
    isSame: (from, to) => actual.charCodeAt(from) === expected.charCodeAt(to),
    isSimilar: () => true,
  });
  if (2 * edits.length > longer) return [firstChange(actual, expected)];
  const changes: Change[] = [];
  let end = -Infinity;
  for (const edit of placeEdits(edits)) {
    const back = splitsPair(actual, edit.inActual) ? 1 : 0;
    const { inActual, inExpected } =
      edit.inActual - end < MIN_GAP
        ? (changes.pop() as Change)
        : { inActual: edit.inActual - back, inExpected: edit.inExpected - back };
    const length = 1 + Math.max(edit.inActual - inActual, edit.inExpected - inExpected);
    changes.push({ inActual, inExpected, length });
    end = edit.inActual + (edit.actual === undefined ? 0 : 1);
  }
  return changes
    .map((change) => atFirstDifference(actual, expected, change))
    .filter((change, at, all) => change.inActual > (all[at - 1]?.inActual ?? -1));
}

/** An insertion fits in several places if it ends like the text before it. This takes the last. */
function atFirstDifference(actual: string, expected: string, change: Change): Change {
  const { inActual, inExpected, length } = change;
  const same = commonPrefixLength(actual.slice(inActual), expected.slice(inExpected));
  return { inActual: inActual + same, inExpected: inExpected + same, length };
}
