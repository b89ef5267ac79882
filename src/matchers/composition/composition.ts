import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import {
  explain,
  explanationOf,
  factsWithSubject,
  firstCause,
  negate,
  type Assertion,
} from "../../core/judging/explanation.js";
import { toDefinedMatcher } from "../../core/judging/hand-written.js";
import type { Guard, Matcher } from "../../core/judging/matcher.js";
import { mistake, requireFunction } from "../../core/mistakes.js";
import { requireDescription } from "../../core/judging/predicates.js";
import { reasonFact, requireReason } from "../../core/judging/reasons.js";
import { outcomeOf, verdict, type Explanation } from "../../core/judging/verdict.js";
import { entriesToShow } from "../../report/layout/budget.js";
import type { Fact } from "../../report/layout/facts.js";
import { printCode } from "../../report/printing/print.js";
import { count } from "../../report/printing/words.js";
import { abandon, isAsyncFunction, isThenable } from "../../runtime/values.js";
import { ALL, ANY, assertionOf, combine, doubt } from "./parts.js";

/** The values that every one of some matchers accepts. */
export type AcceptedByAll<Parts extends readonly Matcher<never>[]> =
  Parts[number] extends Matcher<infer T> ? T : never;

/** The values that a matcher is meant for. One that takes anything names none, unless it narrows. */
export type SinglesOut<Part> =
  Part extends Guard<never, infer N>
    ? N
    : Part extends Matcher<infer T>
      ? unknown extends T
        ? never
        : T
      : never;

const LINES_PER_PART = 3;

/**
 * Passes where the matcher plainly fails. What cannot be judged stays so.
 * @example "abc".should(not(containADigit()))
 */
export function not<T>(matcher: Matcher<T>): Matcher<T> {
  const inner = toDefinedMatcher(matcher);
  return defineMatcher({
    phrase: () => negate(inner.describe()),
    takesPromises: true,
    judge: (value) => {
      const found = inner.judge(value);
      if (typeof found === "boolean") return !found;
      return verdict(found.outcome === undefined ? undefined : !found.outcome, () =>
        explanationOf(found),
      );
    },
  });
}

/**
 * Passes if every part does. All parts run, and a failure lists those to blame.
 * @example "a1".should(allOf(beginWith("a"), containADigit()))
 */
export function allOf<T = unknown>(...matchers: Matcher<NoInfer<T>>[]): Matcher<T>;
/** Passes if every part does, for parts that accept different types. */
export function allOf<Parts extends readonly Matcher<never>[]>(
  ...matchers: Parts
): Matcher<AcceptedByAll<Parts>>;
export function allOf(...matchers: Matcher<never>[]): Matcher<unknown> {
  return composed(matchers, ALL);
}

/**
 * Passes if some part does. All parts run, and a failure lists them.
 * @example "a1".should(anyOf(beEmpty(), containADigit()))
 */
export function anyOf<T = unknown>(...matchers: Matcher<NoInfer<T>>[]): Matcher<T>;
/** Passes if some part does, for parts that accept different types. */
export function anyOf<Parts extends readonly Matcher<never>[]>(
  ...matchers: Parts
): Matcher<AcceptedByAll<Parts> | SinglesOut<Parts[number]>>;
export function anyOf(...matchers: Matcher<never>[]): Matcher<unknown> {
  return composed(matchers, ANY);
}

/** Adds a reason to the failures of a matcher that narrows `that()`, which it still does. */
export function why<T, N>(matcher: Guard<T, N>, reason: string | (() => string)): Guard<T, N>;
/**
 * Adds a reason to a matcher's failures. A function is called only on failure.
 * @example (3).should(why(bePositive(), "stock is never oversold"))
 */
export function why<T>(matcher: Matcher<T>, reason: string | (() => string)): Matcher<T>;
export function why<T>(matcher: Matcher<T>, reason: string | (() => string)): Matcher<T> {
  const inner = toDefinedMatcher(matcher);
  requireReason(reason);
  return defineMatcher({
    phrase: () => inner.describe(),
    takesPromises: true,
    judge: (value) => {
      const found = inner.judge(value);
      return verdict(outcomeOf(found), () => {
        const explanation = explanationOf(found);
        return { ...explanation, facts: [...(explanation.facts ?? []), reasonFact(reason)] };
      });
    },
  });
}

/**
 * Applies a matcher to what a function makes of the subject.
 * @example " a ".should(mapped((text: string) => text.trim(), haveLength(1)))
 */
export function mapped<T, U>(transform: (value: T) => U, matcher: Matcher<U>): Matcher<T> {
  requireFunction("transform", transform);
  const inner = toDefinedMatcher(matcher);
  return defineMatcher({
    phrase: () => `${inner.describe()} when mapped by ${printCode(transform)}`,
    judge: (value) => {
      const result = transform(value);
      if (isThenable(result) && isAsyncFunction(transform)) {
        abandon(result);
        throw mistake(
          'The argument "transform" must not be async: await the value before asserting',
        );
      }
      const found = inner.judge(result);
      return verdict(outcomeOf(found), () => {
        const explanation = explanationOf(found);
        return {
          ...explanation,
          showsSubject: true,
          facts: [...factsWithSubject(explanation, result), { label: "mapped from", value }],
        };
      });
    },
  });
}

/** The "and" or "or" of some matchers, under a description of its own if one is given. */
export function composed(
  matchers: readonly unknown[],
  deciding: boolean,
  description?: string,
): DefinedMatcher {
  if (matchers.length === 0) {
    throw mistake('The argument "matchers" must hold at least one matcher');
  }
  if (description !== undefined) requireDescription(description);
  const parts = matchers.map((matcher, index) => toDefinedMatcher(matcher, `matchers[${index}]`));
  const phrase = (): string =>
    parts.length === 1
      ? "meet 1 expectation"
      : `meet ${deciding === ALL ? "all" : "any"} of ${count(parts.length, "expectation")}`;
  return defineMatcher({
    phrase: description ?? phrase,
    takesPromises: true,
    judge: (value) => {
      const { outcome, blamed } = combine(
        parts.map((part) => assertionOf(part, value, part.judge(value))),
        deciding,
      );
      return verdict(outcome, () => ({
        ...listParts(blamed),
        but: doubt(outcome),
      }));
    },
  });
}

function listParts(parts: readonly Assertion[]): Explanation {
  const shown = parts.slice(0, entriesToShow(LINES_PER_PART));
  const facts = shown.map((part): Fact => {
    const { expectation, facts: inner } = explain(part);
    return { label: expectation, facts: inner, listed: true };
  });
  if (shown.length < parts.length) {
    facts.push({ label: `… and ${count(parts.length - shown.length, "more part")}` });
  }
  return { facts, ...firstCause(shown.map((part) => part.found)) };
}
