import { mistake, outOfRange, wrongType } from "../../core/mistakes.js";
import { isDate } from "../../equality/kinds.js";
import { print } from "../../report/printing/print.js";
import { isObject } from "../../runtime/values.js";
import { isValidDate } from "../values/domains.js";
import { ORDERABLE, type Scale } from "./scale.js";
import { scaleOf } from "./scales.js";

/** The scale of a bound. */
export function requireOrderable(name: string, value: unknown): Scale {
  const scale = scaleOf(value);
  if (scale?.includes(value)) return scale;
  if (scale) throw outOfRange(name, "a valid value, with a place in its order", value);
  if (typeof value === "number" || isDate(value)) throw outOfRange(name, ORDERABLE, value);
  const ownOrder = "a value with an order (give its type a compare with defineType)";
  throw wrongType(name, isObject(value) ? ownOrder : ORDERABLE, value);
}

export function requireValidDate(name: string, value: unknown): void {
  if (isValidDate(value)) return;
  throw (isDate(value) ? outOfRange : wrongType)(name, "a valid Date", value);
}

/** A checked range. Its start is always in it. */
export class Range {
  readonly scale: Scale;

  constructor(
    private readonly start: unknown,
    private readonly end: unknown,
    private readonly includesEnd: boolean,
  ) {
    this.scale = requireOrderable("start", start);
    if (!this.scale.includes(end)) {
      requireOrderable("end", end);
      throw wrongType("end", `${this.scale.name}, as "start" is`, end);
    }
    if (this.scale.compare(start, end) > 0) {
      throw mistake(
        `The range is reversed: the argument "start" (${print(start)}) is after "end" (${print(end)})`,
        RangeError,
      );
    }
  }

  includes(value: unknown): boolean {
    if (this.scale.compare(value, this.start) < 0) return false;
    const order = this.scale.compare(value, this.end);
    return this.includesEnd ? order <= 0 : order < 0;
  }

  toString(): string {
    return `the range [${print(this.start, 40)}, ${print(this.end, 40)}${this.includesEnd ? "]" : ")"}`;
  }
}
