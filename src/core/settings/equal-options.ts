import { STRICT, type Rules } from "../../equality/rules.js";
import type { Tolerance } from "../../equality/tolerance.js";
import { isPropertyKey } from "../../runtime/values.js";
import {
  requireAmount,
  requireFlag,
  requireFunction,
  requireOptions,
  wrongType,
} from "../mistakes.js";

/** Ways to loosen `equal`. Each holds at any depth. */
export interface EqualOptions {
  /** Property keys to leave out. The keys of a Map are data, and still count. */
  readonly ignoreKeys?: readonly PropertyKey[];
  /** Compares instances of different classes by their fields. */
  readonly ignoreClass?: boolean;
  /** Takes a missing key for one whose value is `undefined`. */
  readonly ignoreUndefined?: boolean;
  /** Compares arrays as bags: the same members, as often, in any order. */
  readonly ignoreOrder?: boolean;
  /** How far apart numbers may be. A bare number is an absolute tolerance. */
  readonly tolerance?: number | Tolerance;
  /** Decides on a pair of values, or returns `undefined` to leave it to the usual rule. */
  readonly using?: (actual: unknown, expected: unknown) => boolean | undefined;
}

const FLAGS = ["ignoreClass", "ignoreUndefined", "ignoreOrder"] as const;
const LIMITS = ["absolute", "relative", "ulps"] as const;

/** Checks options, and lays them over the rules that hold without them. */
export function toRules(options: EqualOptions, base: Rules, name: string = "options"): Rules {
  requireOptions(name, options, [...FLAGS, "ignoreKeys", "tolerance", "using"]);
  const { ignoreKeys, tolerance, using } = options;
  const rules = { ...base };
  for (const flag of FLAGS) {
    if (options[flag] !== undefined) rules[flag] = requireFlag(flag, options[flag]);
  }
  if (ignoreKeys !== undefined) rules.ignoreKeys = toKeys(ignoreKeys);
  if (tolerance !== undefined) rules.tolerance = toTolerance(tolerance);
  if (using !== undefined) requireFunction("using", (rules.using = using));
  return Object.values(rules).some(Boolean) ? rules : STRICT;
}

function toTolerance(tolerance: number | Tolerance): Tolerance {
  if (typeof tolerance === "number") requireAmount("tolerance", tolerance);
  else requireTolerance(tolerance);
  return typeof tolerance === "number" ? { absolute: tolerance } : tolerance;
}

export function requireTolerance(tolerance: unknown): asserts tolerance is Tolerance {
  // Jest's second argument counts digits, so a bare number would mean one thing and do another.
  if (typeof tolerance === "number") {
    throw wrongType("tolerance", "an object such as { absolute: 0.01 }", tolerance);
  }
  requireOptions("tolerance", tolerance, LIMITS);
  const given = LIMITS.filter((limit) => (tolerance as Tolerance)[limit] !== undefined);
  if (given.length === 0) {
    throw wrongType("tolerance", `an object with one of ${LIMITS.join(", ")}`, tolerance);
  }
  for (const limit of given) requireAmount(`tolerance.${limit}`, (tolerance as Tolerance)[limit]);
}

function toKeys(keys: readonly PropertyKey[]): Set<PropertyKey> {
  if (!Array.isArray(keys) || !keys.every(isPropertyKey)) {
    throw wrongType("ignoreKeys", "an array of property keys", keys);
  }
  return new Set(keys.map((key: PropertyKey) => (typeof key === "number" ? String(key) : key)));
}
