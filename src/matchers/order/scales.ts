import { defineMatcher } from "../../core/define-matcher.js";
import type { DefinedMatcher, Phrase } from "../../core/defined-matcher.js";
import { domain, type Domain } from "../../core/domain.js";
import { mistake, outOfRange, wrongType } from "../../core/mistakes.js";
import { cannotJudge } from "../../core/verdict.js";
import { isDate } from "../../equality/kinds.js";
import { print } from "../../report/printing/print.js";
import type { Orderable } from "../../types/order.js";
import { aString, aValidDate } from "../values/domains.js";

/** Numbers and bigints share one order. NaN has no place in it. */
export const aQuantity = domain<number | bigint>(
  "a number or a bigint",
  (value) => typeof value === "bigint" || (typeof value === "number" && !Number.isNaN(value)),
);

const ORDERABLE = "a string, a number, a bigint or a valid Date";
const SCALES: readonly Domain<Orderable>[] = [aQuantity, aString, aValidDate];

/** The values that this one can be ordered against, if any. */
export function scaleOf(value: unknown): Domain<Orderable> | undefined {
  return SCALES.find((scale) => scale.includes(value));
}

/** A matcher over the values on one scale. */
export function onScale<T>(
  phrase: Phrase,
  scale: Domain<T>,
  holds: (value: T) => boolean,
): DefinedMatcher {
  return defineMatcher({
    phrase,
    judge: (value) =>
      scale.includes(value) ? holds(value) : cannotJudge(whyOffScale("it", value, scale)),
  });
}

/** To call NaN "not a number" would puzzle, since its type is number. */
export function whyOffScale(
  subject: string,
  value: unknown,
  scale: Domain<unknown> | undefined,
): string {
  return Number.isNaN(value) ? "NaN has no order" : `${subject} is not ${scale?.name ?? ORDERABLE}`;
}

export function requireOrderable(name: string, value: unknown): Domain<Orderable> {
  const scale = scaleOf(value);
  if (scale) return scale;
  const refuse = typeof value === "number" || isDate(value) ? outOfRange : wrongType;
  throw refuse(name, ORDERABLE, value);
}

export function requireValidDate(name: string, value: unknown): void {
  if (aValidDate.includes(value)) return;
  throw (isDate(value) ? outOfRange : wrongType)(name, "a valid Date", value);
}

/** A checked range. Its start is always in it. */
export class Range {
  readonly scale: Domain<Orderable>;

  constructor(
    private readonly start: Orderable,
    private readonly end: Orderable,
    private readonly includesEnd: boolean,
  ) {
    this.scale = requireOrderable("start", start);
    if (requireOrderable("end", end) !== this.scale) {
      throw wrongType("end", `${this.scale.name}, as "start" is`, end);
    }
    if (start > end) {
      throw mistake(
        `The range is reversed: the argument "start" (${print(start)}) is after "end" (${print(end)})`,
        RangeError,
      );
    }
  }

  includes(value: Orderable): boolean {
    return value >= this.start && (this.includesEnd ? value <= this.end : value < this.end);
  }

  toString(): string {
    return `the range [${print(this.start, 40)}, ${print(this.end, 40)}${this.includesEnd ? "]" : ")"}`;
  }
}
