import { isOwnGetter } from "../runtime/values.js";
import type { Anatomy } from "./anatomy.js";
import { isProxy } from "./kinds.js";

const MAX_DEPTH = 5_000_000;
/** Where code makes the objects, they may never end, and each level takes memory. */
const MAX_DEPTH_THROUGH_CODE = 100_000;
const MAX_WAITING_THROUGH_CODE = 200_000;
const MIN_DEPTH = 100;

/** Thrown where getters or proxies keep making new objects, so that a walk would never end. */
export class EndlessValue extends RangeError {}

/** `waiting` is the number of objects that were met below the first levels, and not yet entered. */
export function refuseEndless(
  value: object,
  anatomy: Anatomy,
  depth: number,
  waiting: number,
): void {
  if (depth <= MIN_DEPTH) return;
  if (depth <= MAX_DEPTH_THROUGH_CODE && waiting <= MAX_WAITING_THROUGH_CODE) return;
  if (depth > MAX_DEPTH || runsCode(value, anatomy)) {
    throw new EndlessValue(`the value still goes on ${depth - 1} levels down`);
  }
}

function runsCode(value: object, { kind, hidden, keys }: Anatomy): boolean {
  return (
    kind === "defined" || !!hidden || isProxy(value) || keys.some((key) => isOwnGetter(value, key))
  );
}
