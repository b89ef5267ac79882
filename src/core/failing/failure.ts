import { fit } from "../../report/layout/fit.js";
import type { CallSite } from "../../report/source/call-site.js";
import { withArgumentNames } from "./argument-names.js";
import { AssertionError } from "./assertion-error.js";
import { readCall } from "./call-source.js";
import type { Call } from "./call.js";
import { explain, factsWithSubject, type Assertion } from "../judging/explanation.js";
import { nameSubject } from "./subject-name.js";

/** The error for an assertion that does not hold. */
export function failureOf(assertion: Assertion, call: Call, site: CallSite): AssertionError {
  const { value } = assertion;
  const source = readCall(value, call, site);
  const explanation = withArgumentNames(explain(assertion), source.args);
  const name = nameSubject(value, call, source.subject);
  const failure = fit(name, explanation.expectation, factsWithSubject(explanation, value, name));
  const kept = { actual: value, expected: failure.expectation, ...explanation };
  return new AssertionError(failure, kept, site);
}
