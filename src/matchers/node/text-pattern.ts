import { wrongType } from "../../core/mistakes.js";
import type { Rule } from "../../core/define-matcher.js";
import { isRule } from "../../core/hand-written.js";
import { isRegExp } from "../../equality/kinds.js";
import { patternRule } from "../objects/patterns.js";

/** Any other pattern could match no text, and a negation would always pass. */
export function textRule(name: string, pattern: unknown): Rule {
  if (typeof pattern === "string" || isRegExp(pattern) || isRule(pattern)) {
    return patternRule(name, pattern);
  }
  const wanted = "a string, a RegExp or a matcher (wrap one of your own in satisfy)";
  throw wrongType(name, wanted, pattern);
}
