import type { Tolerance } from "./tolerance.js";

/** The options of one comparison, checked and ready for use. */
export interface Rules {
  readonly ignoreKeys: ReadonlySet<PropertyKey> | undefined;
  readonly ignoreClass: boolean;
  readonly ignoreOrder: boolean;
  readonly tolerance: Tolerance | undefined;
  readonly using: ((actual: unknown, expected: unknown) => boolean | undefined) | undefined;
}

export const STRICT: Rules = {
  ignoreKeys: undefined,
  ignoreClass: false,
  ignoreOrder: false,
  tolerance: undefined,
  using: undefined,
};

/** Whether two values that equal a third equal each other, so that any partner is a good one. */
export function isTransitive(rules: Rules): boolean {
  return !rules.tolerance && !rules.using;
}
