import { defineMatcher } from "../core/judging/define-matcher.js";
import type { DefinedMatcher } from "../core/judging/defined-matcher.js";
import { explanationOf, factsWithSubject } from "../core/judging/explanation.js";
import {
  unexpectedThrow,
  cannotJudge,
  outcomeOf,
  verdict,
  type Verdict,
} from "../core/judging/verdict.js";
import { doubt } from "../matchers/composition/parts.js";
import type { ErrorExpectation } from "../matchers/functions/error-expectation.js";
import { patternMatcher } from "../matchers/objects/patterns.js";
import type { Attempt } from "../runtime/values.js";
import type { Ending } from "./running.js";

/** The words for the two ways to end. */
export interface Verbs {
  readonly succeed: string;
  readonly succeeded: string;
  readonly fail: string;
  readonly failed: string;
}

export const CALLING: Verbs = {
  succeed: "not throw",
  succeeded: "returned",
  fail: "throw",
  failed: "threw",
};
export const AWAITING: Verbs = {
  succeed: "resolve",
  succeeded: "resolved to",
  fail: "reject with",
  failed: "rejected with",
};

/** The pattern for what a promise resolves to, if one is given. */
export function expectValue(args: readonly unknown[]): DefinedMatcher | undefined {
  return args.length === 0 ? undefined : patternMatcher("pattern", args[0]);
}

export function succeeding(
  ending: Ending,
  verbs: Verbs,
  expected?: DefinedMatcher,
): DefinedMatcher {
  const phrase = (): string =>
    expected ? `${verbs.succeed}, and its value should ${expected.describe()}` : verbs.succeed;
  return onEnding(phrase, ending, (end) => {
    if (end.threw) return verdict(false, () => unexpectedThrow(`but ${verbs.failed}`, end.error));
    const found = expected?.judge(end.value) ?? true;
    if (found === true) return true;
    return verdict(outcomeOf(found), () => {
      const explanation = explanationOf(found);
      return {
        ...explanation,
        showsSubject: true,
        facts: factsWithSubject(explanation, end.value),
      };
    });
  });
}

export function failing(
  ending: Ending,
  verbs: Verbs,
  expected: ErrorExpectation | undefined,
): DefinedMatcher {
  const phrase = (): string =>
    expected ? `${verbs.fail} ${expected.matcher.describe()}` : verbs.fail.replace(" with", "");
  return onEnding(phrase, ending, (end) => {
    if (!end.threw) {
      return verdict(false, () => ({
        showsSubject: true,
        facts: [
          { label: `but ${verbs.succeeded}`, value: end.value },
          ...(expected?.reasons?.() ?? []),
        ],
      }));
    }
    if (!expected) return true;
    const found = expected.matcher.judge(end.error);
    return verdict(outcomeOf(found), () => {
      const thrown = unexpectedThrow(`but ${verbs.failed}`, end.error);
      const facts = [...(thrown.facts ?? []), ...expected.factsFor(end.error, found)];
      return { ...thrown, facts, but: doubt(outcomeOf(found)) };
    });
  });
}

function onEnding(
  phrase: () => string,
  ending: Ending,
  check: (end: Attempt) => Verdict,
): DefinedMatcher {
  return defineMatcher({
    phrase,
    takesPromises: true,
    judge: () => ("unfit" in ending ? cannotJudge(ending.unfit, ending.explain) : check(ending)),
  });
}
