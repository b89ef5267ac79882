import {
  haveAtLeastLength,
  haveAtMostLength,
  haveLength,
  haveLengthInExclusiveRange,
  haveLengthInInclusiveRange,
} from "../matchers/collections/length.js";
import type { Receiver } from "../types/receiver.js";
import type { Table } from "./table.js";

/** Methods for strings, arrays and anything else with a `length`. A string counts UTF-16 code units. */
export interface LengthAssertions {
  /** Asserts that the value has exactly this length. */
  shouldHaveLength<S>(this: Receiver<S>, length: number): S;
  /** Asserts that the value has any other length. */
  shouldNotHaveLength<S>(this: Receiver<S>, length: number): S;
  /** Asserts that the value has this length or more. */
  shouldHaveAtLeastLength<S>(this: Receiver<S>, length: number): S;
  /** Asserts that the value has less than this length. */
  shouldNotHaveAtLeastLength<S>(this: Receiver<S>, length: number): S;
  /** Asserts that the value has this length or less. */
  shouldHaveAtMostLength<S>(this: Receiver<S>, length: number): S;
  /** Asserts that the value has more than this length. */
  shouldNotHaveAtMostLength<S>(this: Receiver<S>, length: number): S;
  /** Asserts that the value has a length in `[start, end]`, both ends included. */
  shouldHaveLengthInInclusiveRange<S>(this: Receiver<S>, start: number, end: number): S;
  /**
   * Asserts that the value does not have a length in `[start, end]`, both ends included.
   */
  shouldNotHaveLengthInInclusiveRange<S>(this: Receiver<S>, start: number, end: number): S;
  /**
   * Asserts that the value has a length in `[start, end)`, which includes its start and
   * excludes its end.
   */
  shouldHaveLengthInExclusiveRange<S>(this: Receiver<S>, start: number, end: number): S;
  /**
   * Asserts that the value does not have a length in `[start, end)`, which includes its
   * start and excludes its end.
   */
  shouldNotHaveLengthInExclusiveRange<S>(this: Receiver<S>, start: number, end: number): S;
}

export const lengthMethods: Table<LengthAssertions> = {
  haveLength,
  haveAtLeastLength,
  haveAtMostLength,
  haveLengthInInclusiveRange,
  haveLengthInExclusiveRange,
};
