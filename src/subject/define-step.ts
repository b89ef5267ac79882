import { TRAIL, type Call } from "../core/failing/call.js";
import { defineMatcher } from "../core/judging/define-matcher.js";
import { toDefinedMatcher } from "../core/judging/hand-written.js";
import type { Matcher, Step } from "../core/judging/matcher.js";
import { requireFunction } from "../core/mistakes.js";
import { HAND_ON } from "../core/judging/steps.js";
import { refuseSurplus } from "../core/surplus.js";
import { printEach } from "../report/printing/print.js";
import { Chain } from "./chain.js";
import { afterCall, readPart } from "./deriving.js";

/**
 * Makes a step for `extend`: its method asserts the matcher, then carries on with `that()` of what
 * `next` makes of the value. Everywhere else it is the matcher.
 * @example "7".should(defineStep(beNumeric(), Number))
 */
export function defineStep<T, U>(matcher: Matcher<T>, next: (value: T) => U): Step<T, U>;
export function defineStep(
  ...args: [matcher: unknown, next: (value: unknown) => unknown]
): unknown {
  refuseSurplus(defineStep, args, 2);
  const [matcher, next] = args;
  const inner = toDefinedMatcher(matcher);
  requireFunction("next", next);
  const handOn = (value: unknown, call: Call, given: readonly unknown[]): Chain => {
    const part = readPart(value, call, "give a value to carry on with", () => ({
      value: next(value),
    }));
    const trail = call.wrapper?.[TRAIL] ?? { root: value, description: undefined, derivations: [] };
    return new Chain(
      part,
      afterCall(trail, call.method.name, () => printEach(given, 40)),
    );
  };
  const step = defineMatcher({
    phrase: () => inner.describe(),
    takesPromises: true,
    judge: (value) => inner.judge(value),
  });
  return Object.assign(step, { [HAND_ON]: handOn });
}
