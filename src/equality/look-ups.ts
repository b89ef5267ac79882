import { isObject } from "../runtime/values.js";
import { Entry, listMembers, type Members } from "./anatomy.js";

/** The members of two collections of one size that still need a partner, as many on each side. */
export interface Unpaired {
  readonly size: number;
  readonly actual: readonly unknown[];
  readonly expected: readonly unknown[];
}

type ExpectUnder = (mapKey: unknown, actual: unknown, expected: unknown) => boolean;

/** All members; `undefined` if their numbers differ. */
export function inFull(actual: Members, expected: Members): Unpaired | undefined {
  const members = listMembers(actual);
  return unpaired(members.length, members, listMembers(expected));
}

/**
 * Pairs what a look-up can: a member that both Sets hold, and the entries under a primitive key.
 * `undefined` if that already shows a difference.
 */
export function afterLookUps(
  actual: Members,
  expected: Members,
  expectUnder: ExpectUnder,
): Unpaired | undefined {
  if (actual instanceof Set && expected instanceof Set) {
    return unpaired(actual.size, missingFrom(actual, expected), missingFrom(expected, actual));
  }
  if (!(actual instanceof Map && expected instanceof Map)) return inFull(actual, expected);
  if (actual.size !== expected.size) return undefined;
  for (const [key, value] of actual) {
    if (isObject(key)) continue;
    if (!expected.has(key) || !expectUnder(key, value, expected.get(key))) return undefined;
  }
  return unpaired(actual.size, entriesWithObjectKeys(actual), entriesWithObjectKeys(expected));
}

function unpaired(
  size: number,
  actual: readonly unknown[],
  expected: readonly unknown[],
): Unpaired | undefined {
  return actual.length === expected.length ? { size, actual, expected } : undefined;
}

function missingFrom(own: ReadonlySet<unknown>, other: ReadonlySet<unknown>): unknown[] {
  return [...own].filter((member) => !other.has(member));
}

function entriesWithObjectKeys(map: ReadonlyMap<unknown, unknown>): Entry[] {
  const entries: Entry[] = [];
  for (const [key, value] of map) if (isObject(key)) entries.push(new Entry(key, value));
  return entries;
}
