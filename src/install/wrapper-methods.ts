import type { Wrapper } from "../core/failing/call.js";
import { defineMatcher } from "../core/judging/define-matcher.js";
import type { DefinedMatcher } from "../core/judging/defined-matcher.js";
import { mistake } from "../core/mistakes.js";
import { cannotJudge } from "../core/judging/verdict.js";
import { className } from "../report/printing/print.js";
import { shared } from "../runtime/shared.js";
import { attempt, lineage, prototypeOf, type AnyFunction } from "../runtime/values.js";
import { carryOut } from "./carry-out.js";
import { defineMethod, markAsOurs } from "./methods.js";
import { mayReplace, type MethodPlan } from "./plans.js";

/** What one method of `that()` means: in general, and for the values of certain classes. */
interface Meanings {
  general: MethodPlan | undefined;
  readonly byPrototype: Map<object, MethodPlan>;
}

const STEPS = /^should(?:Throw|NotThrow|Resolve|Reject)$/;

/** The matcher methods of every `that()` subject, from every loaded copy of the library. */
export const wrapperMethods: object = shared("wrapper methods", () => ({}));
const meaningsByName = shared("wrapper meanings", () => new Map<string, Meanings>());

/** Whether this is the factory behind a method, such as `bePositive` without its call. */
export function isFactory(value: unknown): boolean {
  if (typeof value !== "function") return false;
  return [...meaningsByName.values()].some(({ general }) => general?.factory === value);
}

/** Whether a built-in method or step of `that()` has this name. */
export function isBuiltInMethod(name: string): boolean {
  return STEPS.test(name) || meaningsByName.get(name)?.general?.isBuiltIn === true;
}

export function checkWrapper(plans: readonly MethodPlan[]): void {
  for (const plan of plans) {
    const present = meaningsByName.get(plan.name)?.general;
    if (STEPS.test(plan.name) || (present && !mayReplace(present, plan))) {
      const why = "a matcher of your own and a built-in one would share that name";
      throw mistake(`Cannot install ${plan.name} on that(): ${why}. Nothing was installed.`);
    }
  }
}

/** Gives `that()` the methods: for any value, or only for the values of one prototype. */
export function installOnWrapper(plans: readonly MethodPlan[], prototype?: object): void {
  for (const plan of plans) {
    let meanings = meaningsByName.get(plan.name);
    if (!meanings) {
      meaningsByName.set(plan.name, (meanings = { general: undefined, byPrototype: new Map() }));
      defineMethod(wrapperMethods, plan.name, wrapperMethod(plan, meanings));
    }
    if (prototype) meanings.byPrototype.set(prototype, plan);
    else if (!meanings.general?.isBuiltIn) meanings.general = plan;
  }
}

/** Leaves the built-in methods, which `that()` has without any registration. */
export function removeExtensionsFromWrapper(): void {
  for (const [name, meanings] of meaningsByName) {
    meanings.byPrototype.clear();
    if (meanings.general?.isBuiltIn) continue;
    meaningsByName.delete(name);
    Reflect.deleteProperty(wrapperMethods, name);
  }
}

function wrapperMethod({ name, bridge }: MethodPlan, meanings: Meanings): AnyFunction {
  const method = {
    [name](this: Wrapper, ...args: never[]): unknown {
      const { value } = this;
      const plan = planFor(value, meanings);
      const call = { method, wrapper: this };
      if (!plan) bridge(value, notForThisValue(name, meanings), call);
      else if (plan.kept && args.length === 0) bridge(value, plan.kept, call);
      else return carryOut(plan, value, args, call) ?? this;
      return this;
    },
  }[name] as AnyFunction;
  return markAsOurs(method);
}

function planFor(value: unknown, { general, byPrototype }: Meanings): MethodPlan | undefined {
  if (byPrototype.size === 0 || value === null || value === undefined) return general;
  const links = attempt(() => [...lineage(prototypeOf(value))]);
  const nearest = links.threw ? undefined : links.value.find((link) => byPrototype.has(link));
  return nearest ? byPrototype.get(nearest) : general;
}

function notForThisValue(name: string, { byPrototype }: Meanings): DefinedMatcher {
  const phrase = name
    .replace(/^should(?:Not(?![a-z]))?/, "")
    .replace(/[A-Z]/g, " $&")
    .trim()
    .toLowerCase();
  const owners = new Set(
    [...byPrototype.keys()].map((prototype) => className(Object.create(prototype) as object)),
  );
  return defineMatcher({
    phrase,
    judge: () => cannotJudge(`the method is only for ${[...owners].join(" and ")}`),
  });
}
