import type { Call } from "../failing/call.js";

/** The key of the function that makes a step's next subject, whichever copy made the step. */
export const HAND_ON: unique symbol = Symbol.for("clearshould.handOn");

interface HandingOn {
  [HAND_ON](value: unknown, call: Call, args: readonly unknown[]): unknown;
}

export function isStep(matcher: object): matcher is HandingOn {
  return HAND_ON in matcher;
}
