import { isSameClass } from "../../equality/classes.js";
import { isMap } from "../../equality/kinds.js";
import { isPair } from "../../equality/members.js";
import { attempt, isObject, prototypeOf, type Indexed } from "../../runtime/values.js";
import type { Keyed } from "../../types/values.js";

export type { Keyed };

const METHODS = ["has", "get", "keys", Symbol.iterator] as const;

export function isKeyed(value: unknown): value is Keyed {
  // `in` comes first, since reading a key of a proxy-based mock creates it.
  if (!isObject(value) || !("get" in value)) return false;
  if (prototypeOf(value) === Map.prototype || isMap(value)) return true;
  const methods = value as Indexed;
  if (!METHODS.every((name) => name in value && typeof methods[name] === "function")) return false;
  // An Immutable List or Set has all these too, but walks over values, not entries.
  if (methods[Symbol.iterator] === methods.values) return false;
  for (const first of value as unknown as Keyed) return isPair(first);
  return true;
}

/** Whether the collection itself knows the key, as Headers know a name in any case. */
export function holdsKey(keyed: Keyed, key: unknown): boolean {
  return (!isSafeToAsk(keyed) && listedEntry(keyed, key) !== undefined) || asks(keyed, key);
}

/** What the collection's own `get` gives for a key that is there, without its side effects. */
export function valueUnder(keyed: Keyed, key: unknown): { readonly value: unknown } | undefined {
  const entry = isSafeToAsk(keyed) ? undefined : listedEntry(keyed, key);
  if (entry) return { value: entry[1] };
  return asks(keyed, key) ? { value: keyed.get(key as never) } : undefined;
}

/** Whether `has` and `get` are known to change nothing. To a cache, they may count as a use. */
export function isSafeToAsk(keyed: Keyed): boolean {
  return (
    (keyed.get === Map.prototype.get && keyed.has === Map.prototype.has) ||
    isSameClass(prototypeOf(keyed), Map.prototype) ||
    hasTextKeys(keyed) ||
    "@@__IMMUTABLE_KEYED__@@" in keyed ||
    "isMobXObservableMap" in keyed
  );
}

/** Headers, URLSearchParams and FormData, whose keys are names that may repeat. */
export function hasTextKeys(keyed: Keyed): boolean {
  return "append" in keyed;
}

function asks(keyed: Keyed, key: unknown): boolean {
  if (!hasTextKeys(keyed)) return keyed.has(key as never);
  // They would turn anything into a name, and Headers throw on one that they could not hold.
  if (typeof key !== "string" && typeof key !== "number") return false;
  const asked = attempt(() => keyed.has(key as never));
  return !asked.threw && asked.value;
}

function listedEntry(keyed: Keyed, key: unknown): readonly [unknown, unknown] | undefined {
  for (const entry of keyed) if (entry[0] === key || Object.is(entry[0], key)) return entry;
  return undefined;
}
