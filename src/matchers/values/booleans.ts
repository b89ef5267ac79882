import type { Matcher } from "../../core/matcher.js";
import { rule } from "../../core/define-matcher.js";
import { aBoolean } from "./domains.js";

/**
 * Passes on `true`.
 * @example (1 < 2).shouldBeTrue()
 */
export function beTrue(): Matcher<boolean> {
  return rule("be true", aBoolean, (value) => value);
}

/**
 * Passes on `false`.
 * @example (1 > 2).shouldBeFalse()
 */
export function beFalse(): Matcher<boolean> {
  return rule("be false", aBoolean, (value) => !value);
}
