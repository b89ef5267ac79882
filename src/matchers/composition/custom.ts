import { verdict } from "../../core/verdict.js";
import type { Guard, Matcher, Predicate } from "../../core/matcher.js";
import { requireFunction } from "../../core/mistakes.js";
import { anything, rule } from "../../core/define-matcher.js";
import { requireFacts } from "../../core/hand-written.js";
import type { Fact } from "../../report/layout/facts.js";
import { composed } from "./composition.js";
import { ALL } from "./parts.js";
import { ask, requireDescription, matcherFrom } from "./predicates.js";

/** Makes a matcher from one phrase and a type guard, which then narrows `that()`. */
export function defineMatcher<T, N extends T>(
  description: string,
  predicate: (value: T) => value is N,
  explain?: (value: T) => readonly Fact[],
): Guard<T, N>;
/**
 * Makes a matcher from one phrase, such as "be a palindrome", from which both messages derive.
 * `explain` is called only on failure, and adds facts.
 * @example (4).should(defineMatcher("be a square", (n: number) => Number.isInteger(Math.sqrt(n))))
 */
export function defineMatcher<T>(
  description: string,
  predicate: Predicate<T>,
  explain?: (value: T) => readonly Fact[],
): Matcher<T>;
export function defineMatcher(
  description: string,
  predicate: Predicate<unknown>,
  explain?: (value: unknown) => readonly Fact[],
): Matcher<unknown> {
  requireDescription(description);
  requireFunction("predicate", predicate);
  if (explain !== undefined) requireFunction("explain", explain);
  return rule(description, anything, (value) => {
    const passed = ask(predicate, value);
    if (!explain) return passed;
    return verdict(passed, () => ({
      facts: requireFacts('The result of the argument "explain"', explain(value)),
    }));
  });
}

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
  return rule(description, anything, (value) => inner.judge(value));
}
