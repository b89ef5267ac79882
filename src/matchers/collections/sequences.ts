import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { print } from "../../report/printing/print.js";
import type { Collection, Expected } from "../../types/values.js";
import { lookingForNone } from "./empty-checks.js";
import { holdsAllInOrder, holdsExactly, holdsExactlyInOrder } from "./lining-up.js";
import { aCollection, requireMembers } from "./members.js";
import { seek, type Question } from "./seeking.js";

/**
 * Passes on a collection with exactly these members, one to one, in any order.
 * @example ["b", "a"].shouldContainExactlyInAnyOrder(["a", "b"])
 */
export function containExactlyInAnyOrder<E = unknown>(
  members: Collection<NoInfer<Expected<E>>>,
): Matcher<Collection<E>> {
  return containExactly("in any order", members, holdsExactly);
}

/**
 * Passes on a collection with exactly these members, in this order.
 * @example new Set(["a", "b"]).shouldContainExactlyInOrder(["a", "b"])
 */
export function containExactlyInOrder<E = unknown>(
  members: Collection<NoInfer<Expected<E>>>,
): Matcher<Collection<E>> {
  return containExactly("in order", members, holdsExactlyInOrder);
}

/**
 * Passes on a collection with these members in this order, with any others between them.
 * @example [1, 2, 3].shouldContainAllInOrder([1, 3])
 */
export function containAllInOrder<E = unknown>(
  members: Collection<NoInfer<Expected<E>>>,
): Matcher<Collection<E>> {
  const wanted = requireMembers("members", members);
  return defineMatcher({
    phrase: () => `contain all of ${print(wanted)}, in order`,
    appliesTo: aCollection,
    judge: (subject) => lookingForNone(wanted.length) ?? seek(subject, wanted, holdsAllInOrder),
  });
}

function containExactly(
  order: string,
  members: unknown,
  question: Question,
): DefinedMatcher<Collection> {
  const expected = requireMembers("members", members);
  return defineMatcher({
    phrase: `contain exactly the expected elements, ${order}`,
    appliesTo: aCollection,
    judge: (subject) => seek(subject, expected, question),
  });
}
