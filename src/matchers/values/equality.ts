import isEqual from "lodash.isequal";
import { explanationOf } from "../../core/explanation.js";
import { verdict, outcomeOf, type Explanation } from "../../core/verdict.js";
import type { Matcher } from "../../core/matcher.js";
import { requireGiven } from "../../core/mistakes.js";
import { anything, rule } from "../../core/define-matcher.js";
import { isDefinedMatcher } from "../../core/hand-written.js";
import type { Like } from "../../types/values.js";
import { STRICT } from "../../equality/rules.js";
import { note } from "../../report/layout/facts.js";
import { print } from "../../report/printing/print.js";
import { requireMembers } from "../collections/members.js";
import { aString } from "./domains.js";
import { toRules, withUsingChecked, type EqualOptions } from "../../core/equal-options.js";
import { compare, nameExpected } from "./comparing.js";
import { holdsOne } from "../collections/holding.js";
import { requirePlainData } from "./expected.js";

/**
 * Passes on strict deep equality: the class counts, and so does `undefined` against a missing key.
 * @example [{ id: 1 }].shouldEqual([{ id: 1 }])
 */
export function equal<T = unknown>(expected: NoInfer<Like<T>> | null | undefined): Matcher<T>;
/** Passes on deep equality, loosened by the options. */
export function equal(expected: unknown, options: EqualOptions | undefined): Matcher<unknown>;
export function equal(...args: [expected: unknown, options?: EqualOptions]): Matcher<unknown> {
  requireGiven("expected", args);
  const [expected, options] = args;
  const rules = options === undefined ? STRICT : toRules(options);
  if (isDefinedMatcher(expected)) requirePlainData("expected", expected);
  return rule(
    () => `equal ${nameExpected(expected)}`,
    anything,
    (value) => {
      const found = withUsingChecked(rules, (checked) => compare(value, expected, checked));
      // A matcher deep inside makes the values unequal, so a pass needs no search for one.
      if (outcomeOf(found) !== true) requirePlainData("expected", expected);
      return found;
    },
  );
}

/**
 * Passes on the very same value, as `Object.is` decides.
 * @example "a".shouldBeSameAs("a")
 */
export function beSameAs<T = unknown>(expected: NoInfer<Like<T>>): Matcher<T>;
export function beSameAs(...args: [expected: unknown]): Matcher<unknown> {
  requireGiven("expected", args);
  const [expected] = args;
  return rule(
    () => `be the same as ${nameExpected(expected)}`,
    anything,
    (value) =>
      Object.is(value, expected) ||
      verdict(false, () => explainStrictly(value, expected, "they are equal, but are two objects")),
  );
}

/**
 * Passes exactly where `lodash.isequal` does, which overlooks some differences that `equal` sees.
 * @example (0).shouldLooselyEqual(-0)
 */
export function looselyEqual(expected: unknown): Matcher<unknown>;
export function looselyEqual(...args: [expected: unknown]): Matcher<unknown> {
  requireGiven("expected", args);
  const [expected] = args;
  requirePlainData("expected", expected);
  return rule(
    () => `loosely equal ${nameExpected(expected)}`,
    anything,
    (value) =>
      isEqual(value, expected) ||
      verdict(false, () =>
        explainStrictly(value, expected, "equal accepts them, but lodash.isequal does not"),
      ),
  );
}

/**
 * Passes if the subject equals a member of the iterable, or is a substring of the string.
 * @example "b".shouldBeIn(["a", "b"])
 */
export function beIn<T = unknown>(
  candidates: Iterable<NoInfer<Like<T>> | null | undefined>,
): Matcher<T>;
export function beIn(candidates: Iterable<unknown>): Matcher<never> {
  if (typeof candidates === "string") {
    return rule(
      () => `be in ${print(candidates)}`,
      aString,
      (text) => candidates.includes(text),
    );
  }
  const members = requireMembers("candidates", candidates);
  requirePlainData("candidates", members);
  return rule(
    () => `be in ${print(members)}`,
    anything,
    (value) => {
      const found = holdsOne(members, value);
      return outcomeOf(found) ?? found;
    },
  );
}

function explainStrictly(value: unknown, expected: unknown, ifEqual: string): Explanation {
  const strict = compare(value, expected);
  return strict === true ? { expected, facts: [note(ifEqual)] } : explanationOf(strict);
}
