import type { Tolerance } from "../equality/tolerance.js";
import {
  beGreaterThan,
  beGreaterThanEqualTo,
  beInExclusiveRange,
  beInInclusiveRange,
  beLessThan,
  beLessThanEqualTo,
} from "../matchers/order/ordering.js";
import type { Receiver } from "../types/receiver.js";
import type { Table } from "./table.js";

/** Methods for values that have an order. `T` is the type of a bound. */
export interface OrderAssertions<T> {
  /** Asserts that the value is greater than the bound. */
  shouldBeGreaterThan<S>(this: Receiver<S>, bound: T): S;
  /** Asserts that the value is not greater than the bound. */
  shouldNotBeGreaterThan<S>(this: Receiver<S>, bound: T): S;
  /** Asserts that the value is at least the bound, give or take a tolerance for numbers. */
  shouldBeGreaterThanEqualTo<S>(
    this: Receiver<S>,
    bound: T,
    tolerance?: number extends T ? Tolerance : never,
  ): S;
  /** Asserts that the value is less than the bound, by more than a tolerance for numbers. */
  shouldNotBeGreaterThanEqualTo<S>(
    this: Receiver<S>,
    bound: T,
    tolerance?: number extends T ? Tolerance : never,
  ): S;
  /** Asserts that the value is less than the bound. */
  shouldBeLessThan<S>(this: Receiver<S>, bound: T): S;
  /** Asserts that the value is not less than the bound. */
  shouldNotBeLessThan<S>(this: Receiver<S>, bound: T): S;
  /** Asserts that the value is at most the bound, give or take a tolerance for numbers. */
  shouldBeLessThanEqualTo<S>(
    this: Receiver<S>,
    bound: T,
    tolerance?: number extends T ? Tolerance : never,
  ): S;
  /** Asserts that the value is greater than the bound, by more than a tolerance for numbers. */
  shouldNotBeLessThanEqualTo<S>(
    this: Receiver<S>,
    bound: T,
    tolerance?: number extends T ? Tolerance : never,
  ): S;
  /** Asserts that the value is in `[start, end]`, both ends included. */
  shouldBeInInclusiveRange<S>(this: Receiver<S>, start: T, end: T): S;
  /** Asserts that the value is not in `[start, end]`, both ends included. */
  shouldNotBeInInclusiveRange<S>(this: Receiver<S>, start: T, end: T): S;
  /** Asserts that the value is in `[start, end)`, which includes its start and excludes its end. */
  shouldBeInExclusiveRange<S>(this: Receiver<S>, start: T, end: T): S;
  /**
   * Asserts that the value is not in `[start, end)`, which includes its start and excludes its end.
   */
  shouldNotBeInExclusiveRange<S>(this: Receiver<S>, start: T, end: T): S;
}

export const orderMethods: Table<OrderAssertions<never>> = {
  beGreaterThan,
  beGreaterThanEqualTo,
  beLessThan,
  beLessThanEqualTo,
  beInInclusiveRange,
  beInExclusiveRange,
};
