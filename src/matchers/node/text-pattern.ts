import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import { toDefinedMatcher } from "../../core/judging/hand-written.js";
import { wrongType } from "../../core/mistakes.js";
import { isRegExp } from "../../equality/kinds.js";
import { isForeign } from "../../report/printing/print-foreign.js";
import { isObject, type Indexed } from "../../runtime/values.js";
import { patternMatcher } from "../objects/patterns.js";

/** Any other pattern could match no text, and a negation would always pass. */
export function textMatcher(name: string, pattern: unknown): DefinedMatcher {
  if (typeof pattern === "string" || isRegExp(pattern)) return patternMatcher(name, pattern);
  const matcher = asMatcher(name, pattern);
  if (!matcher) throw wrongType(name, "a string, a RegExp or a matcher", pattern);
  return matcher;
}

/** A matcher of any origin. No object equals a text or a byte, so any with a `test` is one here. */
export function asMatcher(name: string, pattern: unknown): DefinedMatcher | undefined {
  if (!isObject(pattern) || isRegExp(pattern)) return undefined;
  if (isForeign(pattern)) return patternMatcher(name, pattern);
  const hasTest = typeof (pattern as Indexed).test === "function";
  return hasTest ? toDefinedMatcher(pattern, name) : undefined;
}
