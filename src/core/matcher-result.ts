import type { Fact } from "../report/layout/facts.js";
import { fit } from "../report/layout/fit.js";
import { print } from "../report/printing/print.js";
import { render } from "../report/layout/render.js";
import { shared } from "../runtime/shared.js";
import { detailsOf, explain, factsWithSubject, type Judgement } from "./explanation.js";
import { outcomeOf } from "./verdict.js";
import type { MatcherResult } from "./matcher.js";

type Verdict = Omit<Judgement, "negated">;

const verdicts = shared("results", () => new WeakMap<object, Verdict>());

/**
 * What a built-in matcher's `test` returns. It builds no text until the text is read, and its
 * getters are its own, so that a wrapper can spread it.
 */
export function toResult(verdict: Verdict): MatcherResult {
  const { value, found } = verdict;
  const result: MatcherResult = {
    passed: outcomeOf(found) === true,
    judged: outcomeOf(found) !== undefined,
    get failureMessage(): string {
      return messageOf(verdict, false);
    },
    get invertedFailureMessage(): string {
      return messageOf(verdict, true);
    },
    get facts(): readonly Fact[] {
      return factsWithSubject(detailsOf(found), value);
    },
    get cause(): unknown {
      return detailsOf(found).cause;
    },
  };
  verdicts.set(result, verdict);
  return result;
}

/** The verdict behind a built-in matcher's result, which a wrapper has handed back as it was. */
export function verdictBehind(result: MatcherResult): Verdict | undefined {
  const verdict = verdicts.get(result);
  const outcome = result.judged ? result.passed : undefined;
  return verdict && outcomeOf(verdict.found) === outcome ? verdict : undefined;
}

function messageOf(verdict: Verdict, negated: boolean): string {
  // The details explain the outcome that was found, which suits only one of the two messages.
  const isWanted = outcomeOf(verdict.found) === !negated;
  const explanation = explain({ ...verdict, negated, found: isWanted || verdict.found });
  const name = print(verdict.value);
  return render(
    fit(name, explanation.expectation, factsWithSubject(explanation, verdict.value, name)),
  );
}
