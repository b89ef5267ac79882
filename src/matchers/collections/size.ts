import { defineMatcher } from "../../core/define-matcher.js";
import type { Matcher } from "../../core/matcher.js";
import { wrongType } from "../../core/mistakes.js";
import type { Collection } from "../../types/values.js";
import { Measure } from "./measure.js";
import { aCollection, aStringOrCollection, isCollection, sizeOf } from "./members.js";

const SIZE = new Measure("size", aCollection, sizeOf);

/**
 * Passes on a string or collection with nothing in it.
 * @example "".shouldBeEmpty()
 */
export function beEmpty(): Matcher<Iterable<unknown>> {
  return defineMatcher<Iterable<unknown>>({
    phrase: "be empty",
    appliesTo: aStringOrCollection,
    judge: (value) => (typeof value === "string" ? value === "" : sizeOf(value) === 0),
  });
}

/**
 * Passes on a collection of exactly this size.
 * @example new Set([1, 2]).shouldHaveSize(2)
 */
export function haveSize(size: number): Matcher<Collection> {
  return SIZE.exactly(size);
}

/**
 * Passes on a collection of this size or more.
 * @example new Set([1, 2]).shouldHaveAtLeastSize(2)
 */
export function haveAtLeastSize(size: number): Matcher<Collection> {
  return SIZE.atLeast(size);
}

/**
 * Passes on a collection of this size or less.
 * @example new Set([1, 2]).shouldHaveAtMostSize(2)
 */
export function haveAtMostSize(size: number): Matcher<Collection> {
  return SIZE.atMost(size);
}

/**
 * Passes on a collection whose size is in `[start, end]`: both ends are included.
 * @example new Set([1, 2]).shouldHaveSizeInInclusiveRange(1, 2)
 */
export function haveSizeInInclusiveRange(start: number, end: number): Matcher<Collection> {
  return SIZE.inRange(start, end, true);
}

/**
 * Passes on a collection whose size is in `[start, end)`: the start is included and the end is excluded.
 * @example new Set([1, 2]).shouldHaveSizeInExclusiveRange(2, 3)
 */
export function haveSizeInExclusiveRange(start: number, end: number): Matcher<Collection> {
  return SIZE.inRange(start, end, false);
}

/**
 * Passes on a collection with as many members as the other.
 * @example [1, 2].shouldBeSameSizeAs(new Set(["a", "b"]))
 */
export function beSameSizeAs(other: Collection): Matcher<Collection> {
  if (!isCollection(other)) throw wrongType("other", "a collection", other);
  return SIZE.exactly(sizeOf(other, 'the argument "other"'));
}
