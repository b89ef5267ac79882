import { mistake } from "../../core/mistakes.js";
import { kindOf, unbox } from "../../equality/kinds.js";
import { print } from "../../report/printing/print.js";
import { isObject, prototypeOf, type Indexed } from "../../runtime/values.js";
import { requirePlainData } from "../values/expected.js";

const MAX_DEPTH_COPIED = 32;

/** What a value would be after a trip through JSON. */
export function asJsonData(expected: unknown): unknown {
  const copy = copyOfLiteral(expected, 0);
  if (copy !== undefined) return copy;
  requirePlainData("expected", expected);
  return JSON.parse(stringify(expected));
}

/** A shortcut for data that JSON holds as it is. `undefined` for anything else. */
function copyOfLiteral(value: unknown, depth: number): unknown {
  if (typeof value === "number") return Number.isFinite(value) ? value || 0 : undefined;
  if (typeof value === "string" || typeof value === "boolean" || value === null) return value;
  if (!isObject(value) || depth > MAX_DEPTH_COPIED || "toJSON" in value) return undefined;
  if (Array.isArray(value)) {
    const elements: unknown[] = [];
    for (let at = 0; at < value.length; at++) {
      if ((elements[at] = copyOfLiteral(value[at], depth + 1)) === undefined) return undefined;
    }
    return elements;
  }
  if (prototypeOf(value) !== Object.prototype || Symbol.iterator in value) return undefined;
  const record: Record<string, unknown> = {};
  for (const key of Object.keys(value)) {
    const part = copyOfLiteral((value as Indexed)[key], depth + 1);
    if (part === undefined || key === "__proto__") return undefined;
    record[key] = part;
  }
  return record;
}

/** Refuses what `JSON.stringify` would turn into something else without a word. */
function stringify(expected: unknown): string {
  return JSON.stringify(expected, function (this: Indexed, key, value: unknown) {
    // A Date has turned itself into text by now, or into null if it is invalid.
    const written = value === null ? this[key] : value;
    if (isLost(written, Array.isArray(this))) {
      throw mistake(`The argument "expected" holds ${print(written)}, which JSON cannot hold`);
    }
    return value;
  });
}

/** A key whose value is `undefined` is left out, as is usual. An element would become `null`. */
function isLost(value: unknown, isElement: boolean): boolean {
  if (isObject(value)) {
    const kind = kindOf(value);
    return kind === "box" ? isLost(unbox(value), isElement) : kind !== "record" && kind !== "array";
  }
  if (typeof value === "number") return !Number.isFinite(value);
  return value === undefined ? isElement : ["function", "symbol", "bigint"].includes(typeof value);
}
