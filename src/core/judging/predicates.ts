import { printCode } from "../../report/printing/names.js";
import { isDefinedMatcher } from "./defined-matcher.js";
import { mistake, requireBoolean, requireString, wrongType } from "../mistakes.js";

export function ask(predicate: unknown, value: unknown): boolean {
  const result = (predicate as (value: unknown) => unknown)(value);
  if (isDefinedMatcher(result)) {
    throw mistake(
      `The argument "predicate" must return a boolean, but returned a matcher: call ${printCode(predicate)}() first`,
    );
  }
  return requireBoolean("predicate", result);
}

export function requireDescription(
  description: unknown,
  name: string = "description",
): asserts description is string {
  requireString(name, description);
  if (description.trim() === "") throw wrongType(name, 'a phrase such as "be valid"', description);
}
