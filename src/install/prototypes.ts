import { mistake } from "../core/mistakes.js";
import { className } from "../report/printing/print.js";
import { leaveHashMode, prepareHashMode } from "../runtime/hash-mode.js";
import { shared } from "../runtime/shared.js";
import { lineage, prototypeOf } from "../runtime/values.js";
import { defineBareShould } from "./bare-should.js";
import { defineMethod, planOf, prototypeMethod } from "./methods.js";
import { mayReplace, type MethodPlan } from "./plans.js";

/** A class, or a built-in such as `String` or `BigInt`. */
export interface Extendable {
  /** The class's name. */
  readonly name: string;
  /** Where the methods go. */
  readonly prototype: object;
}

const extended = shared("extended prototypes", () => new Set<object>());

/** Throws unless every method can be installed, so that none is installed alone. */
export function checkPrototype(prototype: object, plans: readonly MethodPlan[]): void {
  const isOpen = Object.isExtensible(prototype);
  plans.forEach((plan) => {
    const why = isOpen && !(plan.name in prototype) ? undefined : obstacle(prototype, plan);
    if (why === undefined) return;
    const place = `${className(Object.create(prototype) as object)}.prototype`;
    throw mistake(`Cannot install ${plan.name} on ${place}: ${why}. Nothing was installed.`);
  });
}

function obstacle(prototype: object, plan: MethodPlan): string | undefined {
  const own = Object.getOwnPropertyDescriptor(prototype, plan.name);
  const present = own && planOf(prototype, plan.name);
  if (own ? !present : inheritsForeign(prototype, plan.name)) {
    return "other code already owns that name";
  }
  if (present && !mayReplace(present, plan)) {
    return "a matcher of your own and a built-in one would share that name";
  }
  if (own ? own.configurable : Object.isExtensible(prototype)) return undefined;
  return "it is frozen or sealed, as under --frozen-intrinsics, where that(value) still works";
}

/** Hiding a base class's method would break that class. `Object.prototype` is everybody's. */
function inheritsForeign(prototype: object, name: string): boolean {
  const owner = [...lineage(prototype)].find((link) => Object.hasOwn(link, name));
  return owner !== undefined && prototypeOf(owner) !== null && !planOf(owner, name);
}

export function installOnPrototype(prototype: object, plans: readonly MethodPlan[]): void {
  extended.add(prototype);
  // Only the library's own tables are long. The first of a table may be the bare `should`.
  const second = plans[1];
  if (second?.isBuiltIn) prepareHashMode(prototype, second.name);
  plans.forEach((plan) => {
    const method = (plan.method ??= prototypeMethod(plan));
    if (plan.name === "should") defineBareShould(prototype, method, plan);
    else defineMethod(prototype, plan.name, method);
  });
  if (second?.isBuiltIn) leaveHashMode(prototype);
}

export function removeFromPrototypes(): void {
  // A method that other code has replaced since is theirs to keep.
  const ours = [...extended].flatMap((prototype) =>
    Object.getOwnPropertyNames(prototype)
      .filter((name) => planOf(prototype, name))
      .map((name) => ({ prototype, name })),
  );
  const stuck = ours.find(
    ({ prototype, name }) => !Object.getOwnPropertyDescriptor(prototype, name)?.configurable,
  );
  if (stuck) {
    throw mistake(
      `Cannot remove ${stuck.name}: its prototype is frozen or sealed. Nothing was removed.`,
    );
  }
  for (const { prototype, name } of ours.reverse()) Reflect.deleteProperty(prototype, name);
  extended.clear();
}
