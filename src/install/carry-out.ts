import { should } from "../core/bridges.js";
import type { Call } from "../core/failing/call.js";
import { toDefinedMatcher } from "../core/judging/hand-written.js";
import { HAND_ON, isStep } from "../core/judging/steps.js";
import { refuseSurplus } from "../core/surplus.js";
import { mostArguments } from "./parameters.js";
import type { MethodPlan } from "./plans.js";

/**
 * Makes the assertion of one call. A step gives the subject to carry on with, and any other method
 * nothing. So a method ends in `carryOut(…) ?? this`, which no bundler can turn into a tail call:
 * JavaScriptCore would drop the frame that locates a failure.
 */
export function carryOut(plan: MethodPlan, value: unknown, args: never[], call: Call): unknown {
  const { bridge, factory, usualArguments } = plan;
  if (args.length > usualArguments) refuseSurplus(call.method, args, mostArguments(factory));
  const matcher = toDefinedMatcher(factory(...args));
  if (plan.isBuiltIn) {
    // A user's factory may read the clock, or count its calls, so it runs each time.
    if (args.length + usualArguments === 0 && mostArguments(factory) === 0) plan.kept = matcher;
  } else if (bridge === should && isStep(matcher)) {
    should(value, matcher, { ...call, isFatal: true }, args);
    return matcher[HAND_ON](value, call, args);
  }
  bridge(value, matcher, call, args);
  return undefined;
}
