import { shared } from "../runtime/shared.js";
import type { Tolerance } from "./tolerance.js";

/** The options of one comparison, checked and ready for use. */
export interface Rules {
  readonly ignoreKeys: ReadonlySet<PropertyKey> | undefined;
  readonly ignoreClass: boolean;
  readonly ignoreUndefined: boolean;
  readonly ignoreOrder: boolean;
  readonly tolerance: Tolerance | undefined;
  readonly using: ((actual: unknown, expected: unknown) => boolean | undefined) | undefined;
  /** The matchers that stand in the expected value, if there are any. */
  readonly standIns: StandIns | undefined;
}

/** The engine knows no matcher. It only asks this about each pair, before anything else. */
export interface StandIns {
  /** `undefined` if both values are data. Throws where the matcher cannot judge. */
  readonly decide: (actual: unknown, expected: unknown) => boolean | undefined;
  /** The facts of a pair that a matcher has failed. */
  readonly explain: (actual: unknown, expected: unknown) => unknown[];
}

export const STRICT: Rules = {
  ignoreKeys: undefined,
  ignoreClass: false,
  ignoreUndefined: false,
  ignoreOrder: false,
  tolerance: undefined,
  using: undefined,
  standIns: undefined,
};

/** What `configure` was given. Each loaded copy has a `STRICT` of its own, so that is not stored. */
export const project = shared("equality", (): { options?: object; rules?: Rules } => ({}));

export function projectRules(): Rules {
  return project.rules ?? STRICT;
}

/** Whether two values that equal a third equal each other, so that any partner is a good one. */
export function isTransitive(rules: Rules): boolean {
  return !rules.tolerance && !rules.using && !rules.standIns;
}

/** Whether values may be equal although a text made from them is not. */
export function waivesContent(rules: Rules): boolean {
  return !isTransitive(rules) || rules.ignoreKeys !== undefined || rules.ignoreOrder;
}
