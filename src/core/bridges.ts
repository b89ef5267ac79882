import { captureCallSite } from "../report/source/call-site.js";
import { fit } from "../report/layout/fit.js";
import { AssertionError } from "./assertion-error.js";
import { nameSubject, type Call } from "./call.js";
import { explain, factsWithSubject, type Assertion } from "./explanation.js";
import { outcomeOf } from "./verdict.js";
import type { DefinedMatcher } from "./define-matcher.js";
import { currentScope, reportPass, strictly } from "./scope.js";

export type Bridge = (value: unknown, matcher: DefinedMatcher<never>, call: Call) => void;

/** Fails unless the value passes. */
export function should(value: unknown, matcher: DefinedMatcher<never>, call: Call): void {
  const found = matcher.judge(value);
  if (outcomeOf(found) === true) reportPass();
  else fail({ matcher, value, found, negated: false }, call);
}

/** Fails unless the value plainly fails: "cannot judge" is no pass here either. */
export function shouldNot(value: unknown, matcher: DefinedMatcher<never>, call: Call): void {
  const found = matcher.judge(value);
  if (outcomeOf(found) === false) reportPass();
  else fail({ matcher, value, found, negated: true }, call);
}

function fail(assertion: Assertion, call: Call): void {
  const site = call.site ?? captureCallSite(call.method);
  const error = strictly(() => {
    const { value } = assertion;
    const explanation = explain(assertion);
    const name = nameSubject(value, call, site);
    const failure = fit(name, explanation.expectation, factsWithSubject(explanation, value, name));
    const evidence = { actual: value, expected: failure.expectation, ...explanation };
    return new AssertionError(failure, evidence, site);
  });
  const collected = call.isFatal ? undefined : currentScope()?.failures;
  if (!collected) throw error;
  collected.push(error);
}
