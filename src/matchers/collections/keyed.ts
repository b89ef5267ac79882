import { isMap } from "../../equality/kinds.js";
import { attempt, isObject, type Indexed } from "../../runtime/values.js";

/** A Map, or a collection of its shape: Headers, FormData, an Immutable map, a cache. */
export interface Keyed<K = unknown, V = unknown> extends Iterable<readonly [K, V]> {
  has(key: never): boolean;
  get(key: never): unknown;
  keys(): Iterable<K>;
}

const METHODS = ["has", "get", "keys", Symbol.iterator] as const;

export function isKeyed(value: unknown): value is Keyed {
  // `in` comes first, since reading a key of a proxy-based mock creates it.
  if (!isObject(value) || !("get" in value)) return false;
  if (isMap(value)) return true;
  const methods = value as Indexed;
  if (!METHODS.every((name) => name in value && typeof methods[name] === "function")) return false;
  // An Immutable List or Set has all these too, but walks over values, not entries.
  return methods[Symbol.iterator] !== methods.values && startsWithEntry(value as unknown as Keyed);
}

/** Whether the collection itself knows the key, as Headers know a name in any case. */
export function holdsKey(keyed: Keyed, key: unknown): boolean {
  // A cache has `peek` because its other look-ups count as a use.
  if (!("peek" in keyed)) {
    // Headers throw on a name that they could not hold.
    const asked = attempt(() => keyed.has(key as never));
    if (!asked.threw) return asked.value;
  }
  for (const held of keyed.keys()) if (held === key || Object.is(held, key)) return true;
  return false;
}

function startsWithEntry(keyed: Keyed): boolean {
  for (const member of keyed) return Array.isArray(member) && member.length === 2;
  return true;
}
