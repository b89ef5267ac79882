import { defineMatcher } from "../../core/define-matcher.js";
import type { Matcher } from "../../core/matcher.js";
import { mistake, requireGiven, wrongType } from "../../core/mistakes.js";
import { cannotJudge, verdict, type Verdict } from "../../core/verdict.js";
import { isMap } from "../../equality/kinds.js";
import { UNPAIRED } from "../../equality/pairing.js";
import { listed } from "../../report/diffing/leftovers.js";
import { firstFew } from "../../report/layout/budget.js";
import { print } from "../../report/printing/print.js";
import type { Collection, Expected } from "../../types/values.js";
import { containsText } from "../text/searching.js";
import { searching } from "../values/comparing.js";
import { aString } from "../values/domains.js";
import { holdsAll, holdsAny, holdsEntry, holdsOne, membersFor } from "./holding.js";
import { aCollection, aStringOrCollection, membersOf, requireMembers } from "./members.js";

/**
 * Passes on a string with this substring, or a collection with a member that equals this one.
 * @example [{ id: 1 }].shouldContain({ id: 1 })
 */
export function contain<E = unknown>(member: NoInfer<Expected<E>>): Matcher<Iterable<E>>;
/** Passes on a Map that has this value under this key. */
export function contain<K = unknown, V = unknown>(
  key: NoInfer<Expected<K>>,
  value: NoInfer<Expected<V>>,
): Matcher<ReadonlyMap<K, V>>;
export function contain(member: unknown, value?: unknown): Matcher<never> {
  requireGiven("member", arguments.length);
  if (arguments.length > 2) {
    throw mistake('The argument "member" must come alone: for several members, use containAll');
  }
  const isEntry = arguments.length > 1;
  const args = isEntry ? [member, value] : [member];
  const phrase = (): string => `contain ${args.map((part) => print(part)).join(" => ")}`;
  return defineMatcher({
    phrase,
    appliesTo: aStringOrCollection,
    judge: (subject): Verdict => {
      if (isMap(subject)) {
        if (isEntry) return holdsEntry(subject, member, value);
        throw mistake(
          'The argument "value" is missing: a Map contains a key with a value. See containKey and containValue.',
        );
      }
      if (isEntry) return cannotJudge("it is not a Map (for several members, use containAll)");
      if (typeof subject !== "string") return holdsOne(membersFor(subject, args, "member"), member);
      if (typeof member !== "string") {
        throw wrongType("member", "a string, to be found in a string", member);
      }
      return containsText(subject, member);
    },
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
    judge: (subject) => holdsAll(membersFor(subject, wanted), wanted, true),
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
    judge: (subject) => holdsAny(membersFor(subject, wanted), wanted),
  });
}

/**
 * Passes on a collection whose every member is among these, however often it occurs.
 * @example [1, 1, 2].shouldBeSubsetOf([1, 2, 3])
 */
export function beSubsetOf<E = unknown>(
  members: Collection<NoInfer<Expected<E>>>,
): Matcher<Collection<E>> {
  const allowed = requireMembers("members", members);
  return defineMatcher({
    phrase: () => `be a subset of ${print(allowed)}`,
    appliesTo: aCollection,
    judge: (subject) => {
      const actual = Array.from(membersFor(subject, allowed));
      return searching(allowed, (search) => {
        const places = search.locateAll(allowed, actual);
        const unexpected = actual.filter((_, at) => places[at] === UNPAIRED);
        return verdict(unexpected.length === 0, () => ({
          facts: listed("unexpected", unexpected),
        }));
      });
    },
  });
}

/**
 * Passes on a collection in which two members are equal.
 * @example [{ id: 1 }, { id: 1 }].shouldContainDuplicates()
 */
export function containDuplicates(): Matcher<Collection> {
  return defineMatcher({
    phrase: "contain duplicates",
    appliesTo: aCollection,
    judge: (subject) => {
      const members = membersOf(subject);
      return searching(undefined, (search) => {
        const repeats = [...search.locateAll(members, members).entries()].filter(
          ([at, first]) => first !== at,
        );
        return verdict(repeats.length > 0, () => ({
          showsSubject: repeats.length > 0,
          facts: firstFew(repeats, "duplicate", ([at, first]) => ({
            label: `at [${first}] and [${at}]`,
            value: members[at],
          })),
        }));
      });
    },
  });
}

/**
 * Passes if the subject equals a member of the iterable, or is a substring of the string.
 * @example "b".shouldBeIn(["a", "b"])
 */
export function beIn<T = unknown>(
  candidates: Iterable<NoInfer<Expected<T>> | null | undefined>,
): Matcher<T>;
export function beIn(candidates: Iterable<unknown>): Matcher<never> {
  if (typeof candidates === "string") {
    return defineMatcher({
      phrase: () => `be in ${print(candidates)}`,
      appliesTo: aString,
      judge: (text) => candidates.includes(text),
    });
  }
  const members = requireMembers("candidates", candidates);
  return defineMatcher({
    phrase: () => `be in ${print(members)}`,
    judge: (value) => {
      return searching(members, (search) =>
        members.some((member) => search.areEqual(value, member)),
      );
    },
  });
}
