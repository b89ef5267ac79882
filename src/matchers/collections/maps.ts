import type { Verdict } from "../../core/verdict.js";
import type { Matcher } from "../../core/matcher.js";
import { requireGiven } from "../../core/mistakes.js";
import { rule, type DefinedMatcher } from "../../core/define-matcher.js";
import type { Collection, Like } from "../../types/values.js";
import { print } from "../../report/printing/print.js";
import { aMap } from "../values/domains.js";
import { holdsAll, holdsAny, holdsOne, requireValues } from "./holding.js";
import { requirePlainData } from "../values/expected.js";

type AnyMap = ReadonlyMap<unknown, unknown>;

/**
 * Passes on a Map with a key that equals this one.
 * @example new Map([["a", 1]]).shouldContainKey("a")
 */
export function containKey<K = unknown>(key: NoInfer<Like<K>>): Matcher<ReadonlyMap<K, unknown>>;
export function containKey(...args: [key: unknown]): Matcher<AnyMap> {
  const key = requireOne("key", args);
  // A Map finds -0 under 0, where `equal` does not.
  const isStored = (map: AnyMap): boolean => map.has(key) && !Object.is(key, -0);
  return rule(
    () => `contain the key ${print(key)}`,
    aMap,
    (map) => isStored(map) || holdsOne([...map.keys()], key),
  );
}

/**
 * Passes on a Map with each of these keys.
 * @example new Map([["a", 1], ["b", 2]]).shouldContainAllKeys(["b", "a"])
 */
export function containAllKeys<K = unknown>(
  keys: Collection<NoInfer<Like<K>>>,
): Matcher<ReadonlyMap<K, unknown>> {
  return containSome("all", "keys", keys, (members, wanted) => holdsAll(members, wanted, false));
}

/**
 * Passes on a Map with at least one of these keys.
 * @example new Map([["a", 1]]).shouldContainAnyOfKeys(["a", "z"])
 */
export function containAnyOfKeys<K = unknown>(
  keys: Collection<NoInfer<Like<K>>>,
): Matcher<ReadonlyMap<K, unknown>> {
  return containSome("any", "keys", keys, holdsAny);
}

/**
 * Passes on a Map with a value that equals this one.
 * @example new Map([["a", 1]]).shouldContainValue(1)
 */
export function containValue<V = unknown>(
  value: NoInfer<Like<V>>,
): Matcher<ReadonlyMap<unknown, V>>;
export function containValue(...args: [value: unknown]): Matcher<AnyMap> {
  const value = requireOne("value", args);
  return rule(
    () => `contain the value ${print(value)}`,
    aMap,
    (map) =>
      holdsOne([...map.values()], value, (at) => `under the key ${print([...map.keys()][at], 60)}`),
  );
}

/**
 * Passes on a Map with each of these values, as often as they are listed.
 * @example new Map([["a", 1], ["b", 2]]).shouldContainAllValues([2, 1])
 */
export function containAllValues<V = unknown>(
  values: Collection<NoInfer<Like<V>>>,
): Matcher<ReadonlyMap<unknown, V>> {
  return containSome("all", "values", values, (members, wanted) => holdsAll(members, wanted, true));
}

/**
 * Passes on a Map with at least one of these values.
 * @example new Map([["a", 1]]).shouldContainAnyOfValues([1, 9])
 */
export function containAnyOfValues<V = unknown>(
  values: Collection<NoInfer<Like<V>>>,
): Matcher<ReadonlyMap<unknown, V>> {
  return containSome("any", "values", values, holdsAny);
}

function requireOne(name: string, args: readonly unknown[]): unknown {
  requireGiven(name, args);
  requirePlainData(name, args[0]);
  return args[0];
}

function containSome(
  quantifier: string,
  side: "keys" | "values",
  given: unknown,
  holds: (members: unknown[], wanted: unknown[]) => Verdict,
): DefinedMatcher<AnyMap> {
  const wanted = requireValues(side, given);
  return rule(
    () => `contain ${quantifier} of the ${side} ${print(wanted)}`,
    aMap,
    (map) => holds([...map[side]()], wanted),
  );
}
