import { Comparer } from "../equality/comparer.js";
import { isKind, isMap } from "../equality/kinds.js";
import { projectRules } from "../equality/rules.js";
import { isFoundAsItIs } from "../equality/same-members.js";
import { isKeyed, valueUnder, type Keyed } from "../matchers/collections/keyed.js";
import { isCollection, membersOf } from "../matchers/collections/members.js";
import { hasField } from "../matchers/objects/has-field.js";
import { canHaveProperties, isPropertyKey, type Indexed } from "../runtime/values.js";

/** A part of a value that may be `undefined` and still be there. */
export type Part = { readonly value: unknown } | undefined;

/** A value under a key, a collection's member by position, or a field. */
export function partAt(owner: unknown, key: unknown): Part {
  if (owner === null || owner === undefined) return undefined;
  if (!isKeyed(owner)) return fieldAt(owner, key);
  // Beyond a Map, a position or a field comes first. A method does not: "sort" is a likely key.
  const field = isMap(owner) ? undefined : fieldAt(owner, key);
  if (field && typeof field.value !== "function") return field;
  return valueUnder(owner, key) ?? valueUnderEqual(owner, key) ?? field;
}

/** A collection's keys or values, or an object's own enumerable ones. */
export function listOf(owner: unknown, side: "keys" | "values"): Part {
  if (!canHaveProperties(owner)) return undefined;
  if (!isCollection(owner)) {
    // A promise or a WeakMap shows no keys, yet is not empty.
    if (isKind(owner, "opaque")) return undefined;
    return { value: side === "keys" ? Object.keys(owner) : Object.values(owner) };
  }
  const list = (owner as Partial<Record<typeof side, unknown>>)[side];
  const listed: unknown = typeof list === "function" ? list.call(owner) : undefined;
  if (isCollection(listed)) return { value: Array.from(membersOf(listed)) };
  const members = Array.from(membersOf(owner));
  return { value: side === "keys" ? [...members.keys()] : members };
}

function fieldAt(owner: unknown, key: unknown): Part {
  if (!isPropertyKey(key)) return undefined;
  const isPosition = typeof key === "number" && !Array.isArray(owner) && isCollection(owner);
  const fields = (isPosition ? membersOf(owner) : Object(owner)) as Indexed;
  return hasField(fields, key) ? { value: fields[key] } : undefined;
}

function valueUnderEqual(keyed: Keyed, key: unknown): Part {
  if (isFoundAsItIs(key)) return undefined;
  const comparer = new Comparer(projectRules());
  for (const [held, value] of keyed) if (comparer.compare(held, key)) return { value };
  return undefined;
}
