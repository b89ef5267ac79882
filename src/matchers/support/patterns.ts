import type { Judgement } from "../../core/explanation.js";
import {
  cannotJudge,
  finding,
  outcomeOf,
  threw,
  type Details,
  type Finding,
} from "../../core/finding.js";
import { mistake } from "../../core/mistakes.js";
import { anything, rule, type Rule } from "../../core/rule.js";
import { isRule } from "../../core/to-rule.js";
import { anatomyOf, visibleKeys } from "../../equality/anatomy.js";
import { isPlainObject, isRegExp } from "../../equality/kinds.js";
import { PairSet } from "../../equality/pair-set.js";
import { stepsOf, type Path } from "../../equality/path.js";
import { STRICT } from "../../equality/rules.js";
import { printPath } from "../../report/print-path.js";
import { print } from "../../report/print.js";
import { count } from "../../report/words.js";
import { attempt, canHaveProperties, isObject, type Indexed } from "../../runtime/values.js";
import { compare, nameExpected } from "./equality.js";
import { ALL, combine, judgementOf, partDetails } from "./parts.js";
import { requirePlainData } from "./plain-data.js";
import { matchesRegExp } from "./text.js";

/** Whether the records of a pattern name all keys, or only some. */
export type Coverage = "exact" | "partial";

/** A judgement on the part of a subject at one path. */
export interface Check extends Judgement {
  readonly path: Path;
}

interface Task {
  readonly path: Path;
  readonly pattern: unknown;
  /** Put off, since a getter may throw. */
  readonly read: () => unknown;
}

const MAX_PATTERN_IN_PHRASE = 40;

/** A matcher, a RegExp, an array or record of patterns, or a value to equal, as a rule. */
export function patternRule(name: string, pattern: unknown, coverage: Coverage = "exact"): Rule {
  requirePattern(name, pattern, coverage);
  if (!isBranch(pattern)) return leafRule(pattern);
  return rule(
    () => `match ${namePattern(pattern)}`,
    anything,
    (value) => {
      const checks = mismatches(value, pattern, coverage);
      if (checks.length === 0) return true;
      const { outcome, blamed } = combine(checks, ALL);
      return finding(outcome, () => ({
        ...partDetails(blamed, "field", (check) =>
          check.path ? `at ${printPath(stepsOf(check.path))}` : "as a whole",
        ),
        but: outcome === undefined ? "cannot be judged" : undefined,
      }));
    },
  );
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
    if (!isBranch(part)) {
      if (!isRule(part)) requirePlainData(name, part);
      continue;
    }
    const keys = visibleKeys(part);
    if (coverage === "partial" && keys.length === 0 && !Array.isArray(part)) {
      throw mistake(
        `The argument "${name}" holds an empty {}, which any object would match: name a field, or use equal({})`,
      );
    }
    for (const key of keys) if (isObject(part[key])) parts.add(part[key]);
  }
}

function leafRule(pattern: unknown): Rule {
  if (isRule(pattern)) return pattern;
  if (!isRegExp(pattern))
    return rule(
      () => `equal ${nameExpected(pattern)}`,
      anything,
      (value) => compare(value, pattern),
    );
  return rule(
    () => `match ${print(pattern)}`,
    anything,
    (value) =>
      typeof value === "string"
        ? matchesRegExp(value, pattern)
        : outcomeOf(compare(value, pattern)) === true,
  );
}

/** The checks that did not pass, in the pattern's order. No recursion, so depth is no limit. */
function mismatches(subject: unknown, root: Indexed, coverage: Coverage): Check[] {
  const checks: Check[] = [];
  const visited = new PairSet();
  const tasks: Task[] = [{ path: undefined, pattern: root, read: () => subject }];
  const record = (
    path: Path,
    matcher: Rule,
    value: unknown,
    found: Finding = matcher.judge(value),
  ): void => {
    if (outcomeOf(found) !== true) checks.push({ ...judgementOf(matcher, value, found), path });
  };
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    const { path, pattern, read } = task;
    const reading = attempt(read);
    if (reading.threw) {
      const details = (): Details => ({ ...threw(reading.error), showsSubject: true });
      record(
        path,
        rule("be readable", anything, () => cannotJudge("its getter threw", details)),
        undefined,
      );
    } else if (!isBranch(pattern)) {
      record(path, leafRule(pattern), reading.value);
    } else if (!(isObject(reading.value) && visited.has(reading.value, pattern))) {
      const { value } = reading;
      const shape = shapeRule(pattern, coverage);
      const found = shape.judge(value);
      record(path, shape, value, found);
      if (outcomeOf(found) !== true) continue;
      visited.add(value as object, pattern);
      const owner = value as Indexed;
      const keys = Array.isArray(pattern) ? [...pattern.keys()] : visibleKeys(pattern);
      const isThere = (key: PropertyKey): boolean => hasField(owner, key) || !(key in pattern);
      for (const key of keys)
        if (!isThere(key)) record({ before: path, step: key }, bePresent, undefined);
      if (coverage === "exact" && !Array.isArray(pattern)) {
        for (const key of extraKeys(owner, pattern))
          record({ before: path, step: key }, beAbsent(owner, key), undefined);
      }
      for (const key of keys.filter(isThere).reverse()) {
        tasks.push({
          path: { before: path, step: key },
          pattern: pattern[key],
          read: () => owner[key],
        });
      }
    }
  }
  return checks;
}

const bePresent = rule("be there", anything, () =>
  finding(false, () => ({ but: "is missing", showsSubject: true })),
);

function beAbsent(owner: Indexed, key: PropertyKey): Rule {
  return rule("not be there", anything, () =>
    finding(false, () => ({
      showsSubject: true,
      facts: [{ label: "but was", value: owner[key] }],
    })),
  );
}

/** The keys that `equal` would compare and the pattern does not name. */
function extraKeys(owner: object, pattern: Indexed): PropertyKey[] {
  return anatomyOf(owner, STRICT).fields.filter((key) => !Object.hasOwn(pattern, key));
}

/** What a value must be before its parts can be matched. */
function shapeRule(pattern: Indexed, coverage: Coverage): Rule {
  if (Array.isArray(pattern)) {
    return rule(
      () => `be an array of ${count(pattern.length, "element")}`,
      anything,
      (value) =>
        Array.isArray(value) &&
        (value.length === pattern.length || finding(false, () => ({ but: `has ${value.length}` }))),
    );
  }
  if (coverage === "partial") return rule("be an object", anything, canHaveProperties);
  // A Map, a Date or a promise has no keys, yet is not what `{}` means.
  return rule(
    "be a record",
    anything,
    (value) => isObject(value) && ["record", "error"].includes(anatomyOf(value, STRICT).kind),
  );
}
