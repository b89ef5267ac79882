import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import { toDefinedMatcher } from "../../core/judging/hand-written.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { cannotJudge, outcomeOf, verdict } from "../../core/judging/verdict.js";
import { isError, isRegExp } from "../../equality/kinds.js";
import { note } from "../../report/layout/facts.js";
import { isObject } from "../../runtime/values.js";
import type { Class } from "../../types/values.js";
import { assertionOf, doubt, explainParts } from "../composition/parts.js";
import { messageMatcher, messageOf } from "../functions/error-message.js";
import { beInstanceOf } from "../values/types.js";
import { namePattern, patternMatcher } from "./patterns.js";
import { A_RESULT, isBare, unpack } from "./result-shapes.js";

/**
 * Passes on a successful Result whose value matches the pattern, if one is given.
 * @example that({ ok: true, value: 3 }).should(beOk(bePositive()))
 */
export function beOk(pattern?: unknown): Matcher<unknown> {
  return beResult(true, arguments.length > 0 ? [pattern] : []);
}

/**
 * Passes on a failed Result whose error matches the pattern, if one is given. A class stands for its instances, and a text or RegExp is looked for in an error's message.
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
      const { isOk, content, lacks } = result;
      if (isOk !== wantsOk || !inner) {
        return verdict(isOk === wantsOk, () => ({
          but: isOk === wantsOk ? undefined : `is ${isOk ? "an Ok" : "an Err"}`,
          showsSubject: true,
          facts: [{ label: nameOf(isOk), value: content }],
          ...(isError(content) && { cause: content }),
        }));
      }
      const matcher = isOk ? inner : (errorMatcherFor(pattern[0], content) ?? inner);
      const found = matcher.judge(content);
      if (lacks && !(outcomeOf(found) && isBare(subject as object))) {
        return cannotJudge(`it has no ${lacks}`, () => ({
          facts: [note(`assert on its ${nameOf(isOk)}, read in the way of its library`)],
        }));
      }
      return verdict(outcomeOf(found), () => ({
        ...explainParts([assertionOf(matcher, content, found)], "part", () => nameOf(isOk)),
        but: doubt(outcomeOf(found)),
      }));
    },
  });
}

/** Where a pattern that is taken as data could never match this error, what it must have meant. */
function errorMatcherFor(pattern: unknown, error: unknown): DefinedMatcher | undefined {
  if (typeof pattern === "function") {
    const isClass = pattern !== error && isObject(pattern.prototype);
    return isClass ? toDefinedMatcher(beInstanceOf(pattern as Class)) : undefined;
  }
  const hasMessage = isObject(error) && messageOf(error) !== undefined;
  const isText = typeof pattern === "string" || isRegExp(pattern);
  return hasMessage && isText ? messageMatcher(pattern) : undefined;
}
