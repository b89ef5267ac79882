import { defineMatcher } from "../../core/define-matcher.js";
import type { DefinedMatcher } from "../../core/defined-matcher.js";
import type { Matcher } from "../../core/matcher.js";
import { verdict, type Verdict } from "../../core/verdict.js";
import type { MemberSearch } from "../../equality/members.js";
import { leftoverFacts } from "../../report/diffing/differences.js";
import { print } from "../../report/printing/print.js";
import type { Collection, Expected } from "../../types/values.js";
import { compare, searching } from "../values/comparing.js";
import { membersFor } from "./holding.js";
import { aCollection, requireMembers } from "./members.js";

/**
 * Passes on a collection with exactly these members, one to one, in any order.
 * @example ["b", "a"].shouldContainExactlyInAnyOrder(["a", "b"])
 */
export function containExactlyInAnyOrder<E = unknown>(
  members: Collection<NoInfer<Expected<E>>>,
): Matcher<Collection<E>> {
  return containExactly("in any order", members, (actual, expected) =>
    searching(expected, (search) => {
      const leftovers = search.leftovers(actual, expected);
      if (leftovers.missing.length + leftovers.unexpected.length === 0) return true;
      return verdict(false, () => ({
        expected,
        showsSubject: true,
        facts: leftoverFacts(leftovers, search.comparer.rules),
      }));
    }),
  );
}

/**
 * Passes on a collection with exactly these members, in this order.
 * @example new Set(["a", "b"]).shouldContainExactlyInOrder(["a", "b"])
 */
export function containExactlyInOrder<E = unknown>(
  members: Collection<NoInfer<Expected<E>>>,
): Matcher<Collection<E>> {
  return containExactly("in order", members, (actual, expected) =>
    compare(Array.from(actual), expected),
  );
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
    judge: (subject) => {
      const actual = membersFor(subject, wanted);
      return searching(wanted, (search) => holdsInOrder(actual, wanted, search));
    },
  });
}

function containExactly(
  order: string,
  members: unknown,
  check: (actual: ArrayLike<unknown>, expected: unknown[]) => Verdict,
): DefinedMatcher<Collection> {
  const expected = requireMembers("members", members);
  return defineMatcher({
    phrase: `contain exactly the expected elements, ${order}`,
    appliesTo: aCollection,
    judge: (subject) => check(membersFor(subject, expected), expected),
  });
}

function holdsInOrder(
  actual: ArrayLike<unknown>,
  wanted: readonly unknown[],
  search: MemberSearch,
): Verdict {
  let previous = -1;
  for (const member of wanted) {
    const index = search.indexOf(actual, member, previous + 1);
    if (index < 0) {
      const place = previous < 0 ? "" : ` after index ${previous}`;
      return verdict(false, () => ({ but: `has no ${print(member, 60)}${place}` }));
    }
    previous = index;
  }
  return true;
}
