import { align, type Edit } from "./align.js";
import { placeEdits, type PlacedEdit } from "./placed-edits.js";
import { commonPrefixLength } from "./text-changes.js";

export function unindented(line: string): string {
  return line.replace(/^[ \t]+/, "");
}

/** The lines that differ. One that has only moved sideways is paired with its old self. */
export function lineEdits(actual: readonly string[], expected: readonly string[]): PlacedEdit[] {
  const exact = alignLines(actual, expected);
  const isIndented = (line: string): boolean => /^[ \t]/.test(line);
  if (!exact.some(isChange) || !(actual.some(isIndented) || expected.some(isIndented))) {
    return exact;
  }
  const loose = alignLines(actual.map(unindented), expected.map(unindented));
  const edits: Edit[] = [];
  let [from, to] = [0, 0];
  const addMovedLines = (end: number): void => {
    for (; from < end; from++, to++) {
      if (actual[from] !== expected[to]) edits.push({ actual: from, expected: to });
    }
  };
  for (const edit of loose) {
    addMovedLines(edit.inActual);
    edits.push(edit);
    if (edit.actual !== undefined) from++;
    if (edit.expected !== undefined) to++;
  }
  addMovedLines(actual.length);
  // Blind to indentation, it may also pair the end of one block with the end of another.
  const isClearer = edits.length <= exact.length || 2 * loose.length <= exact.length;
  return isClearer ? placeEdits(edits) : exact;
}

export function isChange(edit: Edit): boolean {
  return edit.actual !== undefined && edit.expected !== undefined;
}

function alignLines(actual: readonly string[], expected: readonly string[]): PlacedEdit[] {
  const edits = align(actual.length, expected.length, {
    isSame: (from, to) => actual[from] === expected[to],
    isSimilar: (from, to) => startAlike(actual[from] as string, expected[to] as string),
  });
  return placeEdits(edits);
}

function startAlike(first: string, second: string): boolean {
  return 2 * commonPrefixLength(first, second) >= Math.max(first.length, second.length);
}
