import { diffArrays } from "diff/lib/diff/array.js";

/** One difference between two sequences: an index on both sides is a change. */
export interface Edit {
  readonly actual?: number;
  readonly expected?: number;
}

/** How to compare the elements at two indices. */
export interface Elements {
  readonly isSame: (actual: number, expected: number) => boolean;
  /** Whether one is most likely the other with a change. */
  readonly isSimilar: (actual: number, expected: number) => boolean;
  /** A running total, for comparisons that may cost more than one step. */
  readonly workDone?: () => number;
}

const MAX_EDITS = 400;
const MAX_WORK = 2_000_000;
const MAX_SHIFT = 30;

/**
 * The differences between two sequences, such that one inserted element is one difference.
 * Where that would take too long, elements are compared by position.
 */
export function align(actualLength: number, expectedLength: number, elements: Elements): Edit[] {
  const { isSame } = elements;
  let [start, actualEnd, expectedEnd] = [0, actualLength, expectedLength];
  const bothHaveMore = (): boolean => start < actualEnd && start < expectedEnd;
  while (bothHaveMore() && isSame(start, start)) start++;
  while (bothHaveMore() && isSame(actualEnd - 1, expectedEnd - 1)) {
    actualEnd--;
    expectedEnd--;
  }
  const [actual, expected] = [indices(start, actualEnd), indices(start, expectedEnd)];
  const byPosition = zip(actual, expected).filter(
    (edit) =>
      edit.actual === undefined ||
      edit.expected === undefined ||
      !isSame(edit.actual, edit.expected),
  );
  // Two swapped neighbours read better as two changes than as a move.
  if ((byPosition.length <= 2 && actualLength === expectedLength) || !bothHaveMore()) {
    return byPosition;
  }
  const shortest = shortestEdit(actual, expected, elements);
  return shortest && shortest.length <= byPosition.length ? shortest : byPosition;
}

function shortestEdit(
  actual: number[],
  expected: number[],
  elements: Elements,
): Edit[] | undefined {
  const { isSame, workDone = (): number => 0 } = elements;
  const limit = workDone() + MAX_WORK;
  let comparisons = 0;
  const isExhausted = (): boolean => comparisons++ + workDone() > limit;
  const runs = diffArrays(expected, actual, {
    maxEditLength: MAX_EDITS,
    comparator: (left, right) => !isExhausted() && isSame(right, left),
  });
  if (!runs || isExhausted()) return undefined;
  const edits: Edit[] = [];
  const hunk = { added: [] as number[], removed: [] as number[] };
  const endHunk = (): number =>
    edits.push(...inHunk(hunk.added.splice(0), hunk.removed.splice(0), elements));
  for (const run of runs) {
    if (run.added) hunk.added.push(...run.value);
    else if (run.removed) hunk.removed.push(...run.value);
    else endHunk();
  }
  endHunk();
  return edits;
}

/** Beside an insertion or a removal, a changed element is paired with the one it resembles. */
function inHunk(actual: number[], expected: number[], { isSimilar }: Elements): Edit[] {
  const surplus = actual.length - expected.length;
  if (surplus === 0 || actual.length === 0 || expected.length === 0) return zip(actual, expected);
  for (let shift = 0; shift <= Math.min(Math.abs(surplus), MAX_SHIFT); shift++) {
    const [from, to] = surplus > 0 ? [shift, 0] : [0, shift];
    if (!isSimilar(actual[from] as number, expected[to] as number)) continue;
    const skipped = zip(actual.slice(0, from), expected.slice(0, to));
    return [...skipped, ...zip(actual.slice(from), expected.slice(to))];
  }
  return zip(actual, expected);
}

function zip(actual: readonly number[], expected: readonly number[]): Edit[] {
  const length = Math.max(actual.length, expected.length);
  return Array.from({ length }, (_, at) => ({ actual: actual[at], expected: expected[at] }));
}

function indices(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset);
}
