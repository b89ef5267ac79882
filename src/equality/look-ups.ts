import { isObject } from "../runtime/values.js";
import { listMembers, type Members } from "./anatomy.js";
import { Entry } from "./entry.js";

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
    if (actual.size !== expected.size) return undefined;
    const own = missingFrom(actual, expected);
    return unpaired(actual.size, own, own.length === 0 ? own : missingFrom(expected, actual));
  }
  if (!(actual instanceof Map && expected instanceof Map)) return inFull(actual, expected);
  if (actual.size !== expected.size) return undefined;
  const own: Entry[] = [];
  for (const [key, value] of actual) {
    if (isObject(key)) {
      own.push(new Entry(key, value));
      continue;
    }
    const wanted: unknown = expected.get(key);
    if (wanted === undefined && !expected.has(key)) return undefined;
    if (!Object.is(value, wanted) && !expectUnder(key, value, wanted)) return undefined;
  }
  return unpaired(actual.size, own, own.length === 0 ? own : entriesWithObjectKeys(expected));
}

function unpaired(
  size: number,
  actual: readonly unknown[],
  expected: readonly unknown[],
): Unpaired | undefined {
  return actual.length === expected.length ? { size, actual, expected } : undefined;
}

function missingFrom(own: ReadonlySet<unknown>, other: ReadonlySet<unknown>): unknown[] {
  const missing: unknown[] = [];
  for (const member of own) if (!other.has(member)) missing.push(member);
  return missing;
}

function entriesWithObjectKeys(map: ReadonlyMap<unknown, unknown>): Entry[] {
  const entries: Entry[] = [];
  for (const [key, value] of map) if (isObject(key)) entries.push(new Entry(key, value));
  return entries;
}
