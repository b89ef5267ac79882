import { verdict, outcomeOf, type Verdict } from "../../core/verdict.js";
import type { Matcher } from "../../core/matcher.js";
import { rule, type DefinedMatcher } from "../../core/define-matcher.js";
import type { Collection, Like } from "../../types/values.js";
import type { MemberSearch } from "../../equality/members.js";
import { leftoverFacts } from "../../report/diffing/differences.js";
import { print } from "../../report/printing/print.js";
import { aCollection, requireMembers } from "./members.js";
import { compare, searching } from "../values/comparing.js";
import { membersFor, requireValues } from "./holding.js";
import { requirePlainData } from "../values/expected.js";

/**
 * Passes on a collection with exactly these members, one to one, in any order.
 * @example ["b", "a"].shouldContainExactlyInAnyOrder(["a", "b"])
 */
export function containExactlyInAnyOrder<E = unknown>(
  members: Collection<NoInfer<Like<E>>>,
): Matcher<Collection<E>> {
  return containExactly("in any order", members, (actual, expected) =>
    searching((search) => {
      const leftovers = search.leftovers(actual, expected);
      if (leftovers.missing.length + leftovers.unexpected.length === 0) return true;
      return verdict(false, () => ({
        expected,
        showsSubject: true,
        facts: leftoverFacts(leftovers),
      }));
    }),
  );
}

/**
 * Passes on a collection with exactly these members, in this order.
 * @example new Set(["a", "b"]).shouldContainExactlyInOrder(["a", "b"])
 */
export function containExactlyInOrder<E = unknown>(
  members: Collection<NoInfer<Like<E>>>,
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
  members: Collection<NoInfer<Like<E>>>,
): Matcher<Collection<E>> {
  const wanted = requireValues("members", members);
  return rule(
    () => `contain all of ${print(wanted)}, in order`,
    aCollection,
    (subject) => {
      const actual = membersFor(subject, wanted);
      return searching((search) => holdsInOrder(actual, wanted, search));
    },
  );
}

function containExactly(
  order: string,
  members: unknown,
  check: (actual: ArrayLike<unknown>, expected: unknown[]) => Verdict,
): DefinedMatcher<Collection> {
  const expected = requireMembers("members", members);
  return rule(`contain exactly the expected elements, ${order}`, aCollection, (subject) => {
    const found = check(membersFor(subject, expected), expected);
    // A matcher among them finds no partner, so a pass needs no search for one.
    if (outcomeOf(found) !== true) requirePlainData("members", expected);
    return found;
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
