import type { Value } from "../../syntax/value.js";
import { check, negate, type Check, type Code } from "../code.js";
import type { Write } from "../form.js";
import { isCount, isImportedConstant, isText } from "./hints.js";

/** Whether `===` and `Object.is` agree on every comparison with it: it is not `NaN`, nor a zero. */
export function isPlainlyIdentified(value: Value): boolean {
  if (value.is("number")) return Boolean(value.number);
  return !value.is("unknown") || isText(value);
}

/** A primitive that every library compares alike, by identity or by content. */
export const isPlainPrimitive = (value: Value): boolean =>
  value.isPrimitive && isPlainlyIdentified(value);

/** `===`, which unlike `beSameAs` fails on `NaN`, and takes `-0` for `0`. */
export function identical(expected: Value, negated = false, subject?: Value): Check {
  const isSafe =
    isPlainlyIdentified(expected) ||
    (subject !== undefined && isPlainlyIdentified(subject)) ||
    (!negated && (isCount(subject) || isCount(expected) || isImportedConstant(expected)));
  if (isSafe) return negate(check("beSameAs", expected), negated);
  if (expected.number === 0) return negate(check("beIn", "[0, -0]"), negated);
  return negate(check("beIdenticalTo", expected), negated);
}

export const beIdentical: Write = ({ negated, subject }, expected) =>
  identical(expected, negated, subject);

/** `===` in the place of a pattern. */
export const identicalPattern = (expected: Value, negated = false): Code =>
  isPlainPrimitive(expected) ? expected : negate(identical(expected, negated), negated);

/** `shouldNotBeTrue` would refuse what is no boolean, which the original lets pass. */
export const beExactly =
  (matcher: string, literal: string): Write =>
  ({ negated }) =>
    negated ? negate(check("beSameAs", literal)) : check(matcher);
