import { explanationOf } from "../../core/judging/explanation.js";
import { outcomeOf } from "../../core/judging/verdict.js";
import { projectRules } from "../../equality/rules.js";
import { differences as findDifferences } from "../../report/diffing/differences.js";
import type { Fact } from "../../report/layout/facts.js";
import { print as printWithin } from "../../report/printing/print.js";
import { comparison } from "../values/comparing.js";

export { defineType, type GuardedTypeDefinition } from "../../core/settings/define-type.js";
export type { TypeDefinition } from "../../equality/definitions/definition.js";

/**
 * A value's text as in messages: escaped, on one line and cut to size. It never throws.
 * @example print({ id: 1 }).shouldEqual("{ id: 1 }")
 */
export function print(value: unknown): string {
  return printWithin(value);
}

/**
 * Where two values differ, as facts for an explanation. There are none if they are equal.
 * @example differences({ id: 1 }, { id: 1 }).shouldBeEmpty()
 */
export function differences(actual: unknown, expected: unknown): Fact[] {
  const { found, rules } = comparison(actual, expected, projectRules());
  if (outcomeOf(found) === true) return [];
  if (outcomeOf(found) === undefined) return [...(explanationOf(found).facts ?? [])];
  return findDifferences(actual, expected, rules).facts;
}
