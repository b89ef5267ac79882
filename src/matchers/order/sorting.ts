import { defineMatcher } from "../../core/define-matcher.js";
import type { DefinedMatcher } from "../../core/defined-matcher.js";
import type { Matcher } from "../../core/matcher.js";
import { mistake, requireFunction } from "../../core/mistakes.js";
import { cannotJudge, verdict, type Explanation, type Verdict } from "../../core/verdict.js";
import { print, printCode } from "../../report/printing/print.js";
import { abandon } from "../../runtime/values.js";
import type { Orderable } from "../../types/order.js";
import type { Collection } from "../../types/values.js";
import { aCollection, membersOf } from "../collections/members.js";
import { orderedMembers } from "./ordered-members.js";

/**
 * Passes on a collection whose members never fall: ties are allowed.
 * @example [1, 1, 2].shouldBeSortedAscending()
 */
export function beSortedAscending(): Matcher<Collection<Orderable>> {
  return inNaturalOrder("be sorted ascending", (first, second) => first <= second);
}

/**
 * Passes on a collection whose members never rise: ties are allowed.
 * @example [2, 1, 1].shouldBeSortedDescending()
 */
export function beSortedDescending(): Matcher<Collection<Orderable>> {
  return inNaturalOrder("be sorted descending", (first, second) => first >= second);
}

/**
 * Passes on a collection whose members never fall: ties are allowed.
 * @example [1, 1, 2].shouldBeMonotonicallyIncreasing()
 */
export function beMonotonicallyIncreasing(): Matcher<Collection<Orderable>> {
  return inNaturalOrder("be monotonically increasing", (first, second) => first <= second);
}

/**
 * Passes on a collection whose members never rise: ties are allowed.
 * @example [2, 1, 1].shouldBeMonotonicallyDecreasing()
 */
export function beMonotonicallyDecreasing(): Matcher<Collection<Orderable>> {
  return inNaturalOrder("be monotonically decreasing", (first, second) => first >= second);
}

/**
 * Passes on a collection whose members always rise: a tie fails.
 * @example [1, 2, 3].shouldBeStrictlyIncreasing()
 */
export function beStrictlyIncreasing(): Matcher<Collection<Orderable>> {
  return inNaturalOrder("be strictly increasing", (first, second) => first < second);
}

/**
 * Passes on a collection whose members always fall: a tie fails.
 * @example [3, 2, 1].shouldBeStrictlyDecreasing()
 */
export function beStrictlyDecreasing(): Matcher<Collection<Orderable>> {
  return inNaturalOrder("be strictly decreasing", (first, second) => first > second);
}

/**
 * Passes on a collection that is in the order of a comparator, as `sort` takes one: ties are allowed.
 * @example ["a", "bb"].shouldBeSortedBy((first, second) => first.length - second.length)
 */
export function beSortedBy<E = unknown>(
  compare: (first: E, second: E) => number,
): Matcher<Collection<E>> {
  requireFunction("compare", compare);
  const areInOrder = (first: unknown, second: unknown): boolean | undefined => {
    const order: unknown = compare(first as E, second as E);
    if (typeof order === "number") return Number.isNaN(order) ? undefined : order <= 0;
    abandon(order);
    throw mistake(`The argument "compare" must return a number, but returned ${print(order)}`);
  };
  return defineMatcher({
    phrase: () => `be sorted by ${printCode(compare)}`,
    appliesTo: aCollection,
    judge: (subject) => checkNeighbours(membersOf(subject), areInOrder),
  });
}

function inNaturalOrder(
  phrase: string,
  areInOrder: (first: Orderable, second: Orderable) => boolean,
): DefinedMatcher<Collection> {
  return orderedMembers(phrase, undefined, (members) =>
    checkNeighbours(members, areInOrder, (first, second) => first <= second && first >= second),
  );
}

function checkNeighbours<E>(
  members: ArrayLike<E>,
  areInOrder: (first: E, second: E) => boolean | undefined,
  areTied?: (first: E, second: E) => boolean,
): Verdict {
  for (let index = 1; index < members.length; index++) {
    const first = members[index - 1] as E;
    const second = members[index] as E;
    const outcome = areInOrder(first, second);
    if (outcome) continue;
    const pair = (): Explanation => ({
      but: `${areTied?.(first, second) ? "has a tie" : "is out of order"} at index ${index}`,
      showsSubject: true,
      facts: [index - 1, index].map((at) => ({ label: `at [${at}]`, value: members[at] })),
    });
    return outcome === false
      ? verdict(false, pair)
      : cannotJudge("the comparator returned NaN", pair);
  }
  return true;
}
