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

type Fields = Record<string, unknown>;

/** Stands for the keys that differ from read to read, as those made of a time stamp do. */
const CHANGING_KEYS = "(changing keys)";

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
  if (all.every(isPlainObject) || all.every(Array.isArray)) return steadyFields(all as Indexed[]);
  // An age that changes is still no `null`.
  return differSteadily(all.map(sortOf))
    ? { actual, expected, isFresh: false, isWhole: false }
    : undefined;
}

/** The reads are in the order in which they were made: both instances, then both again. */
function steadyFields(reads: readonly Indexed[]): Parts {
  const [actual, expected] = [Object.create(null), Object.create(null)] as [Fields, Fields];
  let isFresh = false;
  const keep = (key: string, values: readonly unknown[]): void => {
    const part = steadyParts(values.slice(0, 2), values.slice(2));
    if (!part) return;
    [actual[key], expected[key]] = [part.actual, part.expected];
    isFresh ||= part.isFresh;
  };
  const changing = new Set<string>();
  for (const key of new Set(reads.flatMap((read) => Object.keys(read)))) {
    const has = reads.map((read) => Object.hasOwn(read, key));
    const values = reads.map((read) => read[key]);
    if (!has.includes(false)) keep(key, values);
    // That only one of them has the key is a difference, whatever it holds.
    else if (differSteadily(has)) (has[0] ? actual : expected)[key] = values[has[0] ? 0 : 1];
    else changing.add(key);
  }
  const lists = reads.map((read) =>
    Object.keys(read).flatMap((key) => (changing.has(key) ? [read[key]] : [])),
  );
  const isOneLength = new Set(lists.map(({ length }) => length)).size === 1;
  if (changing.size > 0 && isOneLength) keep(CHANGING_KEYS, lists);
  return { actual, expected, isFresh, isWhole: false };
}

function differSteadily([
  actual,
  expected,
  actualAgain,
  expectedAgain,
]: readonly unknown[]): boolean {
  return actual === actualAgain && expected === expectedAgain && actual !== expected;
}

function sortOf(value: unknown): string {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}
