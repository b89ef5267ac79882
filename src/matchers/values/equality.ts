import isEqual from "lodash.isequal";
import { defineMatcher } from "../../core/judging/define-matcher.js";
import { isDefinedMatcher } from "../../core/judging/defined-matcher.js";
import { toRules, type EqualOptions } from "../../core/settings/equal-options.js";
import { explanationOf } from "../../core/judging/explanation.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { requireGiven, wrongType } from "../../core/mistakes.js";
import { forgottenAwait, isAwaitable, strictMode } from "../../core/settings/strict-mode.js";
import { verdict, type Explanation } from "../../core/judging/verdict.js";
import { projectRules } from "../../equality/rules.js";
import { note } from "../../report/layout/facts.js";
import type { Expected } from "../../types/expected.js";
import { compare, nameExpected } from "./comparing.js";
import { refuseConfusion, requirePlainData } from "./expected.js";
import { isStandIn } from "./stand-ins.js";

/**
 * Passes on strict deep equality: the class counts, and so does `undefined` against a missing key.
 * @example [{ id: 1 }].shouldEqual([{ id: 1 }])
 */
export function equal<T = unknown>(expected: NoInfer<Expected<T>> | null | undefined): Matcher<T>;
/** Passes on deep equality, loosened by the options. */
export function equal(expected: unknown, options: EqualOptions | undefined): Matcher<unknown>;
export function equal(expected: unknown, options?: EqualOptions): Matcher<unknown> {
  requireGiven("expected", arguments.length);
  const rules = options === undefined ? undefined : toRules(options, projectRules());
  return defineMatcher({
    phrase: () => `equal ${nameExpected(expected)}`,
    takesPromises: () => isAwaitable(expected) || isStandIn(expected),
    judge: (value) =>
      strictMode.isOn && isAwaitable(expected) && !isAwaitable(value)
        ? forgottenAwait("the expected value")
        : compare(value, expected, rules),
  });
}

/**
 * Passes on the very same value, as `Object.is` decides.
 * @example "a".shouldBeSameAs("a")
 */
export function beSameAs<T = unknown>(expected: NoInfer<Expected<T>>): Matcher<T>;
export function beSameAs(expected: unknown): Matcher<unknown> {
  requireGiven("expected", arguments.length);
  return defineMatcher({
    phrase: () => `be the same as ${nameExpected(expected)}`,
    takesPromises: () => isAwaitable(expected),
    judge: (value) => {
      if (Object.is(value, expected)) return true;
      refuseConfusion(expected);
      if (isDefinedMatcher(expected)) {
        throw wrongType("expected", "a value (give a matcher to should)", expected);
      }
      return verdict(false, () =>
        explainStrictly(value, expected, "they are equal, but are two objects"),
      );
    },
  });
}

/**
 * Passes exactly where `lodash.isequal` does, which overlooks some differences that `equal` sees.
 * @example (0).shouldLooselyEqual(-0)
 */
export function looselyEqual(expected: unknown): Matcher<unknown>;
export function looselyEqual(expected: unknown): Matcher<unknown> {
  requireGiven("expected", arguments.length);
  requirePlainData("expected", expected);
  return defineMatcher({
    phrase: () => `loosely equal ${nameExpected(expected)}`,
    judge: (value) =>
      isEqual(value, expected) ||
      verdict(false, () =>
        explainStrictly(value, expected, "equal accepts them, but lodash.isequal does not"),
      ),
  });
}

function explainStrictly(value: unknown, expected: unknown, ifEqual: string): Explanation {
  const strict = compare(value, expected);
  return strict === true ? { expected, facts: [note(ifEqual)] } : explanationOf(strict);
}
