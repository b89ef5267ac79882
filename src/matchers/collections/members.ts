import { domain } from "../../core/domain.js";
import { mistake, wrongType } from "../../core/mistakes.js";
import { isTypedArray } from "../../equality/binary.js";
import { isKind, isMap, isSet } from "../../equality/kinds.js";
import { grouped } from "../../report/printing/words.js";
import { shared } from "../../runtime/shared.js";
import { attempt, isObject, type Attempt, type Indexed } from "../../runtime/values.js";
import type { Collection } from "../../types/values.js";

/** Arrays, Sets, Maps and typed arrays know their size, and may be larger. */
const MAX_MEMBERS = 5_000_000;

export function isCollection(value: unknown): value is Collection {
  if (Array.isArray(value)) return true;
  const isIterable = isObject(value) && typeof (value as Indexed)[Symbol.iterator] === "function";
  // A boxed string would pass for a list of characters.
  return isIterable && !isKind(value, "box");
}

export const aCollection = domain<Collection>("a collection", isCollection);
export const aStringOrCollection = domain<string | Collection>(
  "a string or a collection",
  (value) => typeof value === "string" || isCollection(value),
);

/** What each iterator gave, for the assertions that come after it is used up. */
const alreadyRead = shared("iterators", () => new WeakMap<object, Attempt<unknown[]>>());

/** The members in order. A hole in an array is `undefined`, as it is to `for…of`. */
export function membersOf(
  collection: Collection,
  name: string = "the subject",
): ArrayLike<unknown> {
  if (Array.isArray(collection) || isTypedArray(collection)) return collection;
  if (isSet(collection) || isMap(collection)) return [...collection];
  const iterator = collection[Symbol.iterator]();
  let read = attempt(() => drain(iterator, name));
  if (!read.threw && read.value.length === 0) read = alreadyRead.get(iterator) ?? read;
  alreadyRead.set(iterator, read);
  if (read.threw) throw read.error;
  return read.value;
}

export function sizeOf(collection: Collection, name?: string): number {
  if (Array.isArray(collection)) return collection.length;
  return isSet(collection) || isMap(collection)
    ? collection.size
    : membersOf(collection, name).length;
}

/** The members of an argument. A string is refused: its characters are rarely what was meant. */
export function requireMembers(name: string, value: unknown): unknown[] {
  if (!isCollection(value)) {
    throw wrongType(name, "an array or another iterable that is not a string", value);
  }
  return Array.from(membersOf(value, `the argument "${name}"`));
}

function drain(iterator: Iterator<unknown>, name: string): unknown[] {
  const members: unknown[] = [];
  for (const member of { [Symbol.iterator]: () => iterator }) {
    if (members.push(member) > MAX_MEMBERS) {
      const limit = `more than ${grouped(MAX_MEMBERS)} members, and may be endless`;
      throw mistake(
        `The iterable given as ${name} has ${limit}. Assert on a part of it.`,
        RangeError,
      );
    }
  }
  return members;
}
