import { domain, stringsOr } from "../../core/judging/domain.js";
import { isDate, isMap, timeOf } from "../../equality/kinds.js";
import { canHaveProperties, type AnyFunction } from "../../runtime/values.js";

export const isValidDate = (value: unknown): value is Date =>
  isDate(value) && !Number.isNaN(timeOf(value));

export const aString = stringsOr<never>("a string", () => false);
export const aBoolean = domain<boolean>("a boolean", (value) => typeof value === "boolean");
export const aNumber = domain<number>("a number", (value) => typeof value === "number");
export const aNumberNotNaN = domain<number>(
  "a number",
  (value) => typeof value === "number" && !Number.isNaN(value),
);
export const aNumberOrBigInt = domain<number | bigint>(
  "a number or a bigint",
  (value) => typeof value === "number" || typeof value === "bigint",
);
export const aDate = domain<Date>("a Date", isDate);
export const aValidDate = domain<Date>("a valid Date", isValidDate);
export const aMap = domain<ReadonlyMap<unknown, unknown>>("a Map", isMap);
export const anObject = domain<object>("an object", canHaveProperties);
export const aFunction = domain<AnyFunction>("a function", (value) => typeof value === "function");
