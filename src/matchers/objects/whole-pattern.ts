import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import { mistake, wrongType } from "../../core/mistakes.js";
import { cannotJudge, type Verdict } from "../../core/judging/verdict.js";
import { anatomyOf } from "../../equality/anatomy.js";
import { Comparer } from "../../equality/comparer.js";
import { visibleKeys } from "../../equality/keys.js";
import { isError, isKind } from "../../equality/kinds.js";
import { projectRules, STRICT } from "../../equality/rules.js";
import { note } from "../../report/layout/facts.js";
import { prototypeOf, type Indexed } from "../../runtime/values.js";
import { isStandIn } from "../values/stand-ins.js";
import type { Coverage } from "./pattern-keys.js";
import { isBranch, requirePattern } from "./pattern-parts.js";
import { patternMatcher } from "./patterns.js";

/** A pattern for the fields of a whole subject. Only here does an instance stand for its fields. */
export function fieldsMatcher(name: string, pattern: unknown, coverage: Coverage): DefinedMatcher {
  if (isBranch(pattern)) {
    if (coverage === "partial" && !Array.isArray(pattern) && !namesAField(pattern)) {
      throw mistake(
        `The argument "${name}" holds an empty {}, which any object would match: name a field, or use equal({})`,
      );
    }
    return unlessIgnored(patternMatcher(name, pattern, coverage), pattern, coverage);
  }
  requirePattern(name, pattern);
  if (isStandIn(pattern)) return patternMatcher(name, pattern);
  if (!isKind(pattern, "record") && !isError(pattern)) {
    throw wrongType(name, "a plain object, an array or an instance with fields", pattern);
  }
  const fields = fieldsOf(pattern as Indexed);
  return fields ? fieldsMatcher(name, fields, coverage) : patternMatcher(name, pattern);
}

export function isIgnored(key: PropertyKey): boolean {
  return projectRules().ignoreKeys?.has(key) === true;
}

export function allIgnored(): Verdict {
  return cannotJudge("ignoreKeys leaves out every field of the pattern", () => ({
    facts: [note("haveProperty checks such a field")],
  }));
}

/** What is left of such a pattern is an empty `{}`. */
function unlessIgnored(whole: DefinedMatcher, pattern: object, coverage: Coverage): DefinedMatcher {
  if (coverage === "exact" || Array.isArray(pattern)) return whole;
  return defineMatcher({
    phrase: () => whole.describe(),
    judge: (value) =>
      projectRules().ignoreKeys && visibleKeys(pattern).every(isIgnored)
        ? allIgnored()
        : whole.judge(value),
  });
}

function namesAField(pattern: object): boolean {
  for (const key in pattern) if (Object.hasOwn(pattern, key)) return true;
  return visibleKeys(pattern).length > 0;
}

/** `undefined` if they are not all of its state: such an instance is compared whole. */
function fieldsOf(instance: Indexed): object | undefined {
  const { fields } = anatomyOf(instance, STRICT);
  const copy: unknown = Object.create(prototypeOf(instance));
  for (const key of fields) {
    const descriptor = Object.getOwnPropertyDescriptor(instance, key);
    if (descriptor) Object.defineProperty(copy, key, descriptor);
  }
  if (fields.length === 0 || new Comparer().compare(copy, instance) !== true) return undefined;
  return Object.fromEntries(fields.map((key) => [key, instance[key]]));
}
