import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import { requireTolerance } from "../../core/settings/equal-options.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { requireNumber } from "../../core/mistakes.js";
import { isWithin, type Tolerance } from "../../equality/tolerance.js";
import { print } from "../../report/printing/print.js";
import type { Bound, Ordered } from "../../types/order.js";
import { aNumberNotNaN } from "../values/domains.js";
import { Range, requireOrderable } from "./range.js";
import { onScale } from "./scale.js";

/**
 * Passes on a value above the bound. Strings are ordered by code unit, as `>` does.
 * @example (2).shouldBeGreaterThan(1)
 */
export function beGreaterThan<T extends Ordered>(bound: T): Matcher<Bound<T>>;
export function beGreaterThan(bound: Ordered): Matcher<never> {
  return ordered("be greater than", bound, (order) => order > 0);
}

/**
 * Passes on a value at or above the bound, or on a number within the tolerance of it.
 * @example (2).shouldBeGreaterThanEqualTo(2)
 */
export function beGreaterThanEqualTo<T extends Ordered>(
  bound: T,
  tolerance?: T extends number ? Tolerance : never,
): Matcher<Bound<T>>;
export function beGreaterThanEqualTo(bound: Ordered, tolerance?: Tolerance): Matcher<never> {
  return ordered("be greater than or equal to", bound, (order) => order >= 0, tolerance);
}

/**
 * Passes on a value below the bound.
 * @example "a".shouldBeLessThan("b")
 */
export function beLessThan<T extends Ordered>(bound: T): Matcher<Bound<T>>;
export function beLessThan(bound: Ordered): Matcher<never> {
  return ordered("be less than", bound, (order) => order < 0);
}

/**
 * Passes on a value at or below the bound, or on a number within the tolerance of it.
 * @example (0.1 + 0.2).shouldBeLessThanEqualTo(0.3, { absolute: 1e-9 })
 */
export function beLessThanEqualTo<T extends Ordered>(
  bound: T,
  tolerance?: T extends number ? Tolerance : never,
): Matcher<Bound<T>>;
export function beLessThanEqualTo(bound: Ordered, tolerance?: Tolerance): Matcher<never> {
  return ordered("be less than or equal to", bound, (order) => order <= 0, tolerance);
}

/**
 * Passes on a value in `[start, end]`: both ends are included.
 * @example (5).shouldBeInInclusiveRange(1, 5)
 */
export function beInInclusiveRange<T extends Ordered>(start: T, end: Bound<T>): Matcher<Bound<T>>;
export function beInInclusiveRange(start: Ordered, end: Ordered): Matcher<never> {
  return beInRange(new Range(start, end, true));
}

/**
 * Passes on a value in `[start, end)`: the start is included and the end is excluded.
 * @example (1).shouldBeInExclusiveRange(1, 5)
 */
export function beInExclusiveRange<T extends Ordered>(start: T, end: Bound<T>): Matcher<Bound<T>>;
export function beInExclusiveRange(start: Ordered, end: Ordered): Matcher<never> {
  return beInRange(new Range(start, end, false));
}

function beInRange(range: Range): DefinedMatcher<Ordered> {
  return onScale(
    () => `be in ${range.toString()}`,
    range.scale,
    (value) => range.includes(value),
  );
}

function ordered(
  relation: string,
  bound: Ordered,
  allows: (order: number) => boolean,
  tolerance?: Tolerance,
): DefinedMatcher<never> {
  const scale = requireOrderable("bound", bound);
  const holds = (value: unknown): boolean => allows(scale.compare(value, bound));
  if (tolerance === undefined) return onScale(() => `${relation} ${print(bound)}`, scale, holds);
  requireTolerance(tolerance);
  requireNumber("bound", bound);
  return onScale(
    () => `${relation} ${print(bound)}, within ${print(tolerance)}`,
    { ...scale, ...aNumberNotNaN },
    (value) => holds(value) || isWithin(value as number, bound, tolerance),
  );
}
