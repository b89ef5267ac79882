import { visibleKeys } from "../equality/anatomy.js";
import { isSameClass } from "../equality/classes.js";
import { attempt, isObject, ownValue, prototypeOf } from "../runtime/values.js";
import { print } from "./print.js";

const MAX_SIZE = 400;
const SIZE_OF_A_VALUE = 10;
const NOT_PLAIN = Symbol();

/**
 * A stand-in that any runner can clone, serialise and print: a copy of small JSON data, and the
 * printed text of anything else.
 */
export function snapshot(value: unknown): unknown {
  if (value === undefined || typeof value === "number") return value;
  let room = MAX_SIZE;

  function copy(part: unknown): unknown {
    room -= SIZE_OF_A_VALUE + (typeof part === "string" ? part.length : 0);
    if (room < 0) return NOT_PLAIN;
    if (!isObject(part)) {
      const isJson =
        part === null || ["string", "boolean"].includes(typeof part) || Number.isFinite(part);
      return isJson ? part : NOT_PLAIN;
    }
    const isList = Array.isArray(part);
    if (!isSameClass(prototypeOf(part), isList ? Array.prototype : Object.prototype))
      return NOT_PLAIN;
    if (isList && part.length > room) return NOT_PLAIN;
    const entries: [unknown, unknown][] = [];
    for (const key of visibleKeys(part)) {
      const entry: [unknown, unknown] = [isList ? key : copy(key), copy(ownValue(part, key))];
      if (entry.includes(NOT_PLAIN)) return NOT_PLAIN;
      entries.push(entry);
    }
    if (!isList) return Object.fromEntries(entries);
    return entries.length === part.length ? entries.map(([, element]) => element) : NOT_PLAIN;
  }

  const copied = attempt(() => copy(value));
  return copied.threw || copied.value === NOT_PLAIN ? print(value) : copied.value;
}
