import { diffArrays } from "diff/lib/diff/array.js";

/** One difference between two sequences: an index on both sides is a change. */
export interface Edit {
  readonly actual?: number;
  readonly expected?: number;
}

type IsSame = (actual: number, expected: number) => boolean;

const MAX_EDITS = 400;
const MAX_WORK = 2_000_000;

/**
 * The differences between two sequences, such that one inserted element is one difference.
 * Where that would take too long, elements are compared by position.
 * @param workDone - A running total, for comparisons that may cost more than one step.
 */
export function align(
  actualLength: number,
  expectedLength: number,
  isSame: IsSame,
  workDone: () => number = (): number => 0,
): Edit[] {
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
  if (byPosition.length <= 2 || !bothHaveMore()) return byPosition;
  const shortest = shortestEdit(actual, expected, isSame, workDone);
  return shortest && shortest.length <= byPosition.length ? shortest : byPosition;
}

function shortestEdit(
  actual: number[],
  expected: number[],
  isSame: IsSame,
  workDone: () => number,
): Edit[] | undefined {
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
  const endHunk = (): number => edits.push(...zip(hunk.added.splice(0), hunk.removed.splice(0)));
  for (const run of runs) {
    if (run.added) hunk.added.push(...run.value);
    else if (run.removed) hunk.removed.push(...run.value);
    else endHunk();
  }
  endHunk();
  return edits;
}

function zip(actual: readonly number[], expected: readonly number[]): Edit[] {
  const length = Math.max(actual.length, expected.length);
  return Array.from({ length }, (_, at) => ({ actual: actual[at], expected: expected[at] }));
}

function indices(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset);
}
