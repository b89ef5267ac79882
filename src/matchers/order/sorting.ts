import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { mistake } from "../../core/mistakes.js";
import { print, printCode } from "../../report/printing/print.js";
import { abandon } from "../../runtime/values.js";
import type { Ordered, SortKey } from "../../types/order.js";
import type { Collection } from "../../types/values.js";
import { requireComparator } from "../collections/key-function.js";
import { aCollection, membersOf } from "../collections/members.js";
import { checkNeighbours, inOwnOrder } from "./neighbours.js";

/**
 * Passes on a collection whose members never fall: ties are allowed.
 * @example [1, 1, 2].shouldBeSortedAscending()
 */
export function beSortedAscending(): Matcher<Collection<Ordered>>;
/** Passes on a collection in which the members' keys never fall: ties are allowed. */
export function beSortedAscending<E = unknown>(keyOf: SortKey<E>): Matcher<Collection<E>>;
export function beSortedAscending(keyOf?: unknown): Matcher<never> {
  return inOwnOrder("be sorted ascending", (order) => order <= 0, keyOf);
}

/**
 * Passes on a collection whose members never rise: ties are allowed.
 * @example [2, 1, 1].shouldBeSortedDescending()
 */
export function beSortedDescending(): Matcher<Collection<Ordered>>;
/** Passes on a collection in which the members' keys never rise: ties are allowed. */
export function beSortedDescending<E = unknown>(keyOf: SortKey<E>): Matcher<Collection<E>>;
export function beSortedDescending(keyOf?: unknown): Matcher<never> {
  return inOwnOrder("be sorted descending", (order) => order >= 0, keyOf);
}

/**
 * Passes on a collection whose members never fall: ties are allowed.
 * @example [1, 1, 2].shouldBeMonotonicallyIncreasing()
 */
export function beMonotonicallyIncreasing(): Matcher<Collection<Ordered>> {
  return inOwnOrder("be monotonically increasing", (order) => order <= 0);
}

/**
 * Passes on a collection whose members never rise: ties are allowed.
 * @example [2, 1, 1].shouldBeMonotonicallyDecreasing()
 */
export function beMonotonicallyDecreasing(): Matcher<Collection<Ordered>> {
  return inOwnOrder("be monotonically decreasing", (order) => order >= 0);
}

/**
 * Passes on a collection whose members always rise: a tie fails.
 * @example [1, 2, 3].shouldBeStrictlyIncreasing()
 */
export function beStrictlyIncreasing(): Matcher<Collection<Ordered>> {
  return inOwnOrder("be strictly increasing", (order) => order < 0);
}

/**
 * Passes on a collection whose members always fall: a tie fails.
 * @example [3, 2, 1].shouldBeStrictlyDecreasing()
 */
export function beStrictlyDecreasing(): Matcher<Collection<Ordered>> {
  return inOwnOrder("be strictly decreasing", (order) => order > 0);
}

/**
 * Passes on a collection that is in the order of a comparator, as `sort` takes one: ties are allowed.
 * @example ["a", "bb"].shouldBeSortedBy((first, second) => first.length - second.length)
 */
export function beSortedBy<E = unknown>(
  compare: (first: E, second: E) => number,
): Matcher<Collection<E>> {
  requireComparator(compare);
  const orderOf = (first: unknown, second: unknown): number => {
    const order: unknown = compare(first as E, second as E);
    if (typeof order === "number") return order;
    abandon(order);
    throw mistake(`The argument "compare" must return a number, but returned ${print(order)}`);
  };
  return defineMatcher({
    phrase: () => `be sorted by ${printCode(compare)}`,
    appliesTo: aCollection,
    judge: (subject) => checkNeighbours(membersOf(subject), orderOf, (order) => order <= 0),
  });
}
