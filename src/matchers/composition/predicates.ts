import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import { toDefinedMatcher } from "../../core/judging/hand-written.js";
import type { Guard } from "../../core/judging/matcher.js";
import { ask } from "../../core/judging/predicates.js";
import { printCode } from "../../report/printing/print.js";

/** A predicate or a matcher, as a matcher. */
export function matcherFrom(
  condition: unknown,
  name: string = "predicateOrMatcher",
): DefinedMatcher {
  if (typeof condition !== "function") return toDefinedMatcher(condition, name);
  return defineMatcher({
    phrase: () => `satisfy ${printCode(condition)}`,
    judge: (value) => ask(condition, value),
  });
}

/** States, for the compiler alone, which type a matcher's passing values have. */
export function guard<N>(matcher: DefinedMatcher): Guard<unknown, N> {
  return matcher as unknown as Guard<unknown, N>;
}
