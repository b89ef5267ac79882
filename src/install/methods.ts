import { METHOD, type Call } from "../core/failing/call.js";
import { ownValue, type AnyFunction } from "../runtime/values.js";
import { carryOut } from "./carry-out.js";
import type { MethodPlan } from "./plans.js";

const PLAN = Symbol.for("clearshould.plan");

/** A method that asserts on its receiver. This is strict code, so a primitive is not boxed. */
export function prototypeMethod(plan: MethodPlan): AnyFunction {
  const { name, bridge } = plan;
  const method = {
    [name](this: unknown, ...args: never[]): unknown {
      const { kept } = plan;
      if (!kept || args.length > 0) return carryOut(plan, this, args, call) ?? this;
      bridge(this, kept, call);
      return this;
    },
  }[name] as AnyFunction;
  const call: Call = { method };
  // When Bun first loads one of Node's modules, it calls each method of length 0 on Map and Set.
  if ("Bun" in globalThis) Object.defineProperty(method, "length", { value: 1 });
  return markAsOurs(method, plan);
}

export function markAsOurs<F extends AnyFunction>(method: F, plan?: MethodPlan): F {
  const marked = method as unknown as Record<symbol, unknown>;
  marked[METHOD] = METHOD;
  if (plan) marked[PLAN] = plan;
  return method;
}

/** The plan behind a prototype's own method, if the library put it there. */
export function planOf(prototype: object, name: string): MethodPlan | undefined {
  const own: { value?: unknown; get?: unknown } | undefined = Object.getOwnPropertyDescriptor(
    prototype,
    name,
  );
  const method = own?.value ?? own?.get;
  const plan = typeof method === "function" && (ownValue(method, PLAN) as MethodPlan | undefined);
  return plan && plan.name === name ? plan : undefined;
}

// One for all calls, of which `register` makes over 400.
const descriptor: PropertyDescriptor = {
  value: undefined,
  writable: true,
  configurable: true,
  enumerable: false,
};

export function defineMethod(target: object, name: string, method: AnyFunction): void {
  descriptor.value = method;
  Object.defineProperty(target, name, descriptor);
}
