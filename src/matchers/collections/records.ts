import { visibleKeys } from "../../equality/keys.js";
import { isPlainObject, onlyLooksEmpty } from "../../equality/kinds.js";
import { isObject, type Indexed } from "../../runtime/values.js";

/** For the compiler, a plain record is any object that is no collection, function or promise. */
export type PlainRecord = object & {
  readonly [Symbol.iterator]?: never;
  readonly [Symbol.toStringTag]?: never;
  readonly [Symbol.hasInstance]?: never;
  readonly [Symbol.toPrimitive]?: never;
};

/** An object literal, or one without a prototype, whose own enumerable keys are all that it holds. */
export function isRecord(value: unknown): value is Indexed {
  if (isEnvironment(value)) return true;
  if (!isPlainObject(value) || Symbol.iterator in value) return false;
  // A stream of values shows none of them as keys, and neither does `Math`.
  if (Symbol.asyncIterator in value) return false;
  return !onlyLooksEmpty(value) || visibleKeys(value).length > 0;
}

/** `process.env` is used as a record, though Node gives it a nameless class. */
function isEnvironment(value: unknown): boolean {
  return isObject(value) && value === (globalThis as Partial<typeof globalThis>).process?.env;
}

/** A record keeps a number as text. */
export function asRecordKey(key: unknown): unknown {
  return typeof key === "number" ? String(key) : key;
}

export function hasRecordKey(record: object, key: unknown): boolean {
  const isKey = typeof key === "string" || typeof key === "symbol";
  return isKey && Object.prototype.propertyIsEnumerable.call(record, key);
}
