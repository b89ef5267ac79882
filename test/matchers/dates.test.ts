import test from "ava";
import { runInNewContext } from "node:vm";
import {
  beALeapYear,
  beAValidDate,
  beCloseTo,
  beOnSameDateAs,
  haveDay,
  haveMonth,
  haveSameDayOfMonthAs,
  haveSameMonthOfYearAs,
  haveSameYearAs,
  haveYear,
} from "../../src/index.js";
import { lines } from "../support/failures.js";
import {
  checkMistake,
  checkVerdicts,
  mustBe,
  negatedMessage,
  plainMessage,
} from "../support/verdicts.js";

// Far from UTC, so that a reading in the wrong zone shows.
process.env.TZ = "Pacific/Auckland";

const dates = (...texts) => texts.map((text) => new Date(text));
const NEW_YEARS_EVE = new Date("2023-12-31T23:30Z");
const INVALID = new Date(NaN);
const SAME_FIELD = [haveSameYearAs, haveSameMonthOfYearAs, haveSameDayOfMonthAs, beOnSameDateAs];

function checkDay(t, instant, timeZone, [year, month, day]) {
  const passes = [new Date(instant)];
  checkVerdicts(t, haveYear(year, { timeZone }), { passes });
  checkVerdicts(t, haveMonth(month, { timeZone }), { passes });
  checkVerdicts(t, haveDay(day, { timeZone }), { passes });
}

test("a date is read in UTC unless a zone is named", (t) => {
  checkVerdicts(t, haveYear(2023), {
    passes: [NEW_YEARS_EVE],
    fails: dates("2024-01-01", "2022-12-31"),
  });
  checkDay(t, NEW_YEARS_EVE, undefined, [2023, 12, 31]);
  checkDay(t, NEW_YEARS_EVE, "UTC", [2023, 12, 31]);
  checkDay(t, NEW_YEARS_EVE, "Asia/Tokyo", [2024, 1, 1]);
  checkDay(t, NEW_YEARS_EVE, "local", [2024, 1, 1]);
});

test("a day turns at the zone's own midnight", (t) => {
  const midnights = [
    ["America/New_York", "2024-01-02T05:00Z", 2024, 1],
    ["America/New_York", "2024-07-02T04:00Z", 2024, 7],
    ["Asia/Kathmandu", "2024-01-01T18:15Z", 2024, 1],
    ["Pacific/Kiritimati", "2024-01-01T10:00Z", 2024, 1],
    ["Africa/Monrovia", "1970-01-02T00:44:30Z", 1970, 1],
  ];
  for (const [zone, midnight, year, month] of midnights) {
    checkDay(t, Date.parse(midnight) - 1, zone, [year, month, 1]);
    checkDay(t, midnight, zone, [year, month, 2]);
  }
});

test("a zone reads years before the common era, and the first and last Date", (t) => {
  checkDay(t, "-000044-03-15T12:00Z", "Europe/Rome", [-44, 3, 15]);
  checkDay(t, 8.64e15, "Asia/Tokyo", [275760, 9, 13]);
  checkDay(t, -8.64e15, "America/New_York", [-271821, 4, 19]);
});

test("a failure names the zone and the option", (t) => {
  const message = (zone) =>
    lines(
      "it should have the day 31, but has the day 1",
      "  but was: Date(2023-12-31T23:30:00.000Z)",
      `  read in: ${zone} (see the option timeZone)`,
    );
  t.is(
    plainMessage(t, NEW_YEARS_EVE, haveDay(31, { timeZone: "Asia/Tokyo" })),
    message("Asia/Tokyo"),
  );
  t.is(
    plainMessage(t, NEW_YEARS_EVE, haveDay(31, { timeZone: "local" })),
    message("the local zone, Pacific/Auckland"),
  );
});

test("each haveSame matcher compares its one field, and beOnSameDateAs all three", (t) => {
  const other = new Date("2024-01-12T12:00Z");
  const [year, month, day] = dates("2025-01-12", "2024-02-12", "2024-01-13");
  checkVerdicts(t, haveSameYearAs(other), { passes: [month, day], fails: [year] });
  checkVerdicts(t, haveSameMonthOfYearAs(other), { passes: [year, day], fails: [month] });
  checkVerdicts(t, haveSameDayOfMonthAs(other), { passes: [year, month], fails: [day] });
  checkVerdicts(t, beOnSameDateAs(other), {
    passes: dates("2024-01-12T00:00Z", "2024-01-12T23:59:59.999Z"),
    fails: [year, month, day, new Date("2024-11-02")],
  });
});

test("both dates of a comparison are read in the zone", (t) => {
  const [before, after] = dates("2023-12-31T10:00Z", "2024-01-01T01:00Z");
  for (const matcher of SAME_FIELD) {
    checkVerdicts(t, matcher(NEW_YEARS_EVE), { passes: [before], fails: [after] });
    checkVerdicts(t, matcher(NEW_YEARS_EVE, { timeZone: "Asia/Tokyo" }), {
      passes: [after, NEW_YEARS_EVE],
      fails: [before],
    });
  }
});

