import { className } from "../report/printing/print.js";
import { nodeModule } from "../runtime/node-module.js";
import { shared } from "../runtime/shared.js";
import { attempt, lineage, ownValue, prototypeOf, type Indexed } from "../runtime/values.js";
import { defineMethod, mayReplace, planOf, prototypeMethod, type MethodPlan } from "./methods.js";
import { mistake } from "../core/mistakes.js";

/** A class, or a built-in such as `String` or `BigInt`. */
export interface Extendable {
  /** The class's name. */
  readonly name: string;
  /** Where the methods go. */
  readonly prototype: object;
}

const installed = shared("prototypes", () => new Map<object, Set<string>>());

/**
 * The prototype, and its twin outside the sandbox if there is one. Under Jest, the arrays and Maps
 * that Node's own functions return belong to that outer realm.
 */
export function prototypesOf(target: Extendable): object[] {
  const isDate = target === Date || (ownValue(target, "isFake") === true && "UTC" in target);
  if (!isDate && (globalThis as Indexed)[target.name] !== target) return [target.prototype];
  // Fake timers put a subclass in Date's place, and real dates do not inherit from that.
  const prototype = (isDate && [...lineage(target.prototype)].at(-2)) || target.prototype;
  const twin = outerGlobal()?.[isDate ? "Date" : target.name] as Partial<Extendable> | undefined;
  return [...new Set([prototype, twin?.prototype ?? prototype])];
}

/** Throws unless every method can be installed, so that none is installed alone. */
export function checkPrototype(prototype: object, plans: readonly MethodPlan[]): void {
  const refuse = (name: string, why: string): Error => {
    const owner = className(Object.create(prototype) as object);
    return mistake(`Cannot install ${name} on ${owner}.prototype: ${why}. Nothing was installed.`);
  };
  for (const plan of plans) {
    const { name } = plan;
    const own = Object.getOwnPropertyDescriptor(prototype, name);
    const present = own && planOf(prototype, name);
    if (own ? !present : inheritsForeign(prototype, name)) {
      throw refuse(name, "other code already owns that name");
    }
    if (present && !mayReplace(present, plan)) {
      throw refuse(name, "a matcher of your own and a built-in one would share that name");
    }
    if (own ? !own.configurable : !Object.isExtensible(prototype)) {
      throw refuse(
        name,
        "it is frozen or sealed, as under --frozen-intrinsics, where that(value) still works",
      );
    }
  }
}

export function installOnPrototype(prototype: object, plans: readonly MethodPlan[]): void {
  const names = installed.get(prototype) ?? new Set();
  installed.set(prototype, names);
  const isBun = "Bun" in globalThis;
  for (const plan of plans) {
    const method = prototypeMethod(plan);
    // When Bun first loads one of Node's modules, it calls each method of length 0 on Map and Set.
    if (isBun) Object.defineProperty(method, "length", { value: 1 });
    defineMethod(prototype, plan.name, method);
    names.add(plan.name);
  }
}

export function removeFromPrototypes(): void {
  // A method that other code has replaced since is theirs to keep.
  const ours = [...installed].flatMap(([prototype, names]) =>
    [...names].filter((name) => planOf(prototype, name)).map((name) => ({ prototype, name })),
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
  installed.clear();
}

/** Hiding a base class's method would break that class. Hiding chai's `Object.prototype.should` is the aim. */
function inheritsForeign(prototype: object, name: string): boolean {
  if (!(name in prototype)) return false;
  const owner = [...lineage(prototype)].find((link) => Object.hasOwn(link, name));
  return owner !== undefined && prototypeOf(owner) !== null && !planOf(owner, name);
}

function outerGlobal(): Indexed | undefined {
  const host = (globalThis as { process?: Partial<NodeJS.Process> }).process;
  // Outside a sandbox, Node's functions are this realm's own.
  if (!host?.getBuiltinModule || host.getBuiltinModule instanceof Function) return undefined;
  const found = attempt(() => nodeModule("vm")?.runInThisContext("globalThis") as Indexed);
  return found.threw ? undefined : found.value;
}
