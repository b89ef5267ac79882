import { outcomeOf } from "../../core/judging/verdict.js";
import { anatomyOf } from "../../equality/anatomy.js";
import { classFacts } from "../../equality/classes.js";
import { isIndex, visibleKeys } from "../../equality/keys.js";
import { isKind, isPlainObject } from "../../equality/kinds.js";
import { isPlainlyFull } from "../../equality/long-arrays.js";
import { STRICT, type Rules } from "../../equality/rules.js";
import { attempt, canHaveProperties, isObject, prototypeOf } from "../../runtime/values.js";
import { compare } from "../values/comparing.js";
import { isLiteral } from "./pattern-parts.js";

/** Whether the records of a pattern name all keys, or only some. */
export type Coverage = "exact" | "partial";

/** Where to look in an object that has the shape of its pattern. */
export interface Keys {
  /** How many indices to go through, from 0. */
  readonly elements: number;
  /** The other keys that the pattern names. */
  readonly named: readonly PropertyKey[];
  /** The keys of the object that the pattern should have named. */
  readonly unnamed: readonly PropertyKey[];
}

const NO_KEYS: readonly PropertyKey[] = [];

/** Gives what the value would have to be, if it is of another shape. */
export function keysOfRecord(
  value: unknown,
  pattern: object,
  coverage: Coverage,
  { ignoreClass }: Rules,
): Keys | string {
  const named = visibleKeys(pattern);
  // A partial `{}` would match any object.
  if (coverage === "partial" && named.length > 0) {
    return canHaveProperties(value) ? { elements: 0, named, unnamed: NO_KEYS } : "an object";
  }
  // A Map, a Date or a promise has no fields, yet is not what `{}` means.
  const fields = isObject(value) ? fieldsOf(value) : undefined;
  if (!fields) return "a record";
  // Nor is an instance, whose state may be hidden, unless `equal` takes it for one.
  if ((named.length === 0 || fields.length === 0) && !isPlainObject(value)) {
    if (!ignoreClass || outcomeOf(compare(value, pattern)) !== true) return "a plain record";
  }
  return { elements: 0, named, unnamed: without(fields, named) };
}

/** A record pattern reads fields, whatever a definition takes for the content. */
function fieldsOf(value: object): readonly PropertyKey[] | undefined {
  const own = isLiteral(value) ? visibleKeys(value) : NO_KEYS;
  if (own.length > 0) return own;
  const { kind, fields } = anatomyOf(value, STRICT);
  if (kind !== "defined") return kind === "record" || kind === "error" ? fields : undefined;
  if (!isKind(value, "record")) return undefined;
  const keys = visibleKeys(value);
  return keys.length > 0 ? keys : classFacts(prototypeOf(value)).getters;
}

/** A sparse array is gone through by its keys, so that it costs what its elements do. */
export function keysOfList(value: unknown[], pattern: unknown[], coverage: Coverage): Keys {
  const isExact = coverage === "exact";
  if (hasOnlyElements(pattern) && (!isExact || hasOnlyElements(value))) {
    return { elements: pattern.length, named: NO_KEYS, unnamed: NO_KEYS };
  }
  const named = visibleKeys(pattern);
  const counted = isExact ? visibleKeys(value) : Object.keys(value).filter(isIndex);
  return { elements: 0, named, unnamed: without(counted, named) };
}

export function besideElements({ named, unnamed }: Keys): Keys {
  const isOther = (key: PropertyKey): boolean => !isIndex(key);
  return { elements: 0, named: named.filter(isOther), unnamed: unnamed.filter(isOther) };
}

/** No hole and no other key. Listing the values is far quicker than making a text of each index. */
function hasOnlyElements(array: unknown[]): boolean {
  if (isPlainlyFull(array)) return true;
  const values = attempt(() => Object.values(array));
  if (values.threw || values.value.length !== array.length) return false;
  return !array.includes(undefined) && Object.getOwnPropertySymbols(array).length === 0;
}

function without(
  keys: readonly PropertyKey[],
  named: readonly PropertyKey[],
): readonly PropertyKey[] {
  if (keys.every((key, at) => key === named[at])) return NO_KEYS;
  const known = new Set(named);
  return keys.filter((key) => !known.has(key));
}
