import type { Fact } from "../../report/layout/facts.js";
import { isObject } from "../../runtime/values.js";
import { DefinedMatcher, type Phrase } from "./defined-matcher.js";
import type { Domain } from "./domain.js";
import type { Guard, Matcher, Predicate } from "./matcher.js";
import { requireFacts, requireFunction, requireOptions, wrongType } from "../mistakes.js";
import { ask, requireDescription } from "./predicates.js";
import { verdict, type Verdict } from "./verdict.js";

/** All that makes a matcher. Every built-in one is written in this form. */
export interface MatcherDefinition<T> {
  /** The expectation, to follow "should" and "should not" alike. */
  readonly phrase: Phrase;
  /** The values that it can judge: by default, all. */
  readonly appliesTo?: Domain<T>;
  /** Gives a boolean, a `verdict` or `cannotJudge`. If it throws, the value cannot be judged. */
  readonly judge: (value: T) => Verdict;
  /** Whether it is about promises. If not, strict mode takes one for a forgotten `await`. */
  readonly takesPromises?: boolean | (() => boolean);
}

/** Makes a matcher from a definition whose `judge` is a type guard, which then narrows `that()`. */
export function defineMatcher<T, N extends T>(
  definition: MatcherDefinition<T> & { readonly judge: (value: T) => value is N },
): DefinedMatcher<T> & Guard<T, N>;
/**
 * Makes a matcher from a phrase, the values that it applies to, and a function that judges one.
 * @example (4).should(defineMatcher({ phrase: "be small", judge: (n: number) => n < 10 }))
 */
export function defineMatcher<T = unknown>(definition: MatcherDefinition<T>): DefinedMatcher<T>;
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
  definition: MatcherDefinition<unknown> | string,
  predicate?: Predicate<unknown>,
  explain?: (value: unknown) => readonly Fact[],
): Matcher<unknown> {
  if (!isObject(definition) || predicate) return fromPredicate(definition, predicate, explain);
  const { phrase, appliesTo, judge } = definition;
  // Every assertion comes this way, so the checks that name a fault run only if there is one.
  let isSound = typeof judge === "function" && (typeof phrase === "function" || isWords(phrase));
  for (const key in definition) {
    isSound &&=
      key === "phrase" ||
      key === "judge" ||
      key === "takesPromises" ||
      (key === "appliesTo" && isDomain(appliesTo));
  }
  if (!isSound) checkDefinition(definition);
  return new DefinedMatcher(phrase, appliesTo, judge, definition.takesPromises);
}

function isWords(phrase: unknown): boolean {
  return typeof phrase === "string" && phrase.charCodeAt(0) > 32;
}

function isDomain(given: Domain<unknown> | undefined): boolean {
  return typeof given?.includes === "function" && typeof given.name === "string";
}

function checkDefinition(definition: MatcherDefinition<unknown>): void {
  requireOptions("definition", definition, ["phrase", "appliesTo", "judge", "takesPromises"]);
  const { phrase, appliesTo, judge } = definition;
  if (typeof phrase !== "function") requireDescription(phrase, "phrase");
  requireFunction("judge", judge);
  if (appliesTo !== undefined && !isDomain(appliesTo)) {
    throw wrongType("appliesTo", 'a domain, such as domain("a string", isString)', appliesTo);
  }
}

function fromPredicate(
  phrase: unknown,
  predicate: unknown,
  explain: ((value: unknown) => readonly Fact[]) | undefined,
): DefinedMatcher {
  requireDescription(phrase);
  requireFunction("predicate", predicate);
  if (explain !== undefined) requireFunction("explain", explain);
  const judge = (value: unknown): Verdict => {
    const passed = ask(predicate, value);
    if (!explain) return passed;
    return verdict(passed, () => ({
      facts: requireFacts('The result of the argument "explain"', explain(value)),
    }));
  };
  return defineMatcher({ phrase, judge });
}
