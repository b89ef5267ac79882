import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { Guard } from "../../core/judging/matcher.js";
import { outOfRange, requireString, wrongType } from "../../core/mistakes.js";
import { verdict } from "../../core/judging/verdict.js";
import { isSameClass } from "../../equality/classes.js";
import { note } from "../../report/layout/facts.js";
import { className, printCode } from "../../report/printing/print.js";
import { canHaveProperties, isObject, lineage, prototypeOf } from "../../runtime/values.js";
import type { Class } from "../../types/values.js";
import { guard } from "../composition/predicates.js";

/** The type for each result of `typeof`. Unlike there, `null` is no "object". */
export interface TypeNames {
  /** A string. */
  string: string;
  /** A number, `NaN` included. */
  number: number;
  /** A bigint. */
  bigint: bigint;
  /** A boolean. */
  boolean: boolean;
  /** A symbol. */
  symbol: symbol;
  /** Only `undefined`. */
  undefined: undefined;
  /** Any object but a function. */
  object: object;
  /** A function or a class. */
  function: (...args: never[]) => unknown;
}

const TYPE_NAMES = [
  "string",
  "number",
  "bigint",
  "boolean",
  "symbol",
  "undefined",
  "object",
  "function",
];

/**
 * Passes on an instance of the class or a subclass. A built-in class matches across realms.
 * @example that(new TypeError("x")).shouldBeInstanceOf(Error)
 */
export function beInstanceOf<T>(expected: Class<T>): Guard<unknown, T> {
  const prototype: unknown = typeof expected === "function" ? expected.prototype : undefined;
  if (!canHaveProperties(prototype)) throw wrongType("expected", "a class", expected);
  const isTwin = (value: object): boolean =>
    [...lineage(prototypeOf(value))].some((link) => isSameClass(link, prototype));
  return guard(
    defineMatcher({
      phrase: () => `be an instance of ${printCode(expected)}`,
      takesPromises: true,
      judge: (value) => {
        if (value instanceof expected) return true;
        if (!canHaveProperties(value)) return false;
        const hasSameName = (): boolean => className(value) === printCode(expected);
        return (
          isTwin(value) ||
          verdict(false, () => ({
            facts: hasSameName() ? [note("its class only has the same name")] : [],
          }))
        );
      },
    }),
  );
}

/**
 * Passes on a value for which `typeof` gives this name, except that `null` is no "object".
 * @example that("a").shouldBeOfType("string")
 */
export function beOfType<Name extends keyof TypeNames>(
  name: Name,
): Guard<unknown, TypeNames[Name]> {
  requireString("name", name);
  if (!TYPE_NAMES.includes(name)) throw outOfRange("name", `one of ${TYPE_NAMES.join(", ")}`, name);
  return guard(
    defineMatcher({
      phrase: () => `be of type ${name}`,
      judge: (value) => (name === "object" ? isObject(value) : typeof value === name),
    }),
  );
}
