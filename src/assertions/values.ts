import type { EqualOptions } from "../core/settings/equal-options.js";
import type { Matcher, Predicate } from "../core/judging/matcher.js";
import { beIn } from "../matchers/collections/membership.js";
import { satisfy } from "../matchers/composition/custom.js";
import { beSameAs, equal, looselyEqual } from "../matchers/values/equality.js";
import type { IfUnassigned, Like, Unheld, ValueOf, Written } from "../types/values.js";
import type { Overlapping, OverlappingList } from "../types/overlap.js";
import type { Table } from "./table.js";

/** What the value of a receiver `S` may be compared with: its own type too, even if that is generic. */
export type Comparable<S> = NoInfer<Written<ValueOf<S>> | IfUnassigned<ValueOf<S>> | (S & Unheld)>;

/** The same without matchers, which nothing is identical to. */
export type Identical<S> = Like<ValueOf<S>> | IfUnassigned<ValueOf<S>> | (NoInfer<S> & Unheld);

// A type parameter here would have the compiler copy these methods for every array type.
/** Methods for every value. */
export interface ValueAssertions {
  /** Asserts that the value passes the matcher. */
  should<S>(this: S, matcher: Matcher<ValueOf<S>>): S;
  /**
   * Asserts that the value plainly fails the matcher. A value that cannot be judged does neither.
   */
  shouldNot<S>(this: S, matcher: Matcher<ValueOf<S>>): S;
  /** Asserts that the value equals the expected one, strictly and deeply. */
  shouldEqual<S>(this: S, expected: Comparable<S>): S;
  /** The same, for a value whose type only overlaps. @hidden */
  shouldEqual<S, const E>(this: S, expected: Overlapping<ValueOf<S>, E>): S;
  /** Asserts that the value equals the expected one deeply, as loosened by the options. */
  shouldEqual<S>(this: S, expected: unknown, options: EqualOptions): S;
  /** Asserts that the value differs from the expected one, at any depth. */
  shouldNotEqual<S>(this: S, expected: Comparable<S>): S;
  /** The same, for a value whose type only overlaps. @hidden */
  shouldNotEqual<S, const E>(this: S, expected: Overlapping<ValueOf<S>, E>): S;
  /** Asserts that the value differs from the expected one, even as loosened by the options. */
  shouldNotEqual<S>(this: S, expected: unknown, options: EqualOptions): S;
  /** Asserts that the value is the very same as the expected one, by `Object.is`. */
  shouldBeSameAs<S>(this: S, expected: Identical<S>): S;
  /** The same, for a value whose type only overlaps. @hidden */
  shouldBeSameAs<S, const E>(this: S, expected: Overlapping<ValueOf<S>, E, "identity">): S;
  /** Asserts that the value is not the very same as the expected one, by `Object.is`. */
  shouldNotBeSameAs<S>(this: S, expected: Identical<S>): S;
  /** The same, for a value whose type only overlaps. @hidden */
  shouldNotBeSameAs<S, const E>(this: S, expected: Overlapping<ValueOf<S>, E, "identity">): S;
  /** Asserts that the value equals the expected one by `lodash.isequal`. */
  shouldLooselyEqual<S>(this: S, expected: unknown): S;
  /** Asserts that the value does not equal the expected one by `lodash.isequal`. */
  shouldNotLooselyEqual<S>(this: S, expected: unknown): S;
  /** Asserts that the value satisfies the predicate or matcher. */
  shouldSatisfy<S>(
    this: S,
    predicateOrMatcher: Predicate<ValueOf<S>> | Matcher<ValueOf<S>>,
    description?: string,
  ): S;
  /** Asserts that the value does not satisfy the predicate or matcher. */
  shouldNotSatisfy<S>(
    this: S,
    predicateOrMatcher: Predicate<ValueOf<S>> | Matcher<ValueOf<S>>,
    description?: string,
  ): S;
  /** Asserts that the value is among the candidates, or a substring if they are a string. */
  shouldBeIn<S, const L = never>(
    this: S,
    candidates: Iterable<Comparable<S>> | OverlappingList<ValueOf<S>, L>,
  ): S;
  /** Asserts that the value is not among the candidates, or no substring if they are a string. */
  shouldNotBeIn<S, const L = never>(
    this: S,
    candidates: Iterable<Comparable<S>> | OverlappingList<ValueOf<S>, L>,
  ): S;
}

// The bridges themselves are the methods of a factory with no name.
export const valueMethods: Table<ValueAssertions> = {
  "": (matcher: Matcher<never>): Matcher<never> => matcher,
  equal,
  beSameAs,
  looselyEqual,
  satisfy,
  beIn,
};
