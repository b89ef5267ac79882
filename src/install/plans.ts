import { should, shouldNot, type Bridge } from "../core/bridges.js";
import type { DefinedMatcher } from "../core/judging/defined-matcher.js";
import type { MatcherFactory } from "../core/judging/matcher.js";
import type { AnyFunction } from "../runtime/values.js";

/** One method to install: `shouldNotBeEmpty` is `shouldNot` applied to `beEmpty`. */
export interface MethodPlan {
  readonly name: string;
  readonly bridge: Bridge;
  readonly factory: MatcherFactory;
  readonly isBuiltIn: boolean;
  /** A call with more arguments than this is worth a closer look. */
  readonly usualArguments: number;
  /** The function that every prototype with this method shares, once one has it. */
  method: AnyFunction | undefined;
  /** The matcher of a built-in factory that takes no argument, once it has been made. */
  kept: DefinedMatcher | undefined;
}

export type Plans = readonly [plain: MethodPlan, negated: MethodPlan];

const builtInPlans = new Map<string, Plans>();

/** Most built-in factories are in several tables, and are planned once for them all. */
export function planBuiltIn(matcherName: string, factory: MatcherFactory): Plans {
  let plans = builtInPlans.get(matcherName);
  if (plans?.[0].factory !== factory) {
    builtInPlans.set(matcherName, (plans = planMethods(matcherName, factory, true)));
  }
  return plans;
}

export function planMethods(name: string, factory: MatcherFactory, isBuiltIn: boolean): Plans {
  const suffix = name.charAt(0).toUpperCase() + name.slice(1);
  return [
    planMethod(`should${suffix}`, should, factory, isBuiltIn),
    planMethod(`shouldNot${suffix}`, shouldNot, factory, isBuiltIn),
  ];
}

function planMethod(
  name: string,
  bridge: Bridge,
  factory: MatcherFactory,
  isBuiltIn: boolean,
): MethodPlan {
  const usualArguments = factory.length;
  return { name, bridge, factory, isBuiltIn, usualArguments, method: undefined, kept: undefined };
}

/** A plan may replace its like, as on a second registration, but never a built-in by a user's. */
export function mayReplace(installed: MethodPlan, plan: MethodPlan): boolean {
  return installed.isBuiltIn === plan.isBuiltIn || installed.factory === plan.factory;
}
