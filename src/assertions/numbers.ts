import type { Tolerance } from "../equality/tolerance.js";
import {
  beCloseTo,
  beInExclusiveRangeWithTolerance,
  beInInclusiveRangeWithTolerance,
} from "../matchers/numbers/closeness.js";
import {
  beAnInteger,
  beEven,
  beFinite,
  beNaN,
  beNegative,
  beOdd,
  bePositive,
  beZero,
} from "../matchers/numbers/numbers.js";
import type { Receiver } from "../types/receiver.js";
import type { Table } from "./table.js";

/** Methods for numbers and bigints. */
export interface SignAssertions {
  /** Asserts that the number is above zero. */
  shouldBePositive<S>(this: Receiver<S>): S;
  /** Asserts that the number is zero or below. */
  shouldNotBePositive<S>(this: Receiver<S>): S;
  /** Asserts that the number is below zero. */
  shouldBeNegative<S>(this: Receiver<S>): S;
  /** Asserts that the number is zero or above. */
  shouldNotBeNegative<S>(this: Receiver<S>): S;
  /** Asserts that the number is zero, of either sign. */
  shouldBeZero<S>(this: Receiver<S>): S;
  /** Asserts that the number is not zero, of either sign. */
  shouldNotBeZero<S>(this: Receiver<S>): S;
  /** Asserts that the number is whole and even. */
  shouldBeEven<S>(this: Receiver<S>): S;
  /** Asserts that the number is odd, or not whole. */
  shouldNotBeEven<S>(this: Receiver<S>): S;
  /** Asserts that the number is whole and odd. */
  shouldBeOdd<S>(this: Receiver<S>): S;
  /** Asserts that the number is even, or not whole. */
  shouldNotBeOdd<S>(this: Receiver<S>): S;
}

export const signMethods: Table<SignAssertions> = { bePositive, beNegative, beZero, beEven, beOdd };

/** Methods for numbers. */
export interface NumberAssertions {
  /** Asserts that the number is `NaN`. */
  shouldBeNaN<S>(this: Receiver<S>): S;
  /** Asserts that the number is not `NaN`. */
  shouldNotBeNaN<S>(this: Receiver<S>): S;
  /** Asserts that the number is neither infinite nor `NaN`. */
  shouldBeFinite<S>(this: Receiver<S>): S;
  /** Asserts that the number is infinite or `NaN`. */
  shouldNotBeFinite<S>(this: Receiver<S>): S;
  /** Asserts that the number is whole. */
  shouldBeAnInteger<S>(this: Receiver<S>): S;
  /** Asserts that the number is not whole. */
  shouldNotBeAnInteger<S>(this: Receiver<S>): S;
  /**
   * Asserts that the number is within the tolerance of the expected one: by default relative 1e-9
   * or absolute 1e-12.
   */
  shouldBeCloseTo<S>(this: Receiver<S>, expected: number, tolerance?: Tolerance): S;
  /**
   * Asserts that the number is not within the tolerance of the expected one: by default relative
   * 1e-9 or absolute 1e-12.
   */
  shouldNotBeCloseTo<S>(this: Receiver<S>, expected: number, tolerance?: Tolerance): S;
  /**
   * Asserts that the number is in `[start, end]`, both ends included, once the tolerance has
   * widened both ends.
   */
  shouldBeInInclusiveRangeWithTolerance<S>(
    this: Receiver<S>,
    start: number,
    end: number,
    tolerance: number,
  ): S;
  /**
   * Asserts that the number is not in `[start, end]`, both ends included, once the tolerance has
   * widened both ends.
   */
  shouldNotBeInInclusiveRangeWithTolerance<S>(
    this: Receiver<S>,
    start: number,
    end: number,
    tolerance: number,
  ): S;
  /**
   * Asserts that the number is in `[start, end)`, which includes its start and excludes its end,
   * once the tolerance has widened both ends.
   */
  shouldBeInExclusiveRangeWithTolerance<S>(
    this: Receiver<S>,
    start: number,
    end: number,
    tolerance: number,
  ): S;
  /**
   * Asserts that the number is not in `[start, end)`, which includes its start and excludes its
   * end, once the tolerance has widened both ends.
   */
  shouldNotBeInExclusiveRangeWithTolerance<S>(
    this: Receiver<S>,
    start: number,
    end: number,
    tolerance: number,
  ): S;
}

export const numberMethods: Table<NumberAssertions> = {
  beNaN,
  beFinite,
  beAnInteger,
  beCloseTo,
  beInInclusiveRangeWithTolerance,
  beInExclusiveRangeWithTolerance,
};
