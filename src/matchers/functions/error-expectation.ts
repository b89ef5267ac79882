import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import { explain, explanationOf } from "../../core/judging/explanation.js";
import { outcomeOf, type Verdict } from "../../core/judging/verdict.js";
import type { Fact } from "../../report/layout/facts.js";
import { attempt } from "../../runtime/values.js";
import { assertionOf } from "../composition/parts.js";

/** What an error must be like. */
export interface ErrorExpectation {
  /** Its phrase names the error, to follow "throw". */
  readonly matcher: DefinedMatcher;
  readonly factsFor: (error: unknown, found: Verdict) => readonly Fact[];
  /** The reasons that `why` gave, for a failure with no error to judge. */
  readonly reasons?: () => readonly Fact[];
}

export function named(phrase: () => string, judge: (error: unknown) => Verdict): ErrorExpectation {
  return {
    matcher: defineMatcher({ phrase, judge }),
    factsFor: (_, found): readonly Fact[] => {
      const { but, facts = [] } = explanationOf(found);
      const isNews = outcomeOf(found) === undefined && but?.includes(":");
      return isNews ? [{ label: `it ${but}`, facts }] : facts;
    },
  };
}

export function passing(matcher: DefinedMatcher): ErrorExpectation {
  const judge = (error: unknown): Verdict => matcher.judge(error);
  return {
    matcher: defineMatcher({ phrase: "an error that passes the matcher", judge }),
    factsFor: (error, found): readonly Fact[] => {
      const { expectation, facts } = explain(assertionOf(matcher, error, found));
      return [{ label: expectation, facts, listed: true }];
    },
    // A matcher gives its reasons only with a verdict, whichever that is.
    reasons: (): readonly Fact[] => {
      const given = attempt(() => explanationOf(judge(undefined)).facts ?? []);
      return given.threw ? [] : reasonsAmong(given.value);
    },
  };
}

function reasonsAmong(facts: readonly Fact[]): Fact[] {
  return facts.flatMap((fact) =>
    fact.label === "because" ? fact : reasonsAmong(fact.facts ?? []),
  );
}
