import { defineMatcher } from "../../core/define-matcher.js";
import { isDefinedMatcher, type DefinedMatcher } from "../../core/defined-matcher.js";
import { explanationOf, type Assertion } from "../../core/explanation.js";
import { mistake, wrongType } from "../../core/mistakes.js";
import {
  cannotJudge,
  outcomeOf,
  threw,
  verdict,
  type Explanation,
  type Outcome,
} from "../../core/verdict.js";
import { anatomyOf, isIndex, visibleKeys } from "../../equality/anatomy.js";
import { isPlainObject, isRegExp } from "../../equality/kinds.js";
import { PairSet } from "../../equality/pair-set.js";
import { stepsOf, type Path } from "../../equality/path.js";
import { STRICT } from "../../equality/rules.js";
import { isFactory } from "../../install/wrapper-methods.js";
import { printPath } from "../../report/printing/print-path.js";
import { print } from "../../report/printing/print.js";
import { count } from "../../report/printing/words.js";
import { attempt, canHaveProperties, isObject, type Indexed } from "../../runtime/values.js";
import { ALL, assertionOf, combine, doubt, explainParts } from "../composition/parts.js";
import { matchesRegExp } from "../text/searching.js";
import { compare, nameExpected } from "../values/comparing.js";

/** Whether the records of a pattern name all keys, or only some. */
export type Coverage = "exact" | "partial";

/** An assertion on the part of a subject at one path. */
export interface Check extends Assertion {
  readonly path: Path;
}

/** One part of a subject, and the pattern for it. */
interface Place {
  readonly path: Path;
  readonly value: unknown;
  readonly pattern: unknown;
}

const MAX_PATTERN_IN_PHRASE = 40;

/** A matcher, a RegExp, an array or record of patterns, or a value to equal, as a matcher. */
export function patternMatcher(
  name: string,
  pattern: unknown,
  coverage: Coverage = "exact",
): DefinedMatcher {
  requirePattern(name, pattern, coverage);
  if (!isBranch(pattern)) return leafMatcher(pattern);
  return defineMatcher({
    phrase: () => `match ${namePattern(pattern)}`,
    judge: (value) => {
      const checks = mismatches(value, pattern, coverage);
      if (checks.length === 0) return true;
      const { outcome, blamed } = combine(checks, ALL);
      return verdict(outcome, () => explainMismatches(blamed, outcome));
    },
  });
}

function explainMismatches(checks: readonly Check[], outcome: Outcome): Explanation {
  const [first] = checks as [Check];
  // A subject of the wrong shape has no fields to blame.
  if (!first.path) return explanationOf(first.found);
  return {
    ...explainParts(checks, "field", ({ path }) => `at ${printPath(stepsOf(path))}`),
    but: doubt(outcome),
  };
}

/** A short pattern as itself. The facts say enough about a longer one. */
export function namePattern(pattern: unknown): string {
  const printed = print(pattern);
  return printed.length <= MAX_PATTERN_IN_PHRASE ? printed : "the pattern";
}

/** Whether a key is there, on the object or its class. What all objects inherit does not count. */
export function hasField(owner: object, key: PropertyKey): boolean {
  if (Object.hasOwn(owner, key)) return true;
  return key in owner && !(key in Object.prototype && isSharedByAll(owner, key));
}

function isSharedByAll(owner: object, key: PropertyKey): boolean {
  let link = owner;
  while (!Object.hasOwn(link, key)) link = Object.getPrototypeOf(link) as object;
  return Object.getPrototypeOf(link) === null;
}

function isBranch(pattern: unknown): pattern is Indexed {
  return Array.isArray(pattern) || isPlainObject(pattern);
}

function requirePattern(name: string, pattern: unknown, coverage: Coverage): void {
  const parts = new Set([pattern]);
  for (const part of parts) {
    if (isFactory(part)) {
      throw wrongType(name, "a pattern whose matcher factories are called", part);
    }
    if (!isBranch(part)) {
      continue;
    }
    const keys = visibleKeys(part);
    if (coverage === "partial" && keys.length === 0 && !Array.isArray(part)) {
      throw mistake(
        `The argument "${name}" holds an empty {}, which any object would match: name a field, or use equal({})`,
      );
    }
    for (const key of keys) if (canHaveProperties(part[key])) parts.add(part[key]);
  }
}

