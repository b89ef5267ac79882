import type { Matcher } from "../../core/judging/matcher.js";
import type { Bound, Ordered } from "../../types/order.js";
import type { Collection } from "../../types/values.js";
import { bounded, exactly, MAX, MIN, within } from "./extremes.js";
import { Range } from "./range.js";

/**
 * Passes on a collection with no member above the bound, and on an empty one.
 * @example [1, 3].shouldHaveUpperBound(3)
 */
export function haveUpperBound<T extends Ordered>(bound: T): Matcher<Collection<Bound<T>>> {
  return bounded(MAX, bound);
}

/**
 * Passes on a collection with no member below the bound, and on an empty one.
 * @example [1, 3].shouldHaveLowerBound(1)
 */
export function haveLowerBound<T extends Ordered>(bound: T): Matcher<Collection<Bound<T>>> {
  return bounded(MIN, bound);
}

/**
 * Passes on a collection whose least member is this one.
 * @example [3, 1].shouldHaveMin(1)
 */
export function haveMin<T extends Ordered>(expected: T): Matcher<Collection<Bound<T>>> {
  return exactly(MIN, expected);
}

/**
 * Passes on a collection whose least member is in `[start, end]`: both ends are included.
 * @example [3, 1].shouldHaveMinInInclusiveRange(0, 1)
 */
export function haveMinInInclusiveRange<T extends Ordered>(
  start: T,
  end: Bound<T>,
): Matcher<Collection<Bound<T>>> {
  return within(MIN, new Range(start, end, true));
}

/**
 * Passes on a collection whose least member is in `[start, end)`: the start is included and the end is excluded.
 * @example [3, 1].shouldHaveMinInExclusiveRange(1, 5)
 */
export function haveMinInExclusiveRange<T extends Ordered>(
  start: T,
  end: Bound<T>,
): Matcher<Collection<Bound<T>>> {
  return within(MIN, new Range(start, end, false));
}

/**
 * Passes on a collection whose greatest member is this one.
 * @example [3, 1].shouldHaveMax(3)
 */
export function haveMax<T extends Ordered>(expected: T): Matcher<Collection<Bound<T>>> {
  return exactly(MAX, expected);
}

/**
 * Passes on a collection whose greatest member is in `[start, end]`: both ends are included.
 * @example [3, 1].shouldHaveMaxInInclusiveRange(0, 3)
 */
export function haveMaxInInclusiveRange<T extends Ordered>(
  start: T,
  end: Bound<T>,
): Matcher<Collection<Bound<T>>> {
  return within(MAX, new Range(start, end, true));
}

/**
 * Passes on a collection whose greatest member is in `[start, end)`: the start is included and the end is excluded.
 * @example [3, 1].shouldHaveMaxInExclusiveRange(3, 5)
 */
export function haveMaxInExclusiveRange<T extends Ordered>(
  start: T,
  end: Bound<T>,
): Matcher<Collection<Bound<T>>> {
  return within(MAX, new Range(start, end, false));
}
