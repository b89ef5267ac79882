import { ownValue, type AnyFunction } from "../runtime/values.js";
import { should, shouldNot, type Bridge } from "../core/bridges.js";
import { METHOD, type Call } from "../core/call.js";
import type { MatcherFactory } from "../core/matcher.js";
import { toDefinedMatcher } from "../core/hand-written.js";

/** One method to install: `shouldNotBeEmpty` is `shouldNot` applied to `beEmpty`. */
export interface MethodPlan {
  readonly name: string;
  readonly bridge: Bridge;
  readonly factory: MatcherFactory;
  readonly isBuiltIn: boolean;
}

export function planMethods(
  matcherName: string,
  factory: MatcherFactory,
  isBuiltIn: boolean,
): MethodPlan[] {
  const suffix = matcherName.charAt(0).toUpperCase() + matcherName.slice(1);
  return [
    { name: `should${suffix}`, bridge: should, factory, isBuiltIn },
    { name: `shouldNot${suffix}`, bridge: shouldNot, factory, isBuiltIn },
  ];
}

/** A method that asserts on its receiver. This is strict code, so a primitive is not boxed. */
export function prototypeMethod(plan: MethodPlan): AnyFunction {
  const { name, bridge, factory } = plan;
  const method = {
    [name](this: unknown, ...args: never[]): unknown {
      bridge(this, toDefinedMatcher(factory(...args)), call);
      return this;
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
