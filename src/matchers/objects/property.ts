import { domain } from "../../core/judging/domain.js";
import { explanationOf } from "../../core/judging/explanation.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { wrongType } from "../../core/mistakes.js";
import { outcomeOf, verdict, type Verdict } from "../../core/judging/verdict.js";
import type { Fact } from "../../report/layout/facts.js";
import { printPath } from "../../report/printing/print-path.js";
import { isPropertyKey, type Indexed } from "../../runtime/values.js";
import { assertionOf, doubt, explainParts } from "../composition/parts.js";
import { entryTakenForField, keysInstead } from "./absent-field.js";
import { hasField } from "./has-field.js";
import { onFields } from "./on-fields.js";
import { namePattern, patternMatcher } from "./patterns.js";

/** A path such as `"a.b[0]"`, or its keys. */
export type PropertyPath = string | readonly PropertyKey[];

const somethingPresent = domain<unknown>(
  "a value with properties",
  (value) => value !== null && value !== undefined,
);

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
    let [owner, value]: unknown[] = [undefined, subject];
    for (let depth = 0; depth < keys.length; depth++) {
      const key = keys[depth] as PropertyKey;
      owner = value;
      if (!hasField(Object(owner) as object, key)) return endsAt(keys, depth, owner);
      value = (owner as Indexed)[key];
    }
    if (!inner) return verdict(true, () => ({ showsSubject: true, facts: [at(keys, value)] }));
    const found = inner.judge(value);
    const entry =
      outcomeOf(found) === false && entryTakenForField(owner, keys.at(-1) as PropertyKey);
    if (entry) return entry;
    return verdict(outcomeOf(found), () => ({
      ...explainParts([assertionOf(inner, value, found)], "property", () => at(keys, value).label),
      but: doubt(outcomeOf(found)),
    }));
  });
}

function endsAt(keys: readonly PropertyKey[], depth: number, owner: unknown): Verdict {
  const key = keys[depth] as PropertyKey;
  const entry = entryTakenForField(owner, key);
  return verdict(entry ? undefined : false, () => {
    const { but, facts = [] } = entry
      ? explanationOf(entry)
      : {
          but: `${printPath(keys.slice(0, depth + 1))} is missing`,
          facts: keysInstead(owner, key),
        };
    if (depth === 0) return { but, facts };
    return { but, showsSubject: true, facts: [at(keys.slice(0, depth), owner), ...facts] };
  });
}

function at(keys: readonly PropertyKey[], value: unknown): Fact {
  return { label: `at ${printPath(keys)}`, value };
}

function toKeys(path: unknown): readonly PropertyKey[] {
  if (Array.isArray(path) && path.length > 0 && path.every(isPropertyKey)) return path;
  if (typeof path === "string" && /^[^.[\]]+$/.test(path)) return [path];
  if (typeof path === "string" && /^(?:[^.[\]]+|\[\d+\])(?:\.[^.[\]]+|\[\d+\])*$/.test(path)) {
    return path.match(/[^.[\]]+/g) as string[];
  }
  throw wrongType("path", 'a path such as "a.b[0]", or an array of one or more keys', path);
}
