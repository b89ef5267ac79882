import { captureCallSite } from "../report/source/call-site.js";
import type { Call } from "./failing/call.js";
import type { DefinedMatcher } from "./judging/defined-matcher.js";
import type { Assertion } from "./judging/explanation.js";
import { failureOf } from "./failing/failure.js";
import { announce } from "./scopes/observers.js";
import { collect, currentScope, strictly } from "./scopes/scope.js";
import { outcomeOf } from "./judging/verdict.js";

/** `args` are what the user passed, for a failure to name them. */
export type Bridge = (
  value: unknown,
  matcher: DefinedMatcher<never>,
  call: Call,
  args?: readonly unknown[],
) => void;

/** Fails unless the value passes. */
const affirm: Bridge = (value, matcher, call, args) => {
  const found = matcher.judge(value);
  if (outcomeOf(found) === true) announce(true, value, call);
  else reportFailure({ matcher, value, found, negated: false }, { ...call, args });
};

/** Fails unless the value plainly fails: "cannot judge" is no pass here either. */
const deny: Bridge = (value, matcher, call, args) => {
  const found = matcher.judge(value);
  if (outcomeOf(found) === false) announce(true, value, call);
  else reportFailure({ matcher, value, found, negated: true }, { ...call, args });
};

// JavaScriptCore cuts a stack by a function's name, so these must not share one with a method.
export { affirm as should, deny as shouldNot };

function reportFailure(assertion: Assertion, call: Call): void {
  const site = call.site ?? captureCallSite(call.method);
  const failure = strictly(() => failureOf(assertion, call, site));
  announce(false, assertion.value, call);
  if (call.isFatal || !collect(currentScope(), failure)) throw failure;
}
