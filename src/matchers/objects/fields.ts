import { explanationOf, firstCause } from "../../core/judging/explanation.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { requireFlag, requireOptions, wrongType } from "../../core/mistakes.js";
import { verdict, type Verdict } from "../../core/judging/verdict.js";
import { visibleKeys } from "../../equality/keys.js";
import { isPlainObject } from "../../equality/kinds.js";
import { printEach } from "../../report/printing/print.js";
import type { Indexed } from "../../runtime/values.js";
import type { Fields } from "../../types/patterns.js";
import { ANY, combine, doubt } from "../composition/parts.js";
import { anObject } from "../values/domains.js";
import { onFields } from "./on-fields.js";
import { requirePattern } from "./pattern-parts.js";
import { PatternWalk } from "./pattern-walk.js";
import { namePattern } from "./patterns.js";
import { allIgnored, fieldsMatcher, isIgnored } from "./whole-pattern.js";

export { haveProperty, type PropertyPath } from "./property.js";

/** Options of `matchFields`. */
export interface FieldOptions {
  /** Refuses keys that the pattern does not name, at any depth. */
  readonly exact?: boolean;
}

/**
 * Passes on an object whose fields match the patterns. It may have more, at any depth, unless `exact`.
 * @example that({ id: "R1", qty: 2 }).shouldMatchFields({ qty: bePositive() })
 */
export function matchFields<T = unknown>(
  pattern: NoInfer<Fields<T>>,
  options?: FieldOptions,
): Matcher<T> {
  if (options !== undefined) requireOptions("options", options, ["exact"]);
  const coverage = requireFlag("exact", options?.exact) ? "exact" : "partial";
  const whole = fieldsMatcher("pattern", pattern, coverage);
  return onFields(
    () => whole.describe(),
    anObject,
    (value) => whole.judge(value),
  ) as Matcher<unknown>;
}

/**
 * Passes on an object in which at least one of the named fields matches its pattern.
 * @example that({ mail: "", phone: "123" }).shouldMatchAnyField({ mail: /@/, phone: /\d/ })
 */
export function matchAnyField<T = unknown>(pattern: NoInfer<Fields<T>>): Matcher<T> {
  const keys = isPlainObject(pattern) ? visibleKeys(pattern) : [];
  if (keys.length === 0) {
    throw wrongType("pattern", "a plain object with at least one field", pattern);
  }
  requirePattern("pattern", pattern);
  return onFields(
    () => `match any field of ${namePattern(pattern)}`,
    anObject,
    (value) => {
      // An ignored key matches anything, and one match is enough.
      const counted = keys.filter((key) => !isIgnored(key));
      return counted.length > 0 ? anyField(value, pattern as Indexed, counted) : allIgnored();
    },
  ) as Matcher<unknown>;
}

function anyField(value: object, pattern: Indexed, keys: readonly PropertyKey[]): Verdict {
  const { outcome, blamed } = combine(
    keys.map((key) => ({
      key,
      found: new PatternWalk("partial").judge(value, { [key]: pattern[key] }),
    })),
    ANY,
  );
  return verdict(outcome, () => {
    if (outcome) return { but: `matches ${printEach(blamed.map(({ key }) => key))}` };
    return {
      ...firstCause(blamed.map(({ found }) => found)),
      but: doubt(outcome),
      showsSubject: true,
      facts: blamed.flatMap(({ found }) => explanationOf(found).facts ?? []),
    };
  });
}
