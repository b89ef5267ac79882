import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { requireGiven } from "../../core/mistakes.js";
import { print } from "../../report/printing/print.js";
import type { Collection, Expected } from "../../types/values.js";
import { lookingForNone } from "./empty-checks.js";
import { holdsAny, holdsOne } from "./holding.js";
import { aMapOrRecord, hasKey, holdsAllKeys, seekKeys, type HasKeys } from "./key-search.js";
import { requireMembers } from "./members.js";
import type { Question } from "./seeking.js";

/**
 * Passes on a Map, another keyed collection or a plain record with a key that equals this one.
 * @example new Map([["a", 1]]).shouldContainKey("a")
 */
export function containKey<K = unknown>(key: NoInfer<Expected<K>>): Matcher<HasKeys<K>>;
export function containKey(key: unknown): Matcher<never> {
  requireGiven("key", arguments.length);
  return defineMatcher({
    phrase: () => `contain the key ${print(key)}`,
    appliesTo: aMapOrRecord,
    judge: (subject) => hasKey(subject, key) || seekKeys(subject, [key], "some", holdsOne()),
  });
}

/**
 * Passes on a Map, another keyed collection or a plain record with each of these keys.
 * @example new Map([["a", 1], ["b", 2]]).shouldContainAllKeys(["b", "a"])
 */
export function containAllKeys<K = unknown>(
  keys: Collection<NoInfer<Expected<K>>>,
): Matcher<HasKeys<K>> {
  return containKeys("every", keys, holdsAllKeys);
}

/**
 * Passes on a Map, another keyed collection or a plain record with at least one of these keys.
 * @example new Map([["a", 1]]).shouldContainAnyOfKeys(["a", "z"])
 */
export function containAnyOfKeys<K = unknown>(
  keys: Collection<NoInfer<Expected<K>>>,
): Matcher<HasKeys<K>> {
  return containKeys("some", keys, holdsAny);
}

function containKeys(
  quantifier: "every" | "some",
  given: unknown,
  question: Question,
): DefinedMatcher<object> {
  const keys = requireMembers("keys", given);
  return defineMatcher<object>({
    phrase: () => `contain ${quantifier === "every" ? "all" : "any"} of the keys ${print(keys)}`,
    appliesTo: aMapOrRecord,
    judge: (subject) =>
      lookingForNone(keys.length) ?? seekKeys(subject, keys, quantifier, question),
  });
}
