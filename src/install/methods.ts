import { should, shouldNot, type Bridge } from "../core/bridges.js";
import { METHOD, type Call } from "../core/call.js";
import { toDefinedMatcher } from "../core/hand-written.js";
import type { MatcherFactory } from "../core/matcher.js";
import { HAND_ON, isStep } from "../core/steps.js";
import { refuseSurplus } from "../core/surplus.js";
import { ownValue, type AnyFunction } from "../runtime/values.js";
import { mostArguments } from "./parameters.js";

/** One method to install: `shouldNotBeEmpty` is `shouldNot` applied to `beEmpty`. */
export interface MethodPlan {
  readonly name: string;
  readonly bridge: Bridge;
  readonly factory: MatcherFactory;
  /** A call with more arguments than this is worth a closer look. */
  readonly usualArguments: number;
  readonly isBuiltIn: boolean;
}

export function planMethods(
  matcherName: string,
  factory: MatcherFactory,
  isBuiltIn: boolean,
): MethodPlan[] {
  const suffix = matcherName.charAt(0).toUpperCase() + matcherName.slice(1);
  const usualArguments = factory.length;
  return [
    { name: `should${suffix}`, bridge: should, factory, usualArguments, isBuiltIn },
    { name: `shouldNot${suffix}`, bridge: shouldNot, factory, usualArguments, isBuiltIn },
  ];
}

/** Makes the assertion of one call, and returns what the chain goes on with. */
export function carryOut(plan: MethodPlan, value: unknown, args: never[], call: Call): unknown {
  const { bridge, factory } = plan;
  if (args.length > plan.usualArguments) refuseSurplus(call.method, args, mostArguments(factory));
  const matcher = toDefinedMatcher(factory(...args));
  if (plan.isBuiltIn || bridge !== should || !isStep(matcher)) {
    bridge(value, matcher, call, args);
    return call.wrapper ?? value;
  }
  bridge(value, matcher, { ...call, isFatal: true }, args);
  return matcher[HAND_ON](value, call);
}

/** A method that asserts on its receiver. This is strict code, so a primitive is not boxed. */
export function prototypeMethod(plan: MethodPlan): AnyFunction {
  const { name } = plan;
  const method = {
    [name](this: unknown, ...args: never[]): unknown {
      // No tail call: JavaScriptCore would drop the frame that locates a failure.
      const next = carryOut(plan, this, args, call);
      return next;
    },
  }[name] as AnyFunction;
  const call: Call = { method };
  return markAsOurs(method, plan);
}

const PLAN = Symbol.for("clearshould.plan");

export function markAsOurs(method: AnyFunction, plan?: MethodPlan): AnyFunction {
  const marked = method as AnyFunction & Record<symbol, unknown>;
  marked[METHOD] = METHOD;
  marked[PLAN] = plan;
  return marked;
}

/** The plan behind a prototype's own method, if the library made it. */
export function planOf(prototype: object, name: string): MethodPlan | undefined {
  const method = ownValue(prototype, name);
  return typeof method === "function"
    ? (ownValue(method, PLAN) as MethodPlan | undefined)
    : undefined;
}

/** A plan may replace its like, as on a second registration, but never a built-in by a user's. */
export function mayReplace(installed: MethodPlan, plan: MethodPlan): boolean {
  return installed.isBuiltIn === plan.isBuiltIn || installed.factory === plan.factory;
}

export function defineMethod(target: object, name: string, method: AnyFunction): void {
  Object.defineProperty(target, name, {
    value: method,
    writable: true,
    configurable: true,
    enumerable: false,
  });
}
