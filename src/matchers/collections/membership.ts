import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { mistake, requireGiven } from "../../core/mistakes.js";
import { print } from "../../report/printing/print.js";
import type { Collection, Expected } from "../../types/values.js";
import { containsEntry, containsMember } from "./containing.js";
import { lookingForNone } from "./empty-checks.js";
import { holdsAll, holdsAny } from "./holding.js";
import type { Keyed } from "./keyed.js";
import { aCollection, aStringOrCollection, requireMembers } from "./members.js";
import { seekByLookUp } from "./probing.js";

export * from "./among.js";
export * from "./duplicates.js";

/**
 * Passes on a string with this substring, or a collection with a member that equals this one.
 * @example [{ id: 1 }].shouldContain({ id: 1 })
 */
export function contain<E = unknown>(member: NoInfer<Expected<E>>): Matcher<Iterable<E>>;
/** Passes on a Map, or another keyed collection, that has this value under this key. */
export function contain<K = unknown, V = unknown>(
  key: NoInfer<Expected<K>>,
  value: NoInfer<Expected<V>>,
): Matcher<Keyed<K, V>>;
export function contain(member: unknown, value?: unknown): Matcher<never> {
  requireGiven("member", arguments.length);
  if (arguments.length > 2) {
    throw mistake('The argument "member" must come alone: for several members, use containAll');
  }
  const isEntry = arguments.length > 1;
  return defineMatcher({
    phrase: () => `contain ${print(member)}${isEntry ? ` => ${print(value)}` : ""}`,
    appliesTo: aStringOrCollection,
    judge: (subject) =>
      isEntry ? containsEntry(subject, member, value) : containsMember(subject, member),
  });
}

/**
 * Passes on a collection with each of these members, as often as they are listed. A Map's members are its entries.
 * @example [1, 2, 3].shouldContainAll([3, 1])
 */
export function containAll<E = unknown>(
  members: Collection<NoInfer<Expected<E>>>,
): Matcher<Collection<E>> {
  const wanted = requireMembers("members", members);
  return defineMatcher({
    phrase: () => `contain all of ${print(wanted)}`,
    appliesTo: aCollection,
    judge: (subject) => lookingForNone(wanted.length) ?? seekByLookUp(subject, wanted, holdsAll),
  });
}

/**
 * Passes on a collection with at least one of these members. A Map's members are its entries.
 * @example [1, 2, 3].shouldContainAny([3, 9])
 */
export function containAny<E = unknown>(
  members: Collection<NoInfer<Expected<E>>>,
): Matcher<Collection<E>> {
  const wanted = requireMembers("members", members);
  return defineMatcher({
    phrase: () => `contain any of ${print(wanted)}`,
    appliesTo: aCollection,
    judge: (subject) => lookingForNone(wanted.length) ?? seekByLookUp(subject, wanted, holdsAny),
  });
}
