import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import { requireTolerance } from "../../core/settings/equal-options.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { requireAmount, requireNumber, requireOptions, wrongType } from "../../core/mistakes.js";
import { verdict } from "../../core/judging/verdict.js";
import { isDate } from "../../equality/kinds.js";
import { isWithin, type Tolerance } from "../../equality/tolerance.js";
import { print } from "../../report/printing/print.js";
import { count } from "../../report/printing/words.js";
import { isObject } from "../../runtime/values.js";
import { Range, requireValidDate } from "../order/range.js";
import { aNumberNotNaN, aValidDate } from "../values/domains.js";

/** How far apart two instants may be. */
export interface TimeTolerance {
  /** The largest difference, inclusive. */
  readonly milliseconds: number;
}

const DEFAULT_TOLERANCE: Tolerance = { relative: 1e-9, absolute: 1e-12 };

/**
 * Passes on a number within the tolerance: by default 1e-9 of the larger magnitude, or 1e-12.
 * @example (0.1 + 0.2).shouldBeCloseTo(0.3)
 */
export function beCloseTo(expected: number, tolerance?: Tolerance): Matcher<number>;
/** Passes on a Date at most this many milliseconds from the expected one. */
export function beCloseTo(expected: Date, tolerance: TimeTolerance): Matcher<Date>;
export function beCloseTo(
  expected: number | Date,
  tolerance?: Tolerance | TimeTolerance,
): Matcher<never> {
  if (isDate(expected)) return beCloseInTime(expected, tolerance as TimeTolerance);
  const limits = tolerance === undefined ? DEFAULT_TOLERANCE : tolerance;
  if (typeof expected !== "number") throw wrongType("expected", "a number or a Date", expected);
  requireNumber("expected", expected);
  requireTolerance(limits);
  return defineMatcher({
    phrase: () => `be close to ${print(expected)}`,
    appliesTo: aNumberNotNaN,
    judge: (value) =>
      verdict(isWithin(value, expected, limits), () => ({
        expected,
        facts: [
          { label: "difference", value: value === expected ? 0 : Math.abs(value - expected) },
          { label: "tolerance", value: limits },
        ],
      })),
  });
}

/**
 * Passes on a number in `[start - tolerance, end + tolerance]`.
 * @example (5.05).shouldBeInInclusiveRangeWithTolerance(1, 5, 0.1)
 */
export function beInInclusiveRangeWithTolerance(
  start: number,
  end: number,
  tolerance: number,
): Matcher<number> {
  return beInWidenedRange(start, end, tolerance, true);
}

/**
 * Passes on a number in `[start - tolerance, end + tolerance)`: the start is included and the end is excluded.
 * @example (0.95).shouldBeInExclusiveRangeWithTolerance(1, 5, 0.1)
 */
export function beInExclusiveRangeWithTolerance(
  start: number,
  end: number,
  tolerance: number,
): Matcher<number> {
  return beInWidenedRange(start, end, tolerance, false);
}

function beInWidenedRange(
  start: number,
  end: number,
  tolerance: number,
  includesEnd: boolean,
): DefinedMatcher<number> {
  requireNumber("start", start);
  requireNumber("end", end);
  const stated = new Range(start, end, includesEnd);
  requireAmount("tolerance", tolerance);
  const widened = new Range(start - tolerance, end + tolerance, includesEnd);
  return defineMatcher({
    phrase: () => `be in ${stated.toString()}, with a tolerance of ${tolerance}`,
    appliesTo: aNumberNotNaN,
    judge: (value) => widened.includes(value),
  });
}

function beCloseInTime(expected: Date, tolerance: TimeTolerance): DefinedMatcher<Date> {
  requireValidDate("expected", expected);
  if (!isObject(tolerance)) {
    throw wrongType("tolerance", "an object such as { milliseconds: 100 }", tolerance);
  }
  requireOptions("tolerance", tolerance, ["milliseconds"]);
  const { milliseconds } = tolerance;
  requireAmount("tolerance.milliseconds", milliseconds);
  return defineMatcher({
    phrase: () => `be within ${count(milliseconds, "millisecond")} of ${print(expected)}`,
    appliesTo: aValidDate,
    judge: (date) => {
      const lead = date.getTime() - expected.getTime();
      return verdict(Math.abs(lead) <= milliseconds, () => ({
        but:
          lead === 0
            ? "is that very instant"
            : `is ${count(Math.abs(lead), "millisecond")} ${lead < 0 ? "earlier" : "later"}`,
      }));
    },
  });
}
