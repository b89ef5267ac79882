import { beCloseTo, type TimeTolerance } from "../matchers/numbers/closeness.js";
import {
  beALeapYear,
  beAValidDate,
  beOnSameDateAs,
  haveDay,
  haveMonth,
  haveSameDayOfMonthAs,
  haveSameMonthOfYearAs,
  haveSameYearAs,
  haveYear,
} from "../matchers/dates/dates.js";
import type { ZoneOptions } from "../matchers/dates/calendar.js";
import type { Receiver } from "../types/receiver.js";
import type { Table } from "./table.js";

/** Methods for Dates. */
export interface DateAssertions {
  /** Asserts that the Date is in this year, read in UTC unless a `timeZone` is given. */
  shouldHaveYear<S>(this: Receiver<S>, year: number, options?: ZoneOptions): S;
  /** Asserts that the Date is not in this year, read in UTC unless a `timeZone` is given. */
  shouldNotHaveYear<S>(this: Receiver<S>, year: number, options?: ZoneOptions): S;
  /**
   * Asserts that the Date is in this month, from 1 to 12, read in UTC unless a `timeZone` is given.
   */
  shouldHaveMonth<S>(this: Receiver<S>, month: number, options?: ZoneOptions): S;
  /**
   * Asserts that the Date is not in this month, from 1 to 12, read in UTC unless a `timeZone` is
   * given.
   */
  shouldNotHaveMonth<S>(this: Receiver<S>, month: number, options?: ZoneOptions): S;
  /**
   * Asserts that the Date is on this day of the month, read in UTC unless a `timeZone` is given.
   */
  shouldHaveDay<S>(this: Receiver<S>, day: number, options?: ZoneOptions): S;
  /**
   * Asserts that the Date is not on this day of the month, read in UTC unless a `timeZone` is
   * given.
   */
  shouldNotHaveDay<S>(this: Receiver<S>, day: number, options?: ZoneOptions): S;
  /**
   * Asserts that the Date is in the same year as the other, read in UTC unless a `timeZone` is
   * given.
   */
  shouldHaveSameYearAs<S>(this: Receiver<S>, other: Date, options?: ZoneOptions): S;
  /**
   * Asserts that the Date is not in the same year as the other, read in UTC unless a `timeZone` is
   * given.
   */
  shouldNotHaveSameYearAs<S>(this: Receiver<S>, other: Date, options?: ZoneOptions): S;
  /**
   * Asserts that the Date is in the same month as the other, of any year, read in UTC unless a
   * `timeZone` is given.
   */
  shouldHaveSameMonthOfYearAs<S>(this: Receiver<S>, other: Date, options?: ZoneOptions): S;
  /**
   * Asserts that the Date is not in the same month as the other, of any year, read in UTC unless a
   * `timeZone` is given.
   */
  shouldNotHaveSameMonthOfYearAs<S>(this: Receiver<S>, other: Date, options?: ZoneOptions): S;
  /**
   * Asserts that the Date is on the same day as the other, of any month, read in UTC unless a
   * `timeZone` is given.
   */
  shouldHaveSameDayOfMonthAs<S>(this: Receiver<S>, other: Date, options?: ZoneOptions): S;
  /**
   * Asserts that the Date is not on the same day as the other, of any month, read in UTC unless a
   * `timeZone` is given.
   */
  shouldNotHaveSameDayOfMonthAs<S>(this: Receiver<S>, other: Date, options?: ZoneOptions): S;
  /**
   * Asserts that the Date has the same year, month and day as the other, read in UTC unless a
   * `timeZone` is given.
   */
  shouldBeOnSameDateAs<S>(this: Receiver<S>, other: Date, options?: ZoneOptions): S;
  /**
   * Asserts that the Date does not have the same year, month and day as the other, read in UTC
   * unless a `timeZone` is given.
   */
  shouldNotBeOnSameDateAs<S>(this: Receiver<S>, other: Date, options?: ZoneOptions): S;
  /** Asserts that the Date is in a leap year, read in UTC unless a `timeZone` is given. */
  shouldBeALeapYear<S>(this: Receiver<S>, options?: ZoneOptions): S;
  /** Asserts that the Date is not in a leap year, read in UTC unless a `timeZone` is given. */
  shouldNotBeALeapYear<S>(this: Receiver<S>, options?: ZoneOptions): S;
  /** Asserts that the Date holds an instant. */
  shouldBeAValidDate<S>(this: Receiver<S>): S;
  /** Asserts that the Date is an invalid one. */
  shouldNotBeAValidDate<S>(this: Receiver<S>): S;
  /** Asserts that the Date is at most this many milliseconds from the expected one. */
  shouldBeCloseTo<S>(this: Receiver<S>, expected: Date, tolerance: TimeTolerance): S;
  /** Asserts that the Date is more than this many milliseconds from the expected one. */
  shouldNotBeCloseTo<S>(this: Receiver<S>, expected: Date, tolerance: TimeTolerance): S;
}

export const dateMethods: Table<DateAssertions> = {
  haveYear,
  haveMonth,
  haveDay,
  haveSameYearAs,
  haveSameMonthOfYearAs,
  haveSameDayOfMonthAs,
  beOnSameDateAs,
  beALeapYear,
  beAValidDate,
  beCloseTo,
};
