import { isObject, isOwnGetter, prototypeOf, type Indexed } from "../runtime/values.js";
import { anatomyOf, type Anatomy } from "./anatomy.js";
import { isPlain } from "./classes.js";
import { STRICT } from "./rules.js";

const MAX_DEPTH = 5_000_000;
const MAX_DEPTH_THROUGH_GETTERS = 100_000;

/** Thrown where getters or proxies keep making new objects, so that a walk would never end. */
export class EndlessValue extends RangeError {}

export function refuseEndless(value: object, anatomy: Anatomy, depth: number): void {
  if (depth <= MAX_DEPTH_THROUGH_GETTERS) return;
  const isGetter = (key: PropertyKey): boolean => isOwnGetter(value, key);
  if (depth > MAX_DEPTH || anatomy.readsGetters || anatomy.fields.some(isGetter)) {
    throw new EndlessValue(`the value still goes on ${depth - 1} levels down`);
  }
}

/**
 * Whether a getter makes a new object on each read, one that may have such a getter in turn.
 * A defensive copy of a list, a record or a date does not count: it leads to nothing new.
 */
export function makesFreshObjects(owner: object, key: PropertyKey): boolean {
  try {
    const [first, second] = [(owner as Indexed)[key], (owner as Indexed)[key]];
    if (first === second || !isObject(first) || !isObject(second)) return false;
    const [left, right] = [directContent(first), directContent(second)];
    return !left || left.some((part, index) => isObject(part) && part !== right?.[index]);
  } catch {
    // The read that compares this field reports the error.
    return false;
  }
}

function directContent(value: object): unknown[] | undefined {
  const { kind, fields, items, members, readsGetters } = anatomyOf(value, STRICT);
  if (readsGetters || (kind === "record" && !isPlain(prototypeOf(value)))) return undefined;
  const content = kind === "binary" ? [] : Array.from(items ?? members ?? []);
  return [
    ...(kind === "map" ? content.flat() : content),
    ...fields.map((key) => (value as Indexed)[key]),
  ];
}
