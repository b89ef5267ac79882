import type { Fact } from "../../report/layout/facts.js";
import { fit } from "../../report/layout/fit.js";
import { print } from "../../report/printing/print.js";
import { render } from "../../report/layout/render.js";
import { shared } from "../../runtime/shared.js";
import { explanationOf, explain, factsWithSubject, type Assertion } from "./explanation.js";
import { outcomeOf } from "./verdict.js";
import type { MatcherResult } from "./matcher.js";

type Origin = Omit<Assertion, "negated">;

const origins = shared("results", () => new WeakMap<object, Origin>());

/**
 * What a built-in matcher's `test` returns. It builds no text until the text is read, and its
 * getters are its own, so that a wrapper can spread it.
 */
export function toResult(origin: Origin): MatcherResult {
  const { value, found } = origin;
  const result: MatcherResult = {
    passed: outcomeOf(found) === true,
    judged: outcomeOf(found) !== undefined,
    get failureMessage(): string {
      return messageOf(origin, false);
    },
    get invertedFailureMessage(): string {
      return messageOf(origin, true);
    },
    get facts(): readonly Fact[] {
      return factsWithSubject(explanationOf(found), value);
    },
    get cause(): unknown {
      return explanationOf(found).cause;
    },
  };
  origins.set(result, origin);
  return result;
}

/** The verdict behind a built-in matcher's result, which a wrapper has handed back as it was. */
export function originOf(result: MatcherResult): Origin | undefined {
  const origin = origins.get(result);
  const outcome = result.judged ? result.passed : undefined;
  return origin && outcomeOf(origin.found) === outcome ? origin : undefined;
}

function messageOf(origin: Origin, negated: boolean): string {
  // The explanation is for the outcome that was found, which suits only one of the two messages.
  const isWanted = outcomeOf(origin.found) === !negated;
  const explanation = explain({ ...origin, negated, found: isWanted || origin.found });
  const name = print(origin.value);
  return render(
    fit(name, explanation.expectation, factsWithSubject(explanation, origin.value, name)),
  );
}
