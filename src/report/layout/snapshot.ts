import { isSameClass } from "../../equality/classes.js";
import { isIndex, visibleKeys } from "../../equality/keys.js";
import { attempt, isObject, ownValue, prototypeOf } from "../../runtime/values.js";
import { print } from "../printing/print.js";

const MAX_SIZE = 400;
const SIZE_OF_A_VALUE = 10;

/**
 * A stand-in that any runner can clone, serialise and print: a copy of small JSON data, and the
 * printed text of anything else.
 */
export function snapshot(value: unknown): unknown {
  if (value === undefined || typeof value === "number") return value;
  let room = MAX_SIZE;

  function copy(part: unknown): unknown {
    room -= SIZE_OF_A_VALUE + (typeof part === "string" ? part.length : 0);
    if (room < 0 || !isJson(part, room)) throw new RangeError("not small JSON data");
    if (!isObject(part)) return part;
    const keys = visibleKeys(part);
    if (Array.isArray(part)) return keys.map((key) => copy(ownValue(part, key)));
    return Object.fromEntries(keys.map((key) => [copy(key), copy(ownValue(part, key))])) as unknown;
  }

  const copied = attempt(() => copy(value));
  return copied.threw ? print(value) : copied.value;
}

/** Whether JSON keeps all of a value's own level. */
function isJson(value: unknown, maxLength: number): boolean {
  if (!isObject(value)) {
    return value === null || ["string", "boolean"].includes(typeof value) || Number.isFinite(value);
  }
  if (!Array.isArray(value)) return isSameClass(prototypeOf(value), Object.prototype);
  if (value.length > maxLength || !isSameClass(prototypeOf(value), Array.prototype)) return false;
  const keys = visibleKeys(value);
  return keys.length === value.length && keys.every(isIndex);
}
