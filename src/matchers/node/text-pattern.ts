import { isDefinedMatcher, type DefinedMatcher } from "../../core/defined-matcher.js";
import { wrongType } from "../../core/mistakes.js";
import { isRegExp } from "../../equality/kinds.js";
import { patternMatcher } from "../objects/patterns.js";

/** Any other pattern could match no text, and a negation would always pass. */
export function textMatcher(name: string, pattern: unknown): DefinedMatcher {
  if (typeof pattern === "string" || isRegExp(pattern) || isDefinedMatcher(pattern)) {
    return patternMatcher(name, pattern);
  }
  const wanted = "a string, a RegExp or a matcher (wrap one of your own in satisfy)";
  throw wrongType(name, wanted, pattern);
}
