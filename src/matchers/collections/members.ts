import { domain, stringsOr } from "../../core/judging/domain.js";
import { mistake, wrongType } from "../../core/mistakes.js";
import { isTypedArray } from "../../equality/binary.js";
import { isKind, isMap, isSet } from "../../equality/kinds.js";
import { grouped } from "../../report/printing/words.js";
import { isObject, prototypeOf, type Indexed } from "../../runtime/values.js";
import type { Collection } from "../../types/values.js";
import { unpack } from "../objects/result-shapes.js";
import { MAX_MEMBERS, walk } from "./walking.js";

export function isCollection(value: unknown): value is Collection {
  if (Array.isArray(value)) return true;
  if (!isObject(value) || typeof (value as Indexed)[Symbol.iterator] !== "function") return false;
  // A boxed string would pass for a list of characters.
  return !isKind(value, "box");
}

export const aCollection = domain<Collection>("a collection", isCollection);
export const aStringOrCollection = stringsOr<Collection>("a string or a collection", isCollection);

/** The members in order. A hole in an array is `undefined`, as it is to `for…of`. */
export function membersOf(
  collection: Collection,
  name: string = "the subject",
): ArrayLike<unknown> & Iterable<unknown> {
  if (Array.isArray(collection)) return withinHoleLimit(collection, name);
  if (isTypedArray(collection)) return collection;
  if (isSetOrMap(collection)) return [...collection];
  if (!("size" in collection || "length" in collection) && unpack(collection)) {
    throw mistake(
      `The iterable given as ${name} is a Result, not a collection: take its value first, as that(result).shouldBeOk() does`,
    );
  }
  return walk(collection, name);
}

export function sizeOf(collection: Collection, name?: string): number {
  if (Array.isArray(collection)) return collection.length;
  return isSetOrMap(collection) ? collection.size : membersOf(collection, name).length;
}

/** The members of an argument. A string is refused: its characters are rarely what was meant. */
export function requireMembers(name: string, value: unknown): unknown[] {
  requireCollection(name, value);
  return [...membersOf(value, `the argument "${name}"`)];
}

export function requireCollection(name: string, value: unknown): asserts value is Collection {
  if (isCollection(value)) return;
  throw wrongType(name, "an array or another iterable that is not a string", value);
}

function isSetOrMap(value: object): value is ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> {
  const prototype = prototypeOf(value);
  return prototype === Set.prototype || prototype === Map.prototype || isSet(value) || isMap(value);
}

/** A length costs nothing to make, but each of its holes costs a walk time and memory. */
function withinHoleLimit(array: readonly unknown[], name: string): readonly unknown[] {
  if (array.length <= MAX_MEMBERS || !array.includes(undefined)) return array;
  for (let at = 0, holes = 0; at < array.length; at++) {
    if (at in array || ++holes <= MAX_MEMBERS) continue;
    throw mistake(
      `The array given as ${name} has more than ${grouped(MAX_MEMBERS)} holes. Assert on Object.values(array), which leaves them out.`,
      RangeError,
    );
  }
  return array;
}
