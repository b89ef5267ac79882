import { marked, type Definition } from "./definition.js";

interface Luxon {
  readonly invalidReason: string | null;
  readonly locale: string;
  readonly numberingSystem: string;
  readonly outputCalendar?: string;
  readonly zone?: { readonly type: string; readonly name: string };
  toISO(): string | null;
  toObject(): Record<string, number>;
}

interface Moment {
  valueOf(): number;
  isValid(): boolean;
  toISOString(keepOffset?: boolean): string | null;
  locale(): string;
  isLocal?(): boolean;
  tz?(): string | undefined;
}

/** The values of luxon and moment, without their caches or the input that they were made from. */
export function dateTypes(): Definition[] {
  const settings = ({ invalidReason, locale, numberingSystem }: Luxon): object => ({
    invalidReason,
    locale,
    numberingSystem,
  });
  const iso = (value: Moment): string => (value.isValid() && value.toISOString(true)) || "invalid";
  return [
    marked<Luxon>("toISO setZone weekNumber invalidReason", {
      content: (time) => ({
        time: time.toISO(),
        zone: time.invalidReason ? null : `${time.zone?.name} (${time.zone?.type})`,
        outputCalendar: time.outputCalendar,
        ...settings(time),
      }),
      print: (time) => `DateTime(${time.toISO() ?? "invalid"})`,
    }),
    marked<Luxon>("toISO shiftTo mapUnits invalidReason", {
      content: (duration) => ({
        ...Object.fromEntries(
          Object.entries(duration.toObject()).filter(([, amount]) => amount !== 0),
        ),
        ...settings(duration),
      }),
      print: (duration) => `Duration(${duration.toISO() ?? "invalid"})`,
    }),
    marked<Moment>("creationData utcOffset isLocal localeData", {
      content: (time) => ({
        time: iso(time),
        isLocal: time.isLocal?.(),
        zone: time.tz?.(),
        locale: time.locale(),
      }),
      print: (time) => `Moment(${iso(time)})`,
    }),
    marked<Moment>("humanize asMilliseconds localeData isValid", {
      content: (duration) => ({
        length: iso(duration),
        milliseconds: duration.valueOf() + 0,
        locale: duration.locale(),
      }),
      print: (duration) => `Duration(${iso(duration)})`,
    }),
  ];
}
