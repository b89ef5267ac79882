import { isKind } from "../equality/kinds.js";
import type { Fact } from "../report/layout/facts.js";
import { print } from "../report/printing/print.js";
import { fromUsersCode } from "../report/source/own-frames.js";
import {
  abandon,
  hasBrand,
  isObject,
  isThenable,
  type AnyFunction,
  type Indexed,
} from "../runtime/values.js";

const MISTAKE = Symbol.for("clearshould.mistake");

/** An error in the test itself. Nothing negates, collects or retries it. */
export function mistake(
  message: string,
  Kind: ErrorConstructor | TypeErrorConstructor = TypeError,
): Error {
  const error = fromUsersCode(() => new Kind(message));
  return Object.defineProperty(error, MISTAKE, { value: MISTAKE });
}

export function isMistake(error: unknown): boolean {
  return hasBrand(error, MISTAKE);
}

export function wrongType(name: string, wanted: string, value: unknown): Error {
  return mistake(`The argument "${name}" must be ${wanted}, but was ${print(value)}`);
}

export function outOfRange(name: string, wanted: string, value: unknown): Error {
  return mistake(`The argument "${name}" must be ${wanted}, but was ${print(value)}`, RangeError);
}

/** For an argument that may be `undefined`, but not left out. */
export function requireGiven(name: string, argumentCount: number): void {
  if (argumentCount === 0) throw mistake(`The argument "${name}" is missing`);
}

export function requireString(name: string, value: unknown): asserts value is string {
  if (typeof value !== "string") throw wrongType(name, "a string", value);
}

export function requireFunction(name: string, value: unknown): asserts value is AnyFunction {
  if (typeof value !== "function") throw wrongType(name, "a function", value);
}

export function requireNumber(name: string, value: unknown): asserts value is number {
  if (typeof value !== "number") throw wrongType(name, "a number", value);
  if (Number.isNaN(value)) throw outOfRange(name, "a number", value);
}

export function requireAmount(name: string, value: unknown): asserts value is number {
  requireNumber(name, value);
  if (value < 0 || value === Infinity) throw outOfRange(name, "a finite number, 0 or more", value);
}

export function requireInteger(
  name: string,
  value: unknown,
  min: number = 0,
  max: number = Infinity,
): asserts value is number {
  requireNumber(name, value);
  if (Number.isInteger(value) && value >= min && value <= max) return;
  const limits =
    max < Infinity ? ` from ${min} to ${max}` : min > -Infinity ? `, ${min} or more` : "";
  throw outOfRange(name, `a whole number${limits}`, value);
}

export function requireFlag(name: string, value: unknown): boolean {
  if (value !== undefined && typeof value !== "boolean") throw wrongType(name, "a boolean", value);
  return value === true;
}

/** A misspelt option would otherwise be ignored in silence. */
export function requireOptions(name: string, value: unknown, known: readonly string[]): void {
  const isOptions =
    isKind(value, "record") && Object.keys(value as object).every((key) => known.includes(key));
  if (!isOptions) throw wrongType(name, `an object with no keys but ${known.join(", ")}`, value);
}

/** Truthiness would let a promise, or a forgotten `return`, decide. */
export function requireBoolean(name: string, result: unknown): boolean {
  if (typeof result === "boolean") return result;
  abandon(result);
  const what = isThenable(result) ? "a promise; await the value before asserting" : print(result);
  throw mistake(`The argument "${name}" must return a boolean, but returned ${what}`);
}

/** Facts from a user's code, checked. */
export function requireFacts(source: string, facts: unknown): readonly Fact[] {
  const isFact = (fact: unknown): boolean =>
    isObject(fact) && typeof (fact as Indexed).label === "string";
  if (Array.isArray(facts) && facts.every(isFact)) return facts as Fact[];
  throw mistake(`${source} must be an array of { label, value }, but was ${print(facts)}`);
}
