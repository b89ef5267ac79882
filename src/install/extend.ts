import { hasBrand, isObject } from "../runtime/values.js";
import type { MatcherFactory } from "../core/judging/matcher.js";
import { mistake, wrongType } from "../core/mistakes.js";
import { refuseSurplus } from "../core/surplus.js";
import { planBuiltIn, planMethods, type MethodPlan } from "./plans.js";
import {
  checkPrototype,
  installOnPrototype,
  removeFromPrototypes,
  type Extendable,
} from "./prototypes.js";
import { prototypesOf } from "./realms.js";
import { checkWrapper, installOnWrapper, removeExtensionsFromWrapper } from "./wrapper-methods.js";

/** Matcher factories by name. `beValid` gives the methods `shouldBeValid` and `shouldNotBeValid`. */
export type Factories = Readonly<Record<string, MatcherFactory>>;

export type Extension = readonly [target: Extendable | undefined, factories: Factories];

const BUILT_IN = Symbol();

/** Joins tables of the library's own matchers, whose names a user's matcher cannot take over. */
export function builtIn(...tables: readonly Factories[]): Factories {
  return Object.assign({ [BUILT_IN]: BUILT_IN }, ...tables) as Factories;
}

/**
 * Installs `shouldX` and `shouldNotX` for each factory on a class or a built-in, and on `that()` of
 * its values. If one name is taken, it throws and installs nothing.
 */
export function extend(target: Extendable, factories: Factories): void;
/** Installs `shouldX` and `shouldNotX` for each factory on `that()` alone, touching no prototype. */
export function extend(factories: Factories): void;
export function extend(...args: [Extendable, Factories] | [Factories]): void {
  refuseSurplus(extend, args, 2);
  if (args.length === 1 && typeof args[0] !== "function") return extendAll([[undefined, args[0]]]);
  const [target, factories] = args as [Extendable, Factories];
  if (typeof target !== "function" || !isObject((target as Extendable).prototype)) {
    throw wrongType("target", "a class or a built-in such as String", target);
  }
  extendAll([[target, factories]]);
}

/** Several calls of `extend` as one: all are checked before the first is installed. */
export function extendAll(extensions: readonly Extension[]): void {
  const jobs = extensions.map(([target, factories]) => ({
    prototypes: target && prototypesOf(target),
    plans: planAll(factories),
  }));
  for (const { prototypes, plans } of jobs) {
    if (!prototypes) checkWrapper(plans);
    for (const prototype of prototypes ?? []) checkPrototype(prototype, plans);
  }
  for (const { prototypes, plans } of jobs) {
    if (!prototypes) installOnWrapper(plans);
    for (const prototype of prototypes ?? []) {
      installOnPrototype(prototype, plans);
      // that() has the built-in methods for every value already.
      if (!plans[0]?.isBuiltIn) installOnWrapper(plans, prototype);
    }
  }
}

/** Takes every installed method off its prototype again, and your extensions off `that()`. */
export function unregister(): void {
  removeFromPrototypes();
  removeExtensionsFromWrapper();
}

function planAll(factories: Factories): MethodPlan[] {
  if (!isObject(factories) || Array.isArray(factories)) {
    throw wrongType("factories", "an object of matcher factories", factories);
  }
  const isBuiltIn = hasBrand(factories, BUILT_IN);
  const plans: MethodPlan[] = [];
  // This runs once, before the engine has optimised anything, and iterators are slow until then.
  Object.keys(factories).forEach((name) => {
    const factory = factories[name] as MatcherFactory;
    if (!isBuiltIn) checkFactory(name, factory);
    const both = isBuiltIn ? planBuiltIn(name, factory) : planMethods(name, factory, false);
    plans.push(both[0], both[1]);
  });
  if (plans.length === 0) {
    throw wrongType("factories", "an object with at least one matcher factory", factories);
  }
  return plans;
}

function checkFactory(name: string, factory: unknown): void {
  if (typeof factory !== "function") {
    throw wrongType(`factories.${name}`, "a function that returns a matcher", factory);
  }
  if (/^(?:$|(?:[Ss]hould|[Nn]ot)(?![a-z]))/.test(name)) {
    throw mistake(
      `The argument "factories" must name the positive matcher, such as beValid, but has "${name}"`,
    );
  }
}
