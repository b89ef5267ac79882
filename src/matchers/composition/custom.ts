import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { Guard, Matcher, Predicate } from "../../core/judging/matcher.js";
import { requireDescription } from "../../core/judging/predicates.js";
import { composed } from "./composition.js";
import { ALL } from "./parts.js";
import { matcherFrom } from "./predicates.js";

/** Passes if the type guard holds, and narrows `that()`. */
export function satisfy<T, N extends T>(
  predicateOrMatcher: ((value: T) => value is N) | Guard<T, N>,
  description?: string,
): Guard<T, N>;
/**
 * Passes if the predicate returns `true`, or the matcher passes. The description follows "should".
 * @example (4).shouldSatisfy((n) => n > 3, "be above the limit")
 */
export function satisfy<T>(
  predicateOrMatcher: Predicate<T> | Matcher<T>,
  description?: string,
): Matcher<T>;
export function satisfy(predicateOrMatcher: unknown, description?: string): Matcher<unknown> {
  const inner = matcherFrom(predicateOrMatcher);
  if (description === undefined) return inner;
  requireDescription(description);
  if (typeof predicateOrMatcher !== "function") return composed([inner], ALL, description);
  return defineMatcher({
    phrase: description,
    takesPromises: true,
    judge: (value) => inner.judge(value),
  });
}
