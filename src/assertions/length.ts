import {
  haveAtLeastLength,
  haveAtMostLength,
  haveLength,
  haveLengthInExclusiveRange,
  haveLengthInInclusiveRange,
} from "../matchers/collections/length.js";
import type { Table } from "./table.js";

/** Methods for strings and arrays. A string counts UTF-16 code units. */
export interface LengthAssertions {
  /** Asserts that the string or array has exactly this length. */
  shouldHaveLength<S>(this: S, length: number): S;
  /** Asserts that the string or array has any other length. */
  shouldNotHaveLength<S>(this: S, length: number): S;
  /** Asserts that the string or array has this length or more. */
  shouldHaveAtLeastLength<S>(this: S, length: number): S;
  /** Asserts that the string or array has less than this length. */
  shouldNotHaveAtLeastLength<S>(this: S, length: number): S;
  /** Asserts that the string or array has this length or less. */
  shouldHaveAtMostLength<S>(this: S, length: number): S;
  /** Asserts that the string or array has more than this length. */
  shouldNotHaveAtMostLength<S>(this: S, length: number): S;
  /** Asserts that the string or array has a length in `[start, end]`, both ends included. */
  shouldHaveLengthInInclusiveRange<S>(this: S, start: number, end: number): S;
  /**
   * Asserts that the string or array does not have a length in `[start, end]`, both ends included.
   */
  shouldNotHaveLengthInInclusiveRange<S>(this: S, start: number, end: number): S;
  /**
   * Asserts that the string or array has a length in `[start, end)`, which includes its start and
   * excludes its end.
   */
  shouldHaveLengthInExclusiveRange<S>(this: S, start: number, end: number): S;
  /**
   * Asserts that the string or array does not have a length in `[start, end)`, which includes its
   * start and excludes its end.
   */
  shouldNotHaveLengthInExclusiveRange<S>(this: S, start: number, end: number): S;
}

export const lengthMethods: Table<LengthAssertions> = {
  haveLength,
  haveAtLeastLength,
  haveAtMostLength,
  haveLengthInInclusiveRange,
  haveLengthInExclusiveRange,
};
