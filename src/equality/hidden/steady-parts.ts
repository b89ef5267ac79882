import type { Indexed } from "../../runtime/values.js";
import { isPlainObject } from "../kinds.js";
import { steadiness } from "./steadiness.js";

export interface Parts {
  readonly actual: unknown;
  readonly expected: unknown;
  readonly isFresh: boolean;
  /** False if parts that change from one read to the next are left out. */
  readonly isWhole: boolean;
}

/**
 * What two instances show steadily, given two reads of each. A record with a time stamp keeps its
 * other fields, or a tick of the clock would hide a difference in them.
 */
export function steadyParts(
  first: readonly unknown[],
  second: readonly unknown[],
): Parts | undefined {
  const [actual, expected] = first;
  const found = first.map((shown, side) => steadiness(shown, second[side]));
  if (!found.includes("unsteady")) {
    return { actual, expected, isFresh: found.includes("fresh"), isWhole: true };
  }
  const all = [...first, ...second];
  if (!all.every(isPlainObject) && !all.every(Array.isArray)) return undefined;
  const under = (reads: readonly unknown[], key: string): unknown[] =>
    reads.map((read) => (read as Indexed)[key]);
  const [left, right] = [Object.create(null), Object.create(null)] as [
    Record<string, unknown>,
    Record<string, unknown>,
  ];
  let isFresh = false;
  for (const key of new Set(first.flatMap((read) => Object.keys(read as object)))) {
    const has = all.map((read) => Object.hasOwn(read as object, key));
    if (has[0] !== has[2] || has[1] !== has[3]) continue;
    if (has[0] !== has[1]) {
      // That only one of them has the key is a difference, whatever it holds.
      (has[0] ? left : right)[key] = ((has[0] ? actual : expected) as Indexed)[key];
      continue;
    }
    const part = steadyParts(under(first, key), under(second, key));
    if (!part) continue;
    [left[key], right[key]] = [part.actual, part.expected];
    isFresh ||= part.isFresh;
  }
  return { actual: left, expected: right, isFresh, isWhole: false };
}
