import {
  haveLowerBound,
  haveMax,
  haveMaxInExclusiveRange,
  haveMaxInInclusiveRange,
  haveMin,
  haveMinInExclusiveRange,
  haveMinInInclusiveRange,
  haveUpperBound,
} from "../matchers/order/bounds.js";
import type { Bound, Ordered } from "../types/order.js";
import type { ElementOf, Holding } from "../types/values.js";
import type { Receiver } from "../types/receiver.js";
import type { Table } from "./table.js";

/** Methods for the extremes of an array or a Set whose members have an order. */
export interface BoundAssertions {
  /** Asserts that no member is above the bound. An empty collection passes. */
  shouldHaveUpperBound<S extends Holding<Iterable<Ordered>>>(
    this: Receiver<S>,
    bound: Bound<ElementOf<S>>,
  ): S;
  /** Asserts that some member is above the bound. */
  shouldNotHaveUpperBound<S extends Holding<Iterable<Ordered>>>(
    this: Receiver<S>,
    bound: Bound<ElementOf<S>>,
  ): S;
  /** Asserts that no member is below the bound. An empty collection passes. */
  shouldHaveLowerBound<S extends Holding<Iterable<Ordered>>>(
    this: Receiver<S>,
    bound: Bound<ElementOf<S>>,
  ): S;
  /** Asserts that some member is below the bound. */
  shouldNotHaveLowerBound<S extends Holding<Iterable<Ordered>>>(
    this: Receiver<S>,
    bound: Bound<ElementOf<S>>,
  ): S;
  /** Asserts that the collection has this as its least member. */
  shouldHaveMin<S extends Holding<Iterable<Ordered>>>(
    this: Receiver<S>,
    expected: Bound<ElementOf<S>>,
  ): S;
  /** Asserts that the collection does not have this as its least member. */
  shouldNotHaveMin<S extends Holding<Iterable<Ordered>>>(
    this: Receiver<S>,
    expected: Bound<ElementOf<S>>,
  ): S;
  /** Asserts that the collection has its least member in `[start, end]`, both ends included. */
  shouldHaveMinInInclusiveRange<S extends Holding<Iterable<Ordered>>>(
    this: Receiver<S>,
    start: Bound<ElementOf<S>>,
    end: Bound<ElementOf<S>>,
  ): S;
  /**
   * Asserts that the collection does not have its least member in `[start, end]`, both ends
   * included.
   */
  shouldNotHaveMinInInclusiveRange<S extends Holding<Iterable<Ordered>>>(
    this: Receiver<S>,
    start: Bound<ElementOf<S>>,
    end: Bound<ElementOf<S>>,
  ): S;
  /**
   * Asserts that the collection has its least member in `[start, end)`, which includes its start
   * and excludes its end.
   */
  shouldHaveMinInExclusiveRange<S extends Holding<Iterable<Ordered>>>(
    this: Receiver<S>,
    start: Bound<ElementOf<S>>,
    end: Bound<ElementOf<S>>,
  ): S;
  /**
   * Asserts that the collection does not have its least member in `[start, end)`, which includes
   * its start and excludes its end.
   */
  shouldNotHaveMinInExclusiveRange<S extends Holding<Iterable<Ordered>>>(
    this: Receiver<S>,
    start: Bound<ElementOf<S>>,
    end: Bound<ElementOf<S>>,
  ): S;
  /** Asserts that the collection has this as its greatest member. */
  shouldHaveMax<S extends Holding<Iterable<Ordered>>>(
    this: Receiver<S>,
    expected: Bound<ElementOf<S>>,
  ): S;
  /** Asserts that the collection does not have this as its greatest member. */
  shouldNotHaveMax<S extends Holding<Iterable<Ordered>>>(
    this: Receiver<S>,
    expected: Bound<ElementOf<S>>,
  ): S;
  /** Asserts that the collection has its greatest member in `[start, end]`, both ends included. */
  shouldHaveMaxInInclusiveRange<S extends Holding<Iterable<Ordered>>>(
    this: Receiver<S>,
    start: Bound<ElementOf<S>>,
    end: Bound<ElementOf<S>>,
  ): S;
  /**
   * Asserts that the collection does not have its greatest member in `[start, end]`, both ends
   * included.
   */
  shouldNotHaveMaxInInclusiveRange<S extends Holding<Iterable<Ordered>>>(
    this: Receiver<S>,
    start: Bound<ElementOf<S>>,
    end: Bound<ElementOf<S>>,
  ): S;
  /**
   * Asserts that the collection has its greatest member in `[start, end)`, which includes its start
   * and excludes its end.
   */
  shouldHaveMaxInExclusiveRange<S extends Holding<Iterable<Ordered>>>(
    this: Receiver<S>,
    start: Bound<ElementOf<S>>,
    end: Bound<ElementOf<S>>,
  ): S;
  /**
   * Asserts that the collection does not have its greatest member in `[start, end)`, which includes
   * its start and excludes its end.
   */
  shouldNotHaveMaxInExclusiveRange<S extends Holding<Iterable<Ordered>>>(
    this: Receiver<S>,
    start: Bound<ElementOf<S>>,
    end: Bound<ElementOf<S>>,
  ): S;
}

export const boundMethods: Table<BoundAssertions> = {
  haveUpperBound,
  haveLowerBound,
  haveMin,
  haveMinInInclusiveRange,
  haveMinInExclusiveRange,
  haveMax,
  haveMaxInInclusiveRange,
  haveMaxInExclusiveRange,
};