test("leap years follow the Gregorian rule", (t) => {
  checkVerdicts(t, beALeapYear(), {
    passes: dates("2024", "2000", "1996"),
    fails: dates("2023", "2022", "1900", "2100", "2200"),
  });
  checkVerdicts(t, beALeapYear({ timeZone: "Asia/Tokyo" }), { passes: [NEW_YEARS_EVE] });
});

test("an invalid Date fails beAValidDate, and no other matcher can judge it", (t) => {
  const strangers = [0, "2024-01-01", Object.create(Date.prototype)];
  checkVerdicts(t, beAValidDate(), {
    passes: [new Date(0), runInNewContext("new Date(0)")],
    fails: [INVALID],
    cannotJudge: strangers,
  });
  const matchers = [
    haveYear(1970),
    haveMonth(1),
    haveDay(1),
    beALeapYear(),
    beCloseTo(new Date(0), { milliseconds: 1 }),
    ...SAME_FIELD.map((matcher) => matcher(new Date(0))),
  ];
  for (const matcher of matchers)
    checkVerdicts(t, matcher, { cannotJudge: [INVALID, ...strangers] });
});

test("closeness in time is inclusive, on both sides", (t) => {
  checkVerdicts(t, beCloseTo(new Date(100), { milliseconds: 5 }), {
    passes: dates(95, 100, 105),
    fails: dates(94, 106),
  });
  checkVerdicts(t, beCloseTo(new Date(100), { milliseconds: 0 }), {
    passes: dates(100),
    fails: dates(99, 101),
  });
  t.regex(
    negatedMessage(t, new Date(0), beCloseTo(new Date(0), { milliseconds: 5 })),
    /, but is that very instant\n/,
  );
});

test("a field outside the calendar is a mistake", (t) => {
  const refuses = (make, Kind, ...message) =>
    checkMistake(t, NEW_YEARS_EVE, make, Kind, mustBe(...message));
  for (const month of [0, 13, 1.5])
    refuses(() => haveMonth(month), RangeError, "month", "a whole number from 1 to 12", month);
  for (const day of [0, 32])
    refuses(() => haveDay(day), RangeError, "day", "a whole number from 1 to 31", day);
  refuses(() => haveYear(2023.5), RangeError, "year", "a whole number", "2023.5");
  refuses(() => haveYear("2023"), TypeError, "year", "a number", '"2023"');
});

test("another date that is none, or invalid, is a mistake", (t) => {
  for (const matcher of SAME_FIELD) {
    checkMistake(
      t,
      NEW_YEARS_EVE,
      () => matcher("2023"),
      TypeError,
      mustBe("other", "a valid Date", '"2023"'),
    );
    checkMistake(
      t,
      NEW_YEARS_EVE,
      () => matcher(INVALID),
      RangeError,
      mustBe("other", "a valid Date", "Date(invalid)"),
    );
  }
  checkMistake(
    t,
    NEW_YEARS_EVE,
    () => beCloseTo(INVALID, { milliseconds: 1 }),
    RangeError,
    mustBe("expected", "a valid Date", "Date(invalid)"),
  );
});

test("an unknown zone or option is a mistake", (t) => {
  const refuses = (options, Kind, ...message) =>
    checkMistake(t, NEW_YEARS_EVE, () => haveDay(1, options), Kind, mustBe(...message));
  refuses(
    { timeZone: "Mars/Olympus" },
    RangeError,
    "timeZone",
    'an IANA time zone or "local"',
    '"Mars/Olympus"',
  );
  refuses({ timeZone: 9 }, TypeError, "timeZone", "a string", "9");
  const options = "an object with no keys but timeZone";
  refuses({ timezone: "UTC" }, TypeError, "options", options, '{ timezone: "UTC" }');
  refuses("UTC", TypeError, "options", options, '"UTC"');
  refuses(new Map(), TypeError, "options", options, "Map {}");
  refuses(INVALID, TypeError, "options", options, "Date(invalid)");
  refuses([], TypeError, "options", options, "[]");
});

test("closeness in time needs its tolerance, in milliseconds", (t) => {
  const refuses = (tolerance, Kind, ...message) =>
    checkMistake(
      t,
      NEW_YEARS_EVE,
      () => beCloseTo(NEW_YEARS_EVE, tolerance),
      Kind,
      mustBe(...message),
    );
  refuses(
    undefined,
    TypeError,
    "tolerance",
    "an object such as { milliseconds: 100 }",
    "undefined",
  );
  refuses(5, TypeError, "tolerance", "an object such as { milliseconds: 100 }", "5");
  refuses(
    { seconds: 1 },
    TypeError,
    "tolerance",
    "an object with no keys but milliseconds",
    "{ seconds: 1 }",
  );
  refuses({}, TypeError, "tolerance.milliseconds", "a number", "undefined");
  refuses(
    { milliseconds: -1 },
    RangeError,
    "tolerance.milliseconds",
    "a finite number, 0 or more",
    "-1",
  );
});
