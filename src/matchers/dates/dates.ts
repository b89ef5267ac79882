import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { requireInteger } from "../../core/mistakes.js";
import { verdict } from "../../core/judging/verdict.js";
import { print } from "../../report/printing/print.js";
import { requireValidDate } from "../order/range.js";
import { aDate, aValidDate, isValidDate } from "../values/domains.js";
import { calendarFor, type CalendarDay, type ZoneOptions } from "./calendar.js";

/** One thing that can be read off a calendar day. */
interface Reading {
  readonly name: string;
  readonly of: (day: CalendarDay) => number | string;
}

const twoDigits = (value: number): string => String(value).padStart(2, "0");
const YEAR: Reading = { name: "year", of: ({ year }) => year };
const MONTH: Reading = { name: "month", of: ({ month }) => month };
const DAY: Reading = { name: "day", of: ({ day }) => day };
const DATE: Reading = {
  name: "date",
  of: ({ year, month, day }) => `${year}-${twoDigits(month)}-${twoDigits(day)}`,
};

/**
 * Passes on a Date in this year, read in UTC unless a time zone is given.
 * @example new Date("2024-02-29T12:00Z").shouldHaveYear(2024)
 */
export function haveYear(year: number, options?: ZoneOptions): Matcher<Date> {
  requireInteger("year", year, -Infinity);
  return have(YEAR, year, options);
}

/**
 * Passes on a Date in this month, from 1 to 12, read in UTC unless a time zone is given.
 * @example new Date("2024-02-29T12:00Z").shouldHaveMonth(2)
 */
export function haveMonth(month: number, options?: ZoneOptions): Matcher<Date> {
  requireInteger("month", month, 1, 12);
  return have(MONTH, month, options);
}

/**
 * Passes on a Date on this day of the month, read in UTC unless a time zone is given.
 * @example new Date("2024-02-29T23:00Z").shouldHaveDay(1, { timeZone: "Asia/Tokyo" })
 */
export function haveDay(day: number, options?: ZoneOptions): Matcher<Date> {
  requireInteger("day", day, 1, 31);
  return have(DAY, day, options);
}

/**
 * Passes on a Date in the same year as the other.
 * @example new Date("2024-02-29").shouldHaveSameYearAs(new Date("2024-12-31"))
 */
export function haveSameYearAs(other: Date, options?: ZoneOptions): Matcher<Date> {
  return share(YEAR, other, options);
}

/**
 * Passes on a Date in the same month as the other, of any year.
 * @example new Date("2024-02-29").shouldHaveSameMonthOfYearAs(new Date("1999-02-01"))
 */
export function haveSameMonthOfYearAs(other: Date, options?: ZoneOptions): Matcher<Date> {
  return share(MONTH, other, options);
}

/**
 * Passes on a Date on the same day of the month as the other, of any month.
 * @example new Date("2024-02-29").shouldHaveSameDayOfMonthAs(new Date("1999-12-29"))
 */
export function haveSameDayOfMonthAs(other: Date, options?: ZoneOptions): Matcher<Date> {
  return share(DAY, other, options);
}

/**
 * Passes on a Date with the same year, month and day as the other.
 * @example new Date("2024-02-29T01:00Z").shouldBeOnSameDateAs(new Date("2024-02-29T23:00Z"))
 */
export function beOnSameDateAs(other: Date, options?: ZoneOptions): Matcher<Date> {
  return share(DATE, other, options);
}

/**
 * Passes on a Date in a leap year.
 * @example new Date("2024-06-01").shouldBeALeapYear()
 */
export function beALeapYear(options?: ZoneOptions): Matcher<Date> {
  const isLeap = (year: number): boolean =>
    year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return reading(
    () => "be in a leap year",
    YEAR,
    options,
    ({ year }) => isLeap(year),
  );
}

/**
 * Passes on a Date that holds an instant, unlike `new Date("nonsense")`.
 * @example new Date(0).shouldBeAValidDate()
 */
export function beAValidDate(): Matcher<Date> {
  return defineMatcher({ phrase: "be a valid date", appliesTo: aDate, judge: isValidDate });
}

function have(
  part: Reading,
  wanted: number,
  options: ZoneOptions | undefined,
): DefinedMatcher<Date> {
  return reading(
    () => `have the ${part.name} ${wanted}`,
    part,
    options,
    (day) => part.of(day) === wanted,
  );
}

function share(part: Reading, other: Date, options: ZoneOptions | undefined): DefinedMatcher<Date> {
  requireValidDate("other", other);
  const wanted = part.of(calendarFor(options).dayOf(other));
  const phrase = (): string => `have the same ${part.name} as ${print(other)} (${wanted})`;
  return reading(phrase, part, options, (day) => part.of(day) === wanted);
}

function reading(
  phrase: () => string,
  part: Reading,
  options: ZoneOptions | undefined,
  holds: (day: CalendarDay) => boolean,
): DefinedMatcher<Date> {
  const calendar = calendarFor(options);
  return defineMatcher({
    phrase,
    appliesTo: aValidDate,
    judge: (date) => {
      const day = calendar.dayOf(date);
      return verdict(holds(day), () => ({
        but: `has the ${part.name} ${part.of(day)}`,
        facts: [{ label: "read in", text: `${calendar.zoneName()} (see the option timeZone)` }],
      }));
    },
  });
}
