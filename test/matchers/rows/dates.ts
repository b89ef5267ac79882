import { BUT_WAS, plainRow, row } from "./row.js";

const LEAP_DAY = new Date("2024-02-29T12:00Z");
const OTHER_DAY = new Date("2023-11-05T12:00Z");
const READ_IN_UTC = [BUT_WAS, "read in: UTC (see the option timeZone)"];

const calendarRow = (matcher, args, phrase, onOtherDay, onLeapDay) =>
  row(
    matcher,
    args,
    [OTHER_DAY, `should ${phrase}, but has the ${onOtherDay}`, ...READ_IN_UTC],
    [LEAP_DAY, `should not ${phrase}, but has the ${onLeapDay}`, ...READ_IN_UTC],
  );

function sameFieldRow(matcher, day, field, onOtherDay, onLeapDay) {
  const phrase = `have the same ${field} as Date(${day}T00:00:00.000Z) (${onLeapDay})`;
  return calendarRow(
    matcher,
    [new Date(day)],
    phrase,
    `${field} ${onOtherDay}`,
    `${field} ${onLeapDay}`,
  );
}

const NEAR = "be within 5 milliseconds of Date(1970-01-01T00:00:00.010Z)";

export const dateRows = [
  calendarRow("haveYear", [2024], "have the year 2024", "year 2023", "year 2024"),
  calendarRow("haveMonth", [2], "have the month 2", "month 11", "month 2"),
  calendarRow("haveDay", [29], "have the day 29", "day 5", "day 29"),
  calendarRow("beALeapYear", [], "be in a leap year", "year 2023", "year 2024"),
  sameFieldRow("haveSameYearAs", "2024-11-05", "year", 2023, 2024),
  sameFieldRow("haveSameMonthOfYearAs", "2023-02-05", "month", 11, 2),
  sameFieldRow("haveSameDayOfMonthAs", "2023-11-29", "day", 5, 29),
  sameFieldRow("beOnSameDateAs", "2024-02-29", "date", "2023-11-05", "2024-02-29"),
  plainRow("beAValidDate", [], "be a valid date", { fails: new Date(NaN), passes: LEAP_DAY }),
  row(
    "beCloseTo",
    [new Date(10), { milliseconds: 5 }],
    [new Date(16), `should ${NEAR}, but is 6 milliseconds later`],
    [new Date(9), `should not ${NEAR}, but is 1 millisecond earlier`],
  ),
];