function leafMatcher(pattern: unknown): DefinedMatcher {
  if (isDefinedMatcher(pattern)) return pattern;
  if (!isRegExp(pattern)) {
    return defineMatcher({
      phrase: () => `equal ${nameExpected(pattern)}`,
      judge: (value) => compare(value, pattern),
    });
  }
  return defineMatcher({
    phrase: () => `match ${print(pattern)}`,
    judge: (value) =>
      typeof value === "string"
        ? matchesRegExp(value, pattern)
        : outcomeOf(compare(value, pattern)) === true,
  });
}

/** The checks that did not pass, in the pattern's order. No recursion, so depth is no limit. */
function mismatches(subject: unknown, root: Indexed, coverage: Coverage): Check[] {
  const failed: Check[] = [];
  const opened = new PairSet();
  const pending: Place[] = [{ path: undefined, value: subject, pattern: root }];
  while (pending.length > 0) {
    const { path, value, pattern } = pending.pop() as Place;
    const matcher = isBranch(pattern) ? shapeMatcher(pattern, coverage) : leafMatcher(pattern);
    const found = matcher.judge(value);
    if (outcomeOf(found) !== true) {
      failed.push({ ...assertionOf(matcher, value, found), path });
    } else if (isBranch(pattern) && !opened.has(value as object, pattern)) {
      // Opening each pair once is what ends a cycle.
      opened.add(value as object, pattern);
      for (const key of keysToCheck(value as object, pattern, coverage).reverse()) {
        pending.push({
          path: { before: path, step: key },
          ...fieldAt(value as Indexed, pattern, key),
        });
      }
    }
  }
  return failed;
}

/** The keys that the pattern names, then those of the owner that it should have named. */
function keysToCheck(owner: object, pattern: Indexed, coverage: Coverage): PropertyKey[] {
  const named = visibleKeys(pattern);
  if (Array.isArray(pattern)) {
    return [...pattern.keys(), ...named.filter((key) => !isIndex(key))].filter(
      (key) => key in pattern || key in owner,
    );
  }
  if (coverage === "partial") return named;
  return [...new Set([...named, ...anatomyOf(owner, STRICT).fields])];
}

/** A field and its pattern. One that is missing, unreadable or unwanted gets a pattern that says so. */
function fieldAt(owner: Indexed, pattern: Indexed, key: PropertyKey): Omit<Place, "path"> {
  if (!hasField(owner, key)) return { value: undefined, pattern: MISSING };
  const read = attempt(() => owner[key]);
  if (!Object.hasOwn(pattern, key)) {
    return { value: read.threw ? read.error : read.value, pattern: UNWANTED };
  }
  if (read.threw) return { value: read.error, pattern: UNREADABLE };
  return { value: read.value, pattern: pattern[key] };
}

const MISSING = defineMatcher({
  phrase: "be there",
  judge: () => verdict(false, () => ({ but: "is missing", showsSubject: true })),
});

const UNWANTED = defineMatcher({ phrase: "not be there", judge: () => false });

const UNREADABLE = defineMatcher({
  phrase: "be readable",
  judge: (error) =>
    cannotJudge("its getter threw", () => ({ ...threw(error), showsSubject: true })),
});

/** What a value must be before its parts can be matched. */
function shapeMatcher(pattern: Indexed, coverage: Coverage): DefinedMatcher {
  if (Array.isArray(pattern)) {
    return defineMatcher({
      phrase: () => `be an array of ${count(pattern.length, "element")}`,
      judge: (value) =>
        Array.isArray(value) &&
        (value.length === pattern.length ||
          verdict(false, () => ({ but: `has ${count(value.length, "element")}` }))),
    });
  }
  if (coverage === "partial") {
    return defineMatcher({ phrase: "be an object", judge: canHaveProperties });
  }
  // A Map, a Date or a promise has no keys, yet is not what `{}` means.
  return defineMatcher({
    phrase: "be a record",
    judge: (value) =>
      isObject(value) && ["record", "error"].includes(anatomyOf(value, STRICT).kind),
  });
}
