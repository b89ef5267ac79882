import {
  beMonotonicallyDecreasing,
  beMonotonicallyIncreasing,
  beSortedAscending,
  beSortedBy,
  beSortedDescending,
  beStrictlyDecreasing,
  beStrictlyIncreasing,
} from "../matchers/order/sorting.js";
import type { Ordered, SortKey } from "../types/order.js";
import type { ElementOf, Holding } from "../types/values.js";
import type { Receiver } from "../types/receiver.js";
import type { Table } from "./table.js";

/** Methods for the order of an array or a Set whose members, or their keys, have an order. */
export interface SortAssertions {
  /** Asserts that the members never fall. Ties are allowed. */
  shouldBeSortedAscending<S extends Holding<Iterable<Ordered>>>(this: Receiver<S>): S;
  /** Asserts that the members' keys never fall. Ties are allowed. */
  shouldBeSortedAscending<S>(this: Receiver<S>, keyOf: SortKey<ElementOf<S>>): S;
  /** Asserts that some member is less than the one before it. */
  shouldNotBeSortedAscending<S extends Holding<Iterable<Ordered>>>(this: Receiver<S>): S;
  /** Asserts that some member's key is less than the one before it. */
  shouldNotBeSortedAscending<S>(this: Receiver<S>, keyOf: SortKey<ElementOf<S>>): S;
  /** Asserts that the members never rise. Ties are allowed. */
  shouldBeSortedDescending<S extends Holding<Iterable<Ordered>>>(this: Receiver<S>): S;
  /** Asserts that the members' keys never rise. Ties are allowed. */
  shouldBeSortedDescending<S>(this: Receiver<S>, keyOf: SortKey<ElementOf<S>>): S;
  /** Asserts that some member is greater than the one before it. */
  shouldNotBeSortedDescending<S extends Holding<Iterable<Ordered>>>(this: Receiver<S>): S;
  /** Asserts that some member's key is greater than the one before it. */
  shouldNotBeSortedDescending<S>(this: Receiver<S>, keyOf: SortKey<ElementOf<S>>): S;
  /** Asserts that the members never fall. Ties are allowed. */
  shouldBeMonotonicallyIncreasing<S extends Holding<Iterable<Ordered>>>(this: Receiver<S>): S;
  /** Asserts that some member is less than the one before it. */
  shouldNotBeMonotonicallyIncreasing<S extends Holding<Iterable<Ordered>>>(this: Receiver<S>): S;
  /** Asserts that the members never rise. Ties are allowed. */
  shouldBeMonotonicallyDecreasing<S extends Holding<Iterable<Ordered>>>(this: Receiver<S>): S;
  /** Asserts that some member is greater than the one before it. */
  shouldNotBeMonotonicallyDecreasing<S extends Holding<Iterable<Ordered>>>(this: Receiver<S>): S;
  /** Asserts that each member is greater than the one before it. */
  shouldBeStrictlyIncreasing<S extends Holding<Iterable<Ordered>>>(this: Receiver<S>): S;
  /** Asserts that some member is not greater than the one before it. */
  shouldNotBeStrictlyIncreasing<S extends Holding<Iterable<Ordered>>>(this: Receiver<S>): S;
  /** Asserts that each member is less than the one before it. */
  shouldBeStrictlyDecreasing<S extends Holding<Iterable<Ordered>>>(this: Receiver<S>): S;
  /** Asserts that some member is not less than the one before it. */
  shouldNotBeStrictlyDecreasing<S extends Holding<Iterable<Ordered>>>(this: Receiver<S>): S;
}

export const sortMethods: Table<SortAssertions> = {
  beSortedAscending,
  beSortedDescending,
  beMonotonicallyIncreasing,
  beMonotonicallyDecreasing,
  beStrictlyIncreasing,
  beStrictlyDecreasing,
};

/** Methods for the order of an array or a Set of any members. */
export interface ComparatorAssertions {
  /** Asserts that the collection is in the order of a comparator, as `sort` takes one. */
  shouldBeSortedBy<S>(
    this: Receiver<S>,
    compare: (first: ElementOf<S>, second: ElementOf<S>) => number,
  ): S;
  /** Asserts that the collection is not in the order of a comparator, as `sort` takes one. */
  shouldNotBeSortedBy<S>(
    this: Receiver<S>,
    compare: (first: ElementOf<S>, second: ElementOf<S>) => number,
  ): S;
}

export const comparatorMethods: Table<ComparatorAssertions> = { beSortedBy };
