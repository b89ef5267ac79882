import type { Edit } from "./align.js";

/** An edit with its place on both sides, also on the side where it has no element. */
export interface PlacedEdit extends Edit {
  readonly inActual: number;
  readonly inExpected: number;
}

export function placeEdits(edits: readonly Edit[]): PlacedEdit[] {
  let shift = 0;
  return edits.map(({ actual, expected }) => {
    const inActual = actual ?? (expected as number) + shift;
    const placed = { actual, expected, inActual, inExpected: inActual - shift };
    if (expected === undefined) shift++;
    if (actual === undefined) shift--;
    return placed;
  });
}
