import { outOfRange, requireOptions, requireString } from "../../core/mistakes.js";
import { attempt } from "../../runtime/values.js";

/** Where a Date's calendar fields are read. */
export interface ZoneOptions {
  /** An IANA name such as `"Europe/Berlin"`, or `"local"`. The default is UTC. */
  readonly timeZone?: string;
}

export interface CalendarDay {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export interface Calendar {
  readonly dayOf: (date: Date) => CalendarDay;
  readonly zoneName: () => string;
}

/** The Gregorian calendar repeats after this long. */
const CYCLE = { years: 400, milliseconds: 146_097 * 86_400_000 };

const UTC: Calendar = {
  dayOf: (date) => ({
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
  }),
  zoneName: () => "UTC",
};

const LOCAL: Calendar = {
  dayOf: (date) => ({ year: date.getFullYear(), month: date.getMonth() + 1, day: date.getDate() }),
  zoneName: () => `the local zone, ${new Intl.DateTimeFormat().resolvedOptions().timeZone}`,
};

// A formatter takes far longer to make than to use.
const calendars = new Map([["local", LOCAL]]);

export function calendarFor(options: ZoneOptions = {}): Calendar {
  requireOptions("options", options, ["timeZone"]);
  const { timeZone } = options;
  if (timeZone === undefined) return UTC;
  requireString("timeZone", timeZone);
  const calendar = calendars.get(timeZone) ?? namedCalendar(timeZone);
  calendars.set(timeZone, calendar);
  return calendar;
}

/** Asks Intl only for the offset, since its own years count in eras. */
function namedCalendar(timeZone: string): Calendar {
  const format = attempt(
    () => new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" }),
  );
  if (format.threw) throw outOfRange("timeZone", 'an IANA time zone or "local"', timeZone);
  const dayOf = (date: Date): CalendarDay => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(format.value.format(date)) ?? [];
    const offset = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000;
    return dayAt(date.getTime() + (sign === "+" ? offset : -offset));
  };
  return { dayOf, zoneName: () => timeZone };
}

/** An offset can carry a time past the range of a Date, so this reads it whole cycles nearer to 1970. */
function dayAt(time: number): CalendarDay {
  const cycles = Math.trunc(time / CYCLE.milliseconds);
  const day = UTC.dayOf(new Date(time - cycles * CYCLE.milliseconds));
  return { ...day, year: day.year + cycles * CYCLE.years };
}
