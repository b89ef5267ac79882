import { isPlainObject } from "../../equality/kinds.js";
import { attempt, lineage, ownValue, prototypeOf } from "../../runtime/values.js";
import { className } from "./names.js";

/** What the matchers of other libraries say about themselves. */
interface Described {
  toAsymmetricMatcher?(): string;
  jasmineToString?(print: (value: unknown) => string): string;
  readonly message?: string;
  readonly sample?: unknown;
  readonly inverse?: boolean;
}

const { Bun: bun } = globalThis as { Bun?: { inspect(value: unknown): string } };

const BUNS_OWN = /^Expect(?:Any|Anything|CloseTo|\w+Containing|StringMatching|Custom\w+Matcher)$/;

/** A matcher of Jest, Vitest, Bun, Jasmine or Sinon. A proxy that answers to every key is none. */
export function isForeign(value: object): boolean {
  return isAsymmetric(value) || isSinons(value) || isBuns(value);
}

export function isAsymmetric(value: object): boolean {
  if (!("asymmetricMatch" in value)) return false;
  return [...lineage(value)].some(
    (link) => typeof ownValue(link, "asymmetricMatch") === "function",
  );
}

/** Bun's are native objects, and most have no member but their tag. */
export function isBuns(value: object): boolean {
  const prototype = bun && prototypeOf(value);
  const tag = prototype && ownValue(prototype, Symbol.toStringTag);
  return typeof tag === "string" && BUNS_OWN.test(tag);
}

function isSinons(value: object): boolean {
  if (!Object.hasOwn(value, "test") || !Object.hasOwn(value, "message")) return false;
  const prototype = prototypeOf(value);
  return prototype !== null && ["and", "or"].every((key) => Object.hasOwn(prototype, key));
}

/** Such a matcher as its own library names it. */
export function printForeign(matcher: object, printPart: (value: unknown) => string): string {
  if (bun && isBuns(matcher)) return bun.inspect(matcher).replace(/,?\n\s*(?=\})|\n\s*/g, " ");
  const foreign = matcher as Described;
  const named = attempt(
    () =>
      foreign.toAsymmetricMatcher?.() ?? foreign.jasmineToString?.(printPart) ?? foreign.message,
  );
  if (!named.threw && typeof named.value === "string") return named.value;
  if (isPlainObject(matcher)) return "the asymmetric matcher";
  const sample = "sample" in foreign ? printPart(foreign.sample) : "";
  return `${foreign.inverse === true ? "not." : ""}${className(matcher)}(${sample})`;
}
