import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { Guard } from "../../core/judging/matcher.js";
import { mistake, wrongType } from "../../core/mistakes.js";
import { verdict } from "../../core/judging/verdict.js";
import { firstFew } from "../../report/layout/budget.js";
import type { Fact } from "../../report/layout/facts.js";
import { printPath } from "../../report/printing/print-path.js";
import { count } from "../../report/printing/words.js";
import {
  abandon,
  canHaveProperties,
  isObject,
  isPropertyKey,
  isThenable,
} from "../../runtime/values.js";
import { guard } from "../composition/predicates.js";

/** A schema of zod, valibot, arktype or any other library that implements Standard Schema. */
export interface StandardSchema<Input = unknown> {
  /** The standard's entry point. */
  readonly "~standard": {
    /** Checks one value. */
    readonly validate: (value: unknown) => unknown;
    /** The type of the values that pass. */
    readonly types?: { /** Before any transformation. */ readonly input: Input } | undefined;
  };
}

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

/**
 * Passes on a value that a Standard Schema accepts, and lists the schema's issues by path.
 * @example that("a").shouldMatchSchema({ "~standard": { validate: (value) => ({ value }) } })
 */
export function matchSchema<Input>(schema: StandardSchema<Input>): Guard<unknown, Input> {
  const standard = canHaveProperties(schema)
    ? (schema as Partial<StandardSchema>)["~standard"]
    : undefined;
  if (typeof standard?.validate !== "function") {
    throw wrongType("schema", "a Standard Schema", schema);
  }
  return guard(
    defineMatcher({
      phrase: "match the schema",
      judge: (value) => {
        const result = standard.validate(value);
        if (isThenable(result)) {
          abandon(result);
          throw mistake(
            'The argument "schema" must be synchronous, but its validation returned a promise',
          );
        }
        if (!isObject(result) || !("issues" in result || "value" in result)) {
          throw wrongType(
            "schema",
            "a schema whose validation returns { value } or { issues }",
            result,
          );
        }
        const { issues } = result as { issues?: readonly Issue[] };
        return (
          !issues ||
          verdict(false, () => ({
            but: `has ${count(issues.length, "issue")}`,
            facts: firstFew(Array.from(issues), "issue", toFact),
          }))
        );
      },
    }),
  );
}

function toFact({ message, path = [] }: Issue): Fact {
  const steps = Array.from(path, (segment) => {
    const key: unknown = isObject(segment) ? segment.key : segment;
    return isPropertyKey(key) ? key : { mapKey: key };
  });
  return { label: steps.length > 0 ? `at ${printPath(steps)}` : "issue", text: message };
}
