import { timeOf } from "../../equality/kinds.js";
import { definitionOf } from "../../equality/definitions/registry.js";
import { isObject } from "../../runtime/values.js";
import { isValidDate } from "../values/domains.js";
import { definedScale, ownScale } from "./own-scales.js";
import type { Scale } from "./scale.js";

const byOperators = <T>(first: T, second: T): number =>
  first < second ? -1 : first > second ? 1 : 0;

/** Numbers and bigints share one order. NaN has no place in it. */
export const QUANTITIES: Scale<number | bigint> = {
  name: "a number or a bigint",
  includes: (value): value is number | bigint =>
    typeof value === "number" ? !Number.isNaN(value) : typeof value === "bigint",
  compare: byOperators,
};

const STRINGS: Scale<string> = {
  name: "a string",
  includes: (value) => typeof value === "string",
  compare: (first, second) => (first === second ? 0 : first < second ? -1 : 1),
};

const DATES: Scale<Date> = {
  name: "a valid Date",
  includes: isValidDate,
  compare: (first, second) => timeOf(first) - timeOf(second),
};

/** The scale of the value's type, if that has an order. An invalid value is not on it. */
export function scaleOf(value: unknown): Scale | undefined {
  if (typeof value === "string") return STRINGS;
  if (!isObject(value)) return QUANTITIES.includes(value) ? QUANTITIES : undefined;
  const definition = definitionOf(value);
  if (definition?.compare) return definedScale(value, definition);
  return DATES.includes(value) ? DATES : ownScale(value);
}
