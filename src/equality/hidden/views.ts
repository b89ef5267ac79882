import { callOn, ownValue, readQuietly, type Indexed } from "../../runtime/values.js";
import { symbolGetters, type ClassFacts } from "../classes.js";
import { entriesOf } from "../entry.js";
import type { Reach } from "./class-state.js";

/** One way to look at an instance from outside. */
export interface View {
  readonly form: "getter" | "text" | "members";
  readonly key: PropertyKey;
  readonly reach: Reach;
  /** Whether its code names a hidden field, rather than only handing the instance on. */
  readonly readsField: boolean;
  /** Whether every instance of the class has it, whatever slots it has at the moment. */
  readonly isByClass: boolean;
}

/** What a view gives where it does not apply. */
export const NOTHING: unique symbol = Symbol();

const MAX_MEMBERS = 5_000_000;

/** The keys of a class's getters, `toJSON`, `toString` and iterator, with the form of each. */
export function viewKeysOf({ getters, below }: ClassFacts): [PropertyKey, View["form"]][] {
  const isMethod = (key: PropertyKey): boolean =>
    below.some((link) => typeof ownValue(link, key) === "function");
  const methods: [PropertyKey, View["form"]][] = [
    [Symbol.iterator, "members"],
    ["toJSON", "text"],
    ["toString", "text"],
  ];
  return [
    ...[...getters, ...new Set(below.flatMap(symbolGetters))].map(
      (key): [PropertyKey, "getter"] => [key, "getter"],
    ),
    ...methods.filter(([key]) => isMethod(key)),
  ];
}

export function look(owner: object, { form, key, reach }: View): unknown {
  if (form === "members") return membersShown(owner);
  const shown = readQuietly(() => (form === "text" ? callOn(owner, key) : (owner as Indexed)[key]));
  // A method that binds itself on first use is no state.
  return reach.installs && typeof shown === "function" ? NOTHING : shown;
}

/** Such a text can still prove a difference, but no longer vouch for what it was made from. */
export function hasLostAnObject({ form }: View, shown: unknown): boolean {
  return form === "text" && typeof shown === "string" && shown.includes("[object Object]");
}

function membersShown(owner: object): unknown {
  const size = statedSize(owner);
  return size === undefined || size > MAX_MEMBERS
    ? NOTHING
    : asListed(owner, firstMembers(owner, size));
}

/** Members as they are compared and printed: those of a keyed collection are entries. */
export function asListed(owner: object, members: unknown[]): unknown[] {
  return "get" in owner && "has" in owner && "keys" in owner ? entriesOf(members) : members;
}

export function statedSize(owner: object): number | undefined {
  const size = (owner as Indexed)["size" in owner ? "size" : "length"];
  return Number.isInteger(size) && (size as number) >= 0 ? (size as number) : undefined;
}

/** An iteration may never end, so it goes no further than it must. */
export function firstMembers(iterable: object, most: number): unknown[] {
  const members: unknown[] = [];
  if (most === 0) return members;
  for (const member of iterable as Iterable<unknown>) if (members.push(member) >= most) break;
  return members;
}
