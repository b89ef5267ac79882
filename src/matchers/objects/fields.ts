import { defineMatcher } from "../../core/define-matcher.js";
import type { DefinedMatcher, Phrase } from "../../core/defined-matcher.js";
import { domain, type Domain } from "../../core/domain.js";
import { explanationOf, firstCause } from "../../core/explanation.js";
import type { Matcher } from "../../core/matcher.js";
import { requireFlag, requireOptions, wrongType } from "../../core/mistakes.js";
import { cannotJudge, outcomeOf, verdict, type Verdict } from "../../core/verdict.js";
import { visibleKeys } from "../../equality/anatomy.js";
import { isKind, isPlainObject } from "../../equality/kinds.js";
import { printPath } from "../../report/printing/print-path.js";
import { printEach } from "../../report/printing/print.js";
import { isPropertyKey, isThenable, type Indexed } from "../../runtime/values.js";
import type { Fields } from "../../types/values.js";
import { ANY, assertionOf, combine, doubt, explainParts } from "../composition/parts.js";
import { anObject } from "../values/domains.js";
import { hasField, namePattern, patternMatcher } from "./patterns.js";

/** Options of `matchFields`. */
export interface FieldOptions {
  /** Refuses keys that the pattern does not name, at any depth. */
  readonly exact?: boolean;
}

/** A path such as `"a.b[0]"`, or its keys. */
export type PropertyPath = string | readonly PropertyKey[];

const somethingPresent = domain<unknown>(
  "a value with properties",
  (value) => value !== null && value !== undefined,
);

/**
 * Passes on an object whose fields match the patterns. It may have more, at any depth, unless `exact`.
 * @example that({ id: "R1", qty: 2 }).shouldMatchFields({ qty: bePositive() })
 */
export function matchFields<T = unknown>(
  pattern: NoInfer<Fields<T>>,
  options: FieldOptions = {},
): Matcher<T> {
  requireOptions("options", options, ["exact"]);
  if (!isPlainObject(pattern) && !Array.isArray(pattern)) {
    throw wrongType("pattern", "a plain object or an array", pattern);
  }
  const whole = patternMatcher(
    "pattern",
    pattern,
    requireFlag("exact", options.exact) ? "exact" : "partial",
  );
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
  const fields = keys.map((key) => ({
    key,
    whole: patternMatcher("pattern", { [key]: (pattern as Indexed)[key] }, "partial"),
  }));
  return onFields(
    () => `match any field of ${namePattern(pattern)}`,
    anObject,
    (value) => {
      const { outcome, blamed } = combine(
        fields.map(({ key, whole }) => ({ key, found: whole.judge(value) })),
        ANY,
      );
      return verdict(outcome, () => {
        if (outcome) return { but: `matches ${printEach(blamed.map(({ key }) => key))}` };
        const explanation = blamed.map(({ found }) => explanationOf(found));
        return {
          ...firstCause(blamed.map(({ found }) => found)),
          but: doubt(outcome),
          showsSubject: true,
          facts: explanation.flatMap(({ facts = [] }) => facts),
        };
      });
    },
  ) as Matcher<unknown>;
}

/**
 * Passes on a value with a property at the path, which must match the pattern if one is given.
 * @example that({ a: { b: [7] } }).shouldHaveProperty("a.b[0]", 7)
 */
export function haveProperty(path: PropertyPath, pattern?: unknown): Matcher<unknown> {
  const keys = toKeys(path);
  const inner = arguments.length > 1 ? patternMatcher("pattern", pattern) : undefined;
  const phrase = (): string =>
    `have the property ${printPath(keys)}${inner ? ` matching ${namePattern(pattern)}` : ""}`;
  return onFields(phrase, somethingPresent, (subject): Verdict => {
    let value = subject;
    for (const [depth, key] of keys.entries()) {
      if (!hasField(Object(value) as object, key)) return endsAt(keys, depth, value);
      value = (value as Indexed)[key];
    }
    if (!inner) {
      return verdict(true, () => ({
        showsSubject: true,
        facts: [{ label: `at ${printPath(keys)}`, value }],
      }));
    }
    const found = inner.judge(value);
    return verdict(outcomeOf(found), () => ({
      ...explainParts(
        [assertionOf(inner, value, found)],
        "property",
        () => `at ${printPath(keys)}`,
      ),
      but: doubt(outcomeOf(found)),
    }));
  });
}

/** A promise lacks the fields of its value, so a forgotten `await` would pass every negation. */
function onFields<T>(
  phrase: Phrase,
  owners: Domain<T>,
  check: (owner: T) => Verdict,
): DefinedMatcher<T> {
  return defineMatcher({
    phrase,
    appliesTo: owners,
    judge: (owner) => {
      const found = check(owner);
      const isPromise = (): boolean => isKind(owner, "opaque") && isThenable(owner);
      return outcomeOf(found) === false && isPromise()
        ? cannotJudge("it is a promise; await it first")
        : found;
    },
  });
}

function endsAt(keys: readonly PropertyKey[], depth: number, owner: unknown): Verdict {
  return verdict(false, () => ({
    but: `${printPath(keys.slice(0, depth + 1))} is missing`,
    showsSubject: depth > 0,
    facts: depth > 0 ? [{ label: `at ${printPath(keys.slice(0, depth))}`, value: owner }] : [],
  }));
}

function toKeys(path: unknown): readonly PropertyKey[] {
  if (Array.isArray(path) && path.length > 0 && path.every(isPropertyKey)) return path;
  if (typeof path === "string" && /^(?:[^.[\]]+|\[\d+\])(?:\.[^.[\]]+|\[\d+\])*$/.test(path)) {
    return path.split(/[.[\]]/).filter((key) => key !== "");
  }
  throw wrongType("path", 'a path such as "a.b[0]", or an array of one or more keys', path);
}
