import {
  isMistake,
  requireAmount,
  requireFlag,
  requireFunction,
  requireOptions,
  requireBoolean,
  wrongType,
} from "./mistakes.js";
import type { Rules } from "../equality/rules.js";
import type { Tolerance } from "../equality/tolerance.js";
import { attempt, isPropertyKey, type Attempt } from "../runtime/values.js";

/** Ways to loosen `equal`. Each holds at any depth. */
export interface EqualOptions {
  /** Property keys to leave out. The keys of a Map are data, and still count. */
  readonly ignoreKeys?: readonly PropertyKey[];
  /** Compares instances of different classes by their fields. */
  readonly ignoreClass?: boolean;
  /** Compares arrays as bags: the same members, as often, in any order. */
  readonly ignoreOrder?: boolean;
  /** How far apart numbers may be. A bare number is an absolute tolerance. */
  readonly tolerance?: number | Tolerance;
  /** Decides on a pair of values, or returns `undefined` to leave it to the usual rule. */
  readonly using?: (actual: unknown, expected: unknown) => boolean | undefined;
}

const LIMITS = ["absolute", "relative", "ulps"] as const;
const MAX_ANSWERS_KEPT = 1_000_000;
const NEGATIVE_ZERO = Symbol();

export function toRules(options: EqualOptions): Rules {
  requireOptions("options", options, [
    "ignoreKeys",
    "ignoreClass",
    "ignoreOrder",
    "tolerance",
    "using",
  ]);
  const { ignoreKeys, tolerance, using } = options;
  if (using !== undefined) requireFunction("using", using);
  if (typeof tolerance === "number") requireAmount("tolerance", tolerance);
  else if (tolerance !== undefined) requireTolerance(tolerance);
  return {
    ignoreKeys: ignoreKeys === undefined ? undefined : toKeys(ignoreKeys),
    ignoreClass: requireFlag("ignoreClass", options.ignoreClass),
    ignoreOrder: requireFlag("ignoreOrder", options.ignoreOrder),
    tolerance: typeof tolerance === "number" ? { absolute: tolerance } : tolerance,
    using,
  };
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

/** Runs one comparison. `using` is asked once for each pair, though a failure walks the values again. */
export function withUsingChecked<T>(rules: Rules, comparison: (rules: Rules) => T): T {
  const { using } = rules;
  if (!using) return comparison(rules);
  const answers = new Map<unknown, Map<unknown, Attempt<boolean | undefined>>>();
  let [kept, misuse] = [0, undefined as Error | undefined];
  const keyOf = (value: unknown): unknown => (Object.is(value, -0) ? NEGATIVE_ZERO : value);
  const ask = (actual: unknown, expected: unknown): boolean | undefined => {
    let answer = answers.get(keyOf(actual))?.get(keyOf(expected));
    if (!answer) {
      answer = attempt(() => checkAnswer(using(actual, expected)));
      if (kept++ < MAX_ANSWERS_KEPT) {
        answers.set(
          keyOf(actual),
          (answers.get(keyOf(actual)) ?? new Map<unknown, typeof answer>()).set(
            keyOf(expected),
            answer,
          ),
        );
      }
    }
    if (!answer.threw) return answer.value;
    if (isMistake(answer.error)) misuse ??= answer.error as Error;
    throw answer.error;
  };
  const result = comparison({ ...rules, using: ask });
  // The engine passes over an error if it finds a difference elsewhere. A mistake must still be seen.
  if (misuse) throw misuse;
  return result;
}

function checkAnswer(answer: unknown): boolean | undefined {
  return answer === undefined ? undefined : requireBoolean("using", answer);
}

function toKeys(keys: readonly PropertyKey[]): Set<PropertyKey> {
  if (!Array.isArray(keys) || !keys.every(isPropertyKey)) {
    throw wrongType("ignoreKeys", "an array of property keys", keys);
  }
  return new Set(keys.map((key: PropertyKey) => (typeof key === "number" ? String(key) : key)));
}
