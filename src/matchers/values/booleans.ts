import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { aBoolean } from "./domains.js";

/**
 * Passes on `true`.
 * @example (1 < 2).shouldBeTrue()
 */
export function beTrue(): Matcher<boolean> {
  return defineMatcher({ phrase: "be true", appliesTo: aBoolean, judge: (value) => value });
}

/**
 * Passes on `false`.
 * @example (1 > 2).shouldBeFalse()
 */
export function beFalse(): Matcher<boolean> {
  return defineMatcher({ phrase: "be false", appliesTo: aBoolean, judge: (value) => !value });
}
