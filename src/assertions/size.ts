import {
  beEmpty,
  beSameSizeAs,
  haveAtLeastSize,
  haveAtMostSize,
  haveSize,
  haveSizeInExclusiveRange,
  haveSizeInInclusiveRange,
} from "../matchers/collections/size.js";
import type { Receiver } from "../types/receiver.js";
import type { Table } from "./table.js";

/** Methods for the size of any collection, or of a plain record. */
export interface SizeAssertions {
  /** Asserts that the collection is empty. */
  shouldBeEmpty<S>(this: Receiver<S>): S;
  /** Asserts that the collection is not empty. */
  shouldNotBeEmpty<S>(this: Receiver<S>): S;
  /** Asserts that the collection has exactly this size. */
  shouldHaveSize<S>(this: Receiver<S>, size: number): S;
  /** Asserts that the collection has any other size. */
  shouldNotHaveSize<S>(this: Receiver<S>, size: number): S;
  /** Asserts that the collection has this size or more. */
  shouldHaveAtLeastSize<S>(this: Receiver<S>, size: number): S;
  /** Asserts that the collection has less than this size. */
  shouldNotHaveAtLeastSize<S>(this: Receiver<S>, size: number): S;
  /** Asserts that the collection has this size or less. */
  shouldHaveAtMostSize<S>(this: Receiver<S>, size: number): S;
  /** Asserts that the collection has more than this size. */
  shouldNotHaveAtMostSize<S>(this: Receiver<S>, size: number): S;
  /** Asserts that the collection has a size in `[start, end]`, both ends included. */
  shouldHaveSizeInInclusiveRange<S>(this: Receiver<S>, start: number, end: number): S;
  /** Asserts that the collection does not have a size in `[start, end]`, both ends included. */
  shouldNotHaveSizeInInclusiveRange<S>(this: Receiver<S>, start: number, end: number): S;
  /**
   * Asserts that the collection has a size in `[start, end)`, which includes its start and excludes
   * its end.
   */
  shouldHaveSizeInExclusiveRange<S>(this: Receiver<S>, start: number, end: number): S;
  /**
   * Asserts that the collection does not have a size in `[start, end)`, which includes its start
   * and excludes its end.
   */
  shouldNotHaveSizeInExclusiveRange<S>(this: Receiver<S>, start: number, end: number): S;
  /** Asserts that the collection has as many members as the other. */
  shouldBeSameSizeAs<S>(this: Receiver<S>, other: object): S;
  /** Asserts that the collection does not have as many members as the other. */
  shouldNotBeSameSizeAs<S>(this: Receiver<S>, other: object): S;
}

export const sizeMethods: Table<SizeAssertions> = {
  beEmpty,
  haveSize,
  haveAtLeastSize,
  haveAtMostSize,
  haveSizeInInclusiveRange,
  haveSizeInExclusiveRange,
  beSameSizeAs,
};
