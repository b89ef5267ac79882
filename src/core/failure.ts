import { fit } from "../report/layout/fit.js";
import type { CallSite } from "../report/source/call-site.js";
import { AssertionError } from "./assertion-error.js";
import { nameSubject, type Call } from "./call.js";
import { explain, factsWithSubject, type Assertion } from "./explanation.js";

/** The error for an assertion that does not hold. */
export function failureOf(assertion: Assertion, call: Call, site: CallSite): AssertionError {
  const { value } = assertion;
  const explanation = explain(assertion);
  const name = nameSubject(value, call, site);
  const failure = fit(name, explanation.expectation, factsWithSubject(explanation, value, name));
  const kept = { actual: value, expected: failure.expectation, ...explanation };
  return new AssertionError(failure, kept, site);
}
