import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { onScale } from "../order/scale.js";
import { QUANTITIES } from "../order/scales.js";
import { aNumber, aNumberOrBigInt } from "../values/domains.js";

/**
 * Passes on a number or bigint above zero.
 * @example (1).shouldBePositive()
 */
export function bePositive(): Matcher<number | bigint> {
  return onScale("be positive", QUANTITIES, (value) => value > 0);
}

/**
 * Passes on a number or bigint below zero.
 * @example (-1).shouldBeNegative()
 */
export function beNegative(): Matcher<number | bigint> {
  return onScale("be negative", QUANTITIES, (value) => value < 0);
}

/**
 * Passes on `0`, `-0` and `0n`.
 * @example (-0).shouldBeZero()
 */
export function beZero(): Matcher<number | bigint> {
  return defineMatcher({
    phrase: "be zero",
    appliesTo: aNumberOrBigInt,
    judge: (value) => value === 0 || value === 0n,
  });
}

/**
 * Passes on an even whole number or bigint.
 * @example (4).shouldBeEven()
 */
export function beEven(): Matcher<number | bigint> {
  return defineMatcher({
    phrase: "be even",
    appliesTo: aNumberOrBigInt,
    judge: (value) => parityOf(value) === 0,
  });
}

/**
 * Passes on an odd whole number or bigint.
 * @example (-3).shouldBeOdd()
 */
export function beOdd(): Matcher<number | bigint> {
  return defineMatcher({
    phrase: "be odd",
    appliesTo: aNumberOrBigInt,
    judge: (value) => parityOf(value) === 1,
  });
}

/**
 * Passes on `NaN`.
 * @example Number("x").shouldBeNaN()
 */
export function beNaN(): Matcher<number> {
  return defineMatcher({ phrase: "be NaN", appliesTo: aNumber, judge: Number.isNaN });
}

/**
 * Passes on a number that is neither infinite nor `NaN`.
 * @example (1.5).shouldBeFinite()
 */
export function beFinite(): Matcher<number> {
  return defineMatcher({ phrase: "be finite", appliesTo: aNumber, judge: Number.isFinite });
}

/**
 * Passes on a whole number.
 * @example (3).shouldBeAnInteger()
 */
export function beAnInteger(): Matcher<number> {
  return defineMatcher({ phrase: "be an integer", appliesTo: aNumber, judge: Number.isInteger });
}

function parityOf(value: number | bigint): number {
  return Math.abs(typeof value === "bigint" ? Number(value % 2n) : value % 2);
}
