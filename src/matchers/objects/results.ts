import { defineMatcher } from "../../core/define-matcher.js";
import type { DefinedMatcher } from "../../core/defined-matcher.js";
import type { Matcher } from "../../core/matcher.js";
import { cannotJudge, outcomeOf, verdict } from "../../core/verdict.js";
import { isError } from "../../equality/kinds.js";
import { assertionOf, doubt, explainParts } from "../composition/parts.js";
import { namePattern, patternMatcher } from "./patterns.js";
import { A_RESULT, unpack } from "./result-shapes.js";

/**
 * Passes on a successful Result whose value matches the pattern, if one is given.
 * @example that({ ok: true, value: 3 }).should(beOk(bePositive()))
 */
export function beOk(pattern?: unknown): Matcher<unknown> {
  return beResult(true, arguments.length > 0 ? [pattern] : []);
}

/**
 * Passes on a failed Result whose error matches the pattern, if one is given.
 * @example that({ ok: false, error: "no stock" }).should(beErr(/stock/))
 */
export function beErr(pattern?: unknown): Matcher<unknown> {
  return beResult(false, arguments.length > 0 ? [pattern] : []);
}

export function beResult(wantsOk: boolean, pattern: readonly unknown[]): DefinedMatcher {
  const inner = pattern.length > 0 ? patternMatcher("pattern", pattern[0]) : undefined;
  const nameOf = (isOk: boolean): string => (isOk ? "value" : "error");
  const phrase = (): string =>
    `be ${wantsOk ? "an Ok" : "an Err"}${inner ? ` matching ${namePattern(pattern[0])}` : ""}`;
  return defineMatcher({
    phrase,
    judge: (subject) => {
      const result = unpack(subject);
      if (!result) return cannotJudge(`it is not ${A_RESULT}`);
      const { isOk, content } = result;
      if (isOk !== wantsOk || !inner) {
        return verdict(isOk === wantsOk, () => ({
          but: isOk === wantsOk ? undefined : `is ${isOk ? "an Ok" : "an Err"}`,
          showsSubject: true,
          facts: [{ label: nameOf(isOk), value: content }],
          ...(isError(content) && { cause: content }),
        }));
      }
      const found = inner.judge(content);
      return verdict(outcomeOf(found), () => ({
        ...explainParts([assertionOf(inner, content, found)], "part", () => nameOf(isOk)),
        but: doubt(outcomeOf(found)),
      }));
    },
  });
}
