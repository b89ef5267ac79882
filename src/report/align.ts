import { diffArrays } from "diff";

/** One difference between two sequences: an index on both sides is a change. */
export interface Edit {
  readonly actual?: number;
  readonly expected?: number;
}

const MAX_EDITS = 400;
const MAX_COMPARISONS = 2_000_000;

/**
 * The differences between two sequences, such that one inserted element is one difference.
 * Where that would take too long, elements are compared by position.
 */
export function align(
  actualLength: number,
  expectedLength: number,
  isSame: (actual: number, expected: number) => boolean,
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
  if (byPosition.length <= 1 || !bothHaveMore()) return byPosition;
  const shortest = shortestEdit(actual, expected, isSame);
  // Two swapped neighbours read better as two changes than as a move.
  const isBetter =
    shortest && shortest.length <= byPosition.length - (byPosition.length > 2 ? 0 : 1);
  return isBetter ? shortest : byPosition;
}

function shortestEdit(
  actual: number[],
  expected: number[],
  isSame: (actual: number, expected: number) => boolean,
): Edit[] | undefined {
  let comparisons = 0;
  const runs = diffArrays(expected, actual, {
    maxEditLength: MAX_EDITS,
    comparator: (left, right) => comparisons++ < MAX_COMPARISONS && isSame(right, left),
  });
  if (!runs || comparisons > MAX_COMPARISONS) return undefined;
  const hunks = [{ added: [] as number[], removed: [] as number[] }];
  for (const run of runs) {
    if (run.added || run.removed)
      hunks.at(-1)?.[run.added ? "added" : "removed"].push(...run.value);
    else hunks.push({ added: [], removed: [] });
  }
  return hunks.flatMap(({ added, removed }) => zip(added, removed));
}

function zip(actual: readonly number[], expected: readonly number[]): Edit[] {
  const length = Math.max(actual.length, expected.length);
  return Array.from({ length }, (_, at) => ({ actual: actual[at], expected: expected[at] }));
}

function indices(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset);
}
