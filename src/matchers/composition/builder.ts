import { toDefinedMatcher } from "../../core/judging/hand-written.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { composed, not } from "./composition.js";
import { ALL, ANY } from "./parts.js";

/**
 * Composes matchers step by step. Each step returns a new builder, so a builder can be shared.
 * @example "a1".should(MatchersBuilder.startBuildingWithInverted(beEmpty()).push(containADigit()).combineAsAnd())
 */
export class MatchersBuilder<T> {
  private constructor(
    private readonly last: Matcher<T>,
    private readonly earlier?: MatchersBuilder<T>,
  ) {}

  /** Starts with one matcher. */
  static startBuilding<T>(matcher: Matcher<T>): MatchersBuilder<T> {
    return new MatchersBuilder(toDefinedMatcher(matcher));
  }

  /** Starts with the negation of one matcher. */
  static startBuildingWithInverted<T>(matcher: Matcher<T>): MatchersBuilder<T> {
    return new MatchersBuilder(not(matcher));
  }

  /** Adds a matcher. */
  push(matcher: Matcher<T>): MatchersBuilder<T>;
  /** Adds a matcher for another type. The new builder is typed for what all its parts accept. */
  push<U>(matcher: Matcher<U>): MatchersBuilder<T & U>;
  push<U>(matcher: Matcher<U>): MatchersBuilder<T & U> {
    return new MatchersBuilder<T & U>(toDefinedMatcher(matcher), this);
  }

  /** Adds the negation of a matcher. */
  pushInverted(matcher: Matcher<T>): MatchersBuilder<T>;
  /** Adds the negation of a matcher for another type. */
  pushInverted<U>(matcher: Matcher<U>): MatchersBuilder<T & U>;
  pushInverted<U>(matcher: Matcher<U>): MatchersBuilder<T & U> {
    return this.push(not(matcher));
  }

  /** A matcher that passes if every part does. The description follows "should": "be a valid password". */
  combineAsAnd(description?: string): Matcher<T> {
    return composed(this.parts(), ALL, description);
  }

  /** A matcher that passes if some part does. The description follows "should". */
  combineAsOr(description?: string): Matcher<T> {
    return composed(this.parts(), ANY, description);
  }

  private parts(): Matcher<T>[] {
    const parts = [this.last];
    for (let builder = this.earlier; builder; builder = builder.earlier) parts.push(builder.last);
    return parts.reverse();
  }
}
