import { Comparer } from "../equality/comparer.js";
import { isKind, isMap } from "../equality/kinds.js";
import { MemberSearch } from "../equality/members.js";
import { projectRules } from "../equality/rules.js";
import { isCollection, membersOf } from "../matchers/collections/members.js";
import { hasField } from "../matchers/objects/patterns.js";
import { canHaveProperties, isPropertyKey, type Indexed } from "../runtime/values.js";

/** A part of a value that may be `undefined` and still be there. */
export type Part = { readonly value: unknown } | undefined;

/** A Map's value, a collection's member by position, or a field. */
export function partAt(owner: unknown, key: unknown): Part {
  if (owner === null || owner === undefined) return undefined;
  if (isMap(owner)) {
    if (owner.has(key)) return { value: owner.get(key) };
    const index = new MemberSearch(false, new Comparer(projectRules())).indexOf(
      [...owner.keys()],
      key,
    );
    return index < 0 ? undefined : { value: [...owner.values()][index] };
  }
  if (!isPropertyKey(key)) return undefined;
  const fields = (
    typeof key === "number" && isCollection(owner) ? membersOf(owner) : Object(owner)
  ) as Indexed;
  return hasField(fields, key) ? { value: fields[key] } : undefined;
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
