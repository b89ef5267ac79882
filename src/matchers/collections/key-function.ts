import { mistake, requireFunction } from "../../core/mistakes.js";
import { mostArguments } from "../../install/parameters.js";
import { printCode } from "../../report/printing/names.js";
import { isAsyncFunction, sourceOf } from "../../runtime/values.js";

export type KeyFunction = (member: unknown) => unknown;

/** A comparator in its place would get one member, and might give the same key for each. */
export function requireKeyFunction(keyOf: unknown, advice: string): KeyFunction | undefined {
  if (keyOf === undefined) return undefined;
  requireFunction("keyOf", keyOf);
  if (keyOf.length > 1) {
    const given = `${printCode(keyOf)} takes ${keyOf.length}`;
    throw mistake(`The argument "keyOf" must take one member, but ${given}: ${advice}`);
  }
  if (isAsyncFunction(keyOf)) {
    throw mistake('The argument "keyOf" must not be async: await the keys before asserting');
  }
  return keyOf as KeyFunction;
}

/** A key function in its place would never see the second member. */
export function requireComparator(compare: unknown): void {
  requireFunction("compare", compare);
  if (compare.length !== 1) return;
  if (mostArguments(compare) > 1 && !sourceOf(compare).includes("[native code]")) return;
  throw mistake(
    `The argument "compare" must take two members, but ${printCode(compare)} takes one: for a key, use beSortedAscending(keyOf)`,
  );
}

/** The key of each member. Without a key function, a member is its own key. */
export function keysOf(
  members: ArrayLike<unknown>,
  keyOf: KeyFunction | undefined,
): ArrayLike<unknown> {
  if (!keyOf) return members;
  const keys: unknown[] = [];
  for (let at = 0; at < members.length; at++) keys.push(keyOf(members[at]));
  return keys;
}

/** The end of a phrase. */
export function byKey(keyOf: KeyFunction | undefined): string {
  return keyOf ? ` by ${printCode(keyOf)}` : "";
}
