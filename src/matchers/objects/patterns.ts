import { defineMatcher } from "../../core/judging/define-matcher.js";
import { isDefinedMatcher, type DefinedMatcher } from "../../core/judging/defined-matcher.js";
import { print } from "../../report/printing/print.js";
import { isObject } from "../../runtime/values.js";
import { leafMatcher } from "./leaves.js";
import type { Coverage } from "./pattern-keys.js";
import { isBranch, matcherIn, requirePattern } from "./pattern-parts.js";
import { PatternWalk } from "./pattern-walk.js";

const MAX_PATTERN_IN_PHRASE = 40;

/** A matcher, a RegExp, an array or record of patterns, or a value to equal, as a matcher. */
export function patternMatcher(
  name: string,
  pattern: unknown,
  coverage: Coverage = "exact",
): DefinedMatcher {
  if (isDefinedMatcher(pattern)) return pattern;
  requirePattern(name, pattern);
  const matcher = isObject(pattern) ? matcherIn(pattern, undefined) : undefined;
  if (!matcher && !isBranch(pattern)) return leafMatcher(pattern);
  return defineMatcher({
    phrase: () => matcher?.describe() ?? `match ${namePattern(pattern)}`,
    takesPromises: matcher !== undefined,
    judge: (value) => new PatternWalk(coverage).judge(value, pattern),
  });
}

/** One pattern for each place of a list, such as a call's arguments. No option ignores its order. */
export function listMatcher(
  name: string,
  patterns: readonly unknown[],
): DefinedMatcher<readonly unknown[]> {
  requirePattern(name, patterns);
  return defineMatcher({
    phrase: () => `match ${namePattern(patterns)}`,
    judge: (values: readonly unknown[]) => new PatternWalk("exact").judgeList(values, patterns),
  });
}

/** A short pattern as itself. The facts say enough about a longer one. */
export function namePattern(pattern: unknown): string {
  const printed = print(pattern);
  return printed.length <= MAX_PATTERN_IN_PHRASE ? printed : "the pattern";
}
