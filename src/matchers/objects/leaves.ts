import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import { explanationOf } from "../../core/judging/explanation.js";
import { isAwaitable } from "../../core/settings/strict-mode.js";
import { outcomeOf, verdict, type Verdict } from "../../core/judging/verdict.js";
import { isRegExp } from "../../equality/kinds.js";
import { projectRules, STRICT } from "../../equality/rules.js";
import { print } from "../../report/printing/print.js";
import { canHaveProperties } from "../../runtime/values.js";
import { matchesRegExp } from "../text/searching.js";
import { compare, nameExpected } from "../values/comparing.js";

/** A RegExp, or a value to equal, as a matcher. */
export function leafMatcher(pattern: unknown): DefinedMatcher {
  if (!isRegExp(pattern)) {
    return defineMatcher({
      phrase: () => `equal ${nameExpected(pattern)}`,
      takesPromises: () => isAwaitable(pattern),
      judge: (value) => equals(value, pattern),
    });
  }
  return defineMatcher({
    phrase: () => `match ${print(pattern)}`,
    judge: (value) =>
      typeof value === "string"
        ? matchesRegExp(value, pattern)
        : outcomeOf(compare(value, pattern)) === true,
  });
}

/** Most calls of a spy differ in a primitive, which needs the engine only for its message. */
function equals(value: unknown, pattern: unknown): Verdict {
  if (canHaveProperties(pattern) || projectRules() !== STRICT) return compare(value, pattern);
  return (
    Object.is(value, pattern) ||
    verdict(false, () => explanationOf(compare(value, pattern, STRICT)))
  );
}
