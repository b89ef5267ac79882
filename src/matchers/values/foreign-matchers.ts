import { defineMatcher } from "../../core/define-matcher.js";
import type { DefinedMatcher } from "../../core/defined-matcher.js";
import { requireBoolean } from "../../core/mistakes.js";
import { isPlainObject } from "../../equality/kinds.js";
import { className } from "../../report/printing/names.js";
import { print } from "../../report/printing/print.js";
import { attempt, isThenable, lineage, ownValue, prototypeOf } from "../../runtime/values.js";

type AreEqual = (actual: unknown, expected: unknown) => boolean;

interface Foreign {
  asymmetricMatch?(actual: unknown, tools: object): unknown;
  test(actual: unknown): unknown;
  toAsymmetricMatcher?(): string;
  jasmineToString?(print: (value: unknown) => string): string;
  readonly message?: string;
  readonly sample?: unknown;
}

/** A matcher of Jest, Vitest, Bun, Jasmine or Sinon. A proxy that answers to every key is none. */
export function isForeign(value: object): boolean {
  return isAsymmetric(value) || isSinons(value);
}

export function fromForeign(matcher: object, equals: AreEqual): DefinedMatcher {
  const foreign = matcher as Foreign;
  // Jasmine hands these to its matchers, which compare their parts with them.
  const tools = {
    equals,
    pp: (value: unknown): string => print(value),
    contains: (members: Iterable<unknown>, wanted: unknown): boolean =>
      Array.from(members).some((member) => equals(member, wanted)),
  };
  return defineMatcher({
    phrase: () => `match ${foreignName(matcher)}`,
    judge: (value) => {
      const result = isAsymmetric(matcher)
        ? foreign.asymmetricMatch?.(value, tools)
        : foreign.test(value);
      // Their own libraries go by truthiness, which a promise must not pass.
      return isThenable(result) ? requireBoolean("expected", result) : Boolean(result);
    },
  });
}

function foreignName(matcher: object): string {
  const foreign = matcher as Foreign;
  const named = attempt(
    () =>
      foreign.toAsymmetricMatcher?.() ??
      foreign.jasmineToString?.((value) => print(value)) ??
      foreign.message,
  );
  if (!named.threw && typeof named.value === "string") return named.value;
  if (isPlainObject(matcher)) return "the asymmetric matcher";
  return `${className(matcher)}(${"sample" in foreign ? print(foreign.sample) : ""})`;
}

function isAsymmetric(value: object): boolean {
  if (!("asymmetricMatch" in value)) return false;
  return [...lineage(value)].some(
    (link) => typeof ownValue(link, "asymmetricMatch") === "function",
  );
}

function isSinons(value: object): boolean {
  if (!Object.hasOwn(value, "test") || !Object.hasOwn(value, "message")) return false;
  const prototype = prototypeOf(value);
  return prototype !== null && ["and", "or"].every((key) => Object.hasOwn(prototype, key));
}
