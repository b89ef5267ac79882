import type { Guard } from "../../core/matcher.js";
import { mistake, requireString, requireBoolean, wrongType } from "../../core/mistakes.js";
import { anything, rule, type DefinedMatcher } from "../../core/define-matcher.js";
import { isDefinedMatcher, toDefinedMatcher } from "../../core/hand-written.js";
import { printCode } from "../../report/printing/print.js";

export function ask(predicate: unknown, value: unknown): boolean {
  const result = (predicate as (value: unknown) => unknown)(value);
  if (isDefinedMatcher(result)) {
    throw mistake(
      `The argument "predicate" must return a boolean, but returned a matcher: call ${printCode(predicate)}() first`,
    );
  }
  return requireBoolean("predicate", result);
}

/** A predicate or a matcher, as a matcher. */
export function matcherFrom(condition: unknown): DefinedMatcher {
  if (typeof condition !== "function") return toDefinedMatcher(condition, "predicateOrMatcher");
  return rule(
    () => `satisfy ${printCode(condition)}`,
    anything,
    (value) => ask(condition, value),
  );
}

export function requireDescription(description: unknown): void {
  requireString("description", description);
  if (description.trim() === "") {
    throw wrongType("description", 'a phrase such as "be valid"', description);
  }
}

/** States, for the compiler alone, which type a matcher's passing values have. */
export function guard<N>(matcher: DefinedMatcher): Guard<unknown, N> {
  return matcher as unknown as Guard<unknown, N>;
}
