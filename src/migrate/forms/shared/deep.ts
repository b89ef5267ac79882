import { keyOf, nameOf, nodesOf } from "../../syntax/tree.js";
import type { Value } from "../../syntax/value.js";
import { check, leave, named, negate, type Check, type Code } from "../code.js";
import type { Write } from "../form.js";
import { isAsymmetric } from "./hints.js";

/** How a library's deep comparison differs from `equal`. */
export interface Comparison {
  /** The constant with the options that it is strict about, which no project setting may loosen. */
  readonly pinned?: "strictly" | "exactKeys" | "inAnyClass";
  /** Whether it honours matchers such as `expect.any(Number)`. */
  readonly takesMatchers?: boolean;
  /** Whether it pairs the objects in a Set, or a Map's keys, by order or by identity. */
  readonly pairsByPlace?: boolean;
  /** Whether it takes `-0` for `0`. */
  readonly hasOneZero?: boolean;
}

export const optionsOf = ({ pinned }: Comparison): Code[] => (pinned ? [named(pinned)] : []);

/** Leaves an assertion whose expected value shows something that `equal` would take more lightly. */
export function requireComparable(expected: Value, comparison: Comparison): void {
  for (const node of nodesOf(expected.definition)) {
    if (node.type === "ObjectExpression" && node.properties.map(keyOf).join() === "test") {
      const field = expected.part(node).fields?.[0]?.[1];
      if (!field || field.is("function")) leave("a record with a test function would be a matcher");
    }
    if (!/^(?:Call|Member|New)Expression$/.test(node.type)) continue;
    if (!comparison.takesMatchers && isAsymmetric(expected.part(node))) {
      leave("a matcher in the expected value is mere data to the original");
    }
    if (!comparison.pairsByPlace || node.type !== "NewExpression") continue;
    const [kind, members] = [nameOf(node.callee), node.arguments[0]];
    if (!members || (kind !== "Set" && kind !== "Map")) continue;
    const keys = expected
      .part(members)
      .elements?.map((one) => (kind === "Set" ? one : one.elements?.[0]));
    if (!keys?.every((key) => key?.isPrimitive)) {
      leave(`the original pairs the objects in a ${kind} by order or identity`);
    }
  }
}

export function equalTo(expected: Value, comparison: Comparison): Check {
  if (comparison.hasOneZero && expected.number === 0) return check("beIn", "[0, -0]");
  if (expected.isPrimitive) return check("equal", expected);
  requireComparable(expected, comparison);
  return check("equal", expected, ...optionsOf(comparison));
}

/** A deep comparison in the place of a pattern, where a RegExp or a record would mean more. */
export function equalPattern(expected: Value, comparison: Comparison, negated = false): Code {
  const isMatcher = comparison.takesMatchers === true && isAsymmetric(expected);
  if (negated && !isMatcher) requireNegatable(expected, comparison, [expected]);
  return expected.isPrimitive || isMatcher ? expected : equalTo(expected, comparison);
}

function requireNegatable(expected: Value, { hasOneZero }: Comparison, leaves: Value[]): void {
  const isExact = (leaf: Value): boolean =>
    leaf.isPrimitive && !(hasOneZero && leaf.is("number") && !leaf.number);
  if (!leaves.every(isExact)) {
    const kind = expected.leaves.every(isExact) ? "a primitive here" : "a literal";
    leave(`a negated deep comparison is safe only against ${kind}`);
  }
}

export const beEqual =
  (comparison: Comparison): Write =>
  ({ negated }, expected) => {
    if (!negated) return equalTo(expected, comparison);
    if (comparison.takesMatchers && isAsymmetric(expected)) return negate(check("equal", expected));
    requireNegatable(expected, comparison, expected.leaves);
    if (expected.isPrimitive) return negate(check("equal", expected));
    // A difference counts only if it lies in plain fields, where every library sees it.
    const options = comparison.pinned ? named("exactKeys") : "{ ignoreUndefined: true }";
    return check("mapped", named("plainCopyOf"), negate(check("equal", expected, options)));
  };
