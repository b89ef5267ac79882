import { prototypeOf } from "../runtime/values.js";
import type { Anatomy } from "./anatomy.js";
import { constructorOf, isSameClass } from "./classes.js";
import type { Definition } from "./definitions/definition.js";
import type { View } from "./hidden/views.js";
import type { Step } from "./path.js";

/** Stands for the side that lacks a key. */
export const NO_KEYS = Object.freeze(Object.create(null) as object);

export function areOfOneClass(
  actual: object,
  expected: object,
  { kind, essence }: Anatomy,
): boolean {
  if (isSameClass(prototypeOf(actual), prototypeOf(expected))) return true;
  if (kind !== "defined" || !(essence as Definition).spansRealms) return false;
  return platformName(actual) === platformName(expected);
}

/** Two of one class are seen through their views. Beside another class, getters stand as fields. */
export function keysToCompare(
  actual: object,
  expected: object,
  left: Anatomy,
  right: Anatomy,
): [found: readonly PropertyKey[], wanted: readonly PropertyKey[]] {
  const byKeys =
    (!left.hidden && !right.hidden) || isSameClass(prototypeOf(actual), prototypeOf(expected));
  return byKeys ? [left.keys, right.keys] : [left.fields, right.fields];
}

/** Only a getter has a place in a path. */
export function stepInto({ form, key }: View): Step | undefined {
  return form === "getter" ? key : undefined;
}

export function haveSameKeys(left: readonly PropertyKey[], right: readonly PropertyKey[]): boolean {
  if (left.length !== right.length) return false;
  let at = 0;
  while (at < left.length && left[at] === right[at]) at++;
  if (at === left.length) return true;
  const keys = new Set(right);
  return left.every((key) => keys.has(key));
}

function platformName(value: object): unknown {
  return constructorOf(prototypeOf(value) as object)?.name ?? value;
}
