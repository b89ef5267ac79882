import type { Fact } from "../../report/layout/facts.js";

/** Judges values of type `T`. It states the positive case only; the bridges negate it. */
export interface Matcher<T> {
  /** Judges one value. A property, so that a `Matcher<string>` is refused for `string | undefined`. */
  readonly test: (value: T) => MatcherResult;
}

/** A verdict on one value. A hand-written matcher needs only the first three fields. */
export interface MatcherResult {
  /** Whether the value meets the expectation. */
  readonly passed: boolean;
  /** The message for `should`, if the value did not pass. */
  readonly failureMessage: string;
  /** The message for `shouldNot`, if the value passed. */
  readonly invertedFailureMessage: string;
  /** `false` if the value cannot be judged, which fails under `should` and `shouldNot` alike. */
  readonly judged?: boolean;
  /** Details to show under the message. */
  readonly facts?: readonly Fact[];
  /** The error that kept the value from being judged. */
  readonly cause?: unknown;
}

declare const NARROWS: unique symbol;

/** A matcher that passes only values of type `N`, and so narrows what follows on `that()`. */
export interface Guard<T, N> extends Matcher<T> {
  /** @hidden */
  readonly [NARROWS]: N;
}

declare const HANDS_ON: unique symbol;

/** A matcher whose method carries on with `that()` of a `U`. `defineStep` makes one. */
export interface Step<T, U> extends Matcher<T> {
  /** @hidden */
  readonly [HANDS_ON]: U;
}

/** A function that makes a matcher, such as `beginWith`. */
export type MatcherFactory = (...args: never[]) => Matcher<never>;

/** A function that says whether a value is acceptable. */
export type Predicate<T> = (value: T) => boolean;
