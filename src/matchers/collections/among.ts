import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { isAwaitable } from "../../core/settings/strict-mode.js";
import { verdict } from "../../core/judging/verdict.js";
import { listed } from "../../report/diffing/leftovers.js";
import { print } from "../../report/printing/print.js";
import type { Collection } from "../../types/collections.js";
import type { Expected } from "../../types/expected.js";
import { aString } from "../values/domains.js";
import { isAmong, keptForLookUps } from "./candidates.js";
import { forAllOfNone, lookingForNone, lookingForNoText } from "./empty-checks.js";
import { aCollection, requireMembers, sizeOf } from "./members.js";
import { seek, type Question } from "./seeking.js";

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
    judge: (subject) => lookingForNone(allowed.length) ?? seek(subject, allowed, holdsNoOther),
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
      judge: (text) =>
        lookingForNoText(text) ?? lookingForNone(candidates.length) ?? candidates.includes(text),
    });
  }
  const kept = keptForLookUps(candidates);
  return defineMatcher({
    phrase: () => `be in ${print(Array.isArray(kept) ? kept : [...kept])}`,
    takesPromises: () => [...kept].some(isAwaitable),
    judge: (value) => lookingForNone(sizeOf(kept)) ?? isAmong(value, kept),
  });
}

const holdsNoOther: Question = (members, allowed, search) => {
  const unexpected = search.outside(members, allowed);
  return (
    forAllOfNone(members) ??
    verdict(unexpected.length === 0, () => ({ facts: listed("unexpected", unexpected) }))
  );
};
