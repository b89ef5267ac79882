import { canHaveProperties, type AnyFunction } from "../runtime/values.js";
import { defineMethod, markAsOurs } from "./methods.js";
import type { MethodPlan } from "./plans.js";

const OBJECT_PROTOTYPE: object = Object.prototype;

/**
 * chai and should.js keep a `should` getter on `Object.prototype`, which a plain method would hide.
 * They may load later, so ours is a getter too, which looks for theirs on every read.
 */
export function defineBareShould(prototype: object, method: AnyFunction, plan: MethodPlan): void {
  function get(this: unknown): unknown {
    if (!("should" in OBJECT_PROTOTYPE) || this === prototype) return method;
    const theirs: unknown = Reflect.get(OBJECT_PROTOTYPE, "should", this);
    return canHaveProperties(theirs) ? joined(method, this, theirs) : method;
  }
  function set(this: unknown, value: unknown): void {
    const enumerable = this !== prototype;
    Object.defineProperty(this, "should", {
      value,
      writable: true,
      configurable: true,
      enumerable,
    });
  }
  Object.defineProperty(prototype, "should", {
    get: markAsOurs(get, plan),
    set,
    configurable: true,
    enumerable: false,
  });
}

/**
 * Our method when called, and their assertion when read. It is bound and it inherits, because a
 * wrapper or a proxy would put a frame of its own on top of one library's failures.
 */
function joined(method: AnyFunction, receiver: unknown, theirs: object): AnyFunction {
  const both = markAsOurs(method.bind(receiver));
  // These would hide theirs, as in `list.should.length(2)`.
  Reflect.deleteProperty(both, "length");
  Reflect.deleteProperty(both, "name");
  // Compilers turn `x.should?.(m)` and `x.should(...list)` into these.
  for (const key of ["call", "apply"]) {
    const invoke = Reflect.get(method, key) as AnyFunction;
    if (!(key in theirs)) defineMethod(both, key, invoke.bind(method));
  }
  return Object.setPrototypeOf(both, theirs) as AnyFunction;
}
