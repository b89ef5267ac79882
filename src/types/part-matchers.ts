import type { MatcherResult } from "../core/judging/matcher.js";

/** A matcher of Jest, Vitest, Bun or Jasmine, or one of Sinon. */
export type ForeignMatcher =
  | { readonly asymmetricMatch: CallableFunction }
  | { readonly and: CallableFunction; readonly or: CallableFunction };

/** A matcher in a pattern. Its `test` is a method, so it may suit just one member of a union. */
export interface PartMatcher<T> {
  /** Judges one value. */
  test(value: T): MatcherResult;
}

/** The matchers for a part of type `T`. For a type as wide as JSON, that is any matcher. */
export type MatcherFor<T> =
  | PartMatcher<NonNullable<T>>
  | ForeignMatcher
  | (string | number extends T ? { readonly test: CallableFunction } : never);
