import { attempt, isObject, prototypeOf, type Indexed } from "../../runtime/values.js";
import { anatomyOf, type Anatomy } from "../anatomy.js";
import { isPlain } from "../classes.js";
import { STRICT } from "../rules.js";
import { look } from "./views.js";

/**
 * How two reads of one view relate. A `fresh` one makes new instances, which may make more in turn.
 * A defensive copy of a list, a record or a date is `steady`: it leads to nothing new.
 */
export type Steadiness = "steady" | "fresh" | "unsteady";

const MAX_LEVELS = 3;

export function steadiness(
  first: unknown,
  second: unknown,
  levels: number = MAX_LEVELS,
): Steadiness {
  if (Object.is(first, second)) return "steady";
  if (!isObject(first) || !isObject(second)) return "unsteady";
  if (prototypeOf(first) !== prototypeOf(second)) return "unsteady";
  if (levels === 0) return "fresh";
  const [left, right] = [anatomyOf(first, STRICT), anatomyOf(second, STRICT)];
  if (left.kind === "opaque" || !Object.is(left.essence, right.essence)) return "unsteady";
  const isInstance =
    left.hidden ||
    left.kind === "defined" ||
    (left.kind === "record" && !isPlain(prototypeOf(first)));
  const [parts, again] = [partsOf(first, left), partsOf(second, right)];
  if (parts.length !== again.length) return "unsteady";
  let found: Steadiness = isInstance ? "fresh" : "steady";
  for (let at = 0; at < parts.length && found !== "unsteady"; at++) {
    // One level of an instance shows a clock or a counter, and each further one multiplies the cost.
    const inner = steadiness(parts[at], again[at], left.hidden ? 0 : levels - 1);
    if (inner !== "steady") found = inner;
  }
  return found;
}

/** Whether a getter makes a new instance on each read. */
export function makesFreshObjects(owner: object, key: PropertyKey): boolean {
  const found = attempt(() => steadiness((owner as Indexed)[key], (owner as Indexed)[key]));
  // The read that compares this field reports an error.
  return !found.threw && found.value === "fresh";
}

function partsOf(value: object, { kind, keys, items, members, hidden }: Anatomy): unknown[] {
  const content = Array.from(items ?? members ?? []);
  const seen = (hidden?.views ?? []).map((view) => attempt(() => look(value, view)));
  return [
    ...(kind === "map" ? content.flat() : content),
    ...keys.flatMap((key) => [key, (value as Indexed)[key]]),
    ...seen.map((read) => (read.threw ? undefined : read.value)),
  ];
}
