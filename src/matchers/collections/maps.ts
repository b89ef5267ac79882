import { defineMatcher } from "../../core/define-matcher.js";
import type { DefinedMatcher } from "../../core/defined-matcher.js";
import type { Matcher } from "../../core/matcher.js";
import { requireGiven } from "../../core/mistakes.js";
import type { Verdict } from "../../core/verdict.js";
import { print } from "../../report/printing/print.js";
import type { Collection, Expected } from "../../types/values.js";
import { aMap } from "../values/domains.js";
import { holdsAll, holdsAny, holdsOne } from "./holding.js";
import { requireMembers } from "./members.js";

type AnyMap = ReadonlyMap<unknown, unknown>;

/**
 * Passes on a Map with a key that equals this one.
 * @example new Map([["a", 1]]).shouldContainKey("a")
 */
export function containKey<K = unknown>(
  key: NoInfer<Expected<K>>,
): Matcher<ReadonlyMap<K, unknown>>;
export function containKey(key: unknown): Matcher<AnyMap> {
  requireGiven("key", arguments.length);
  // A Map finds -0 under 0, where `equal` does not.
  const isStored = (map: AnyMap): boolean => map.has(key) && !Object.is(key, -0);
  return defineMatcher({
    phrase: () => `contain the key ${print(key)}`,
    appliesTo: aMap,
    judge: (map) => isStored(map) || holdsOne([...map.keys()], key),
  });
}

/**
 * Passes on a Map with each of these keys.
 * @example new Map([["a", 1], ["b", 2]]).shouldContainAllKeys(["b", "a"])
 */
export function containAllKeys<K = unknown>(
  keys: Collection<NoInfer<Expected<K>>>,
): Matcher<ReadonlyMap<K, unknown>> {
  return containSome("all", "keys", keys, (members, wanted) => holdsAll(members, wanted, false));
}

/**
 * Passes on a Map with at least one of these keys.
 * @example new Map([["a", 1]]).shouldContainAnyOfKeys(["a", "z"])
 */
export function containAnyOfKeys<K = unknown>(
  keys: Collection<NoInfer<Expected<K>>>,
): Matcher<ReadonlyMap<K, unknown>> {
  return containSome("any", "keys", keys, holdsAny);
}

/**
 * Passes on a Map with a value that equals this one.
 * @example new Map([["a", 1]]).shouldContainValue(1)
 */
export function containValue<V = unknown>(
  value: NoInfer<Expected<V>>,
): Matcher<ReadonlyMap<unknown, V>>;
export function containValue(value: unknown): Matcher<AnyMap> {
  requireGiven("value", arguments.length);
  return defineMatcher({
    phrase: () => `contain the value ${print(value)}`,
    appliesTo: aMap,
    judge: (map) =>
      holdsOne([...map.values()], value, (at) => `under the key ${print([...map.keys()][at], 60)}`),
  });
}

/**
 * Passes on a Map with each of these values, as often as they are listed.
 * @example new Map([["a", 1], ["b", 2]]).shouldContainAllValues([2, 1])
 */
export function containAllValues<V = unknown>(
  values: Collection<NoInfer<Expected<V>>>,
): Matcher<ReadonlyMap<unknown, V>> {
  return containSome("all", "values", values, (members, wanted) => holdsAll(members, wanted, true));
}

/**
 * Passes on a Map with at least one of these values.
 * @example new Map([["a", 1]]).shouldContainAnyOfValues([1, 9])
 */
export function containAnyOfValues<V = unknown>(
  values: Collection<NoInfer<Expected<V>>>,
): Matcher<ReadonlyMap<unknown, V>> {
  return containSome("any", "values", values, holdsAny);
}

function containSome(
  quantifier: string,
  side: "keys" | "values",
  given: unknown,
  holds: (members: unknown[], wanted: unknown[]) => Verdict,
): DefinedMatcher<AnyMap> {
  const wanted = requireMembers(side, given);
  return defineMatcher({
    phrase: () => `contain ${quantifier} of the ${side} ${print(wanted)}`,
    appliesTo: aMap,
    judge: (map) => holds([...map[side]()], wanted),
  });
}
