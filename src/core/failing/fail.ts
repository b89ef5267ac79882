import { captureCallSite } from "../../report/source/call-site.js";
import { failureOf } from "./failure.js";
import { toExplanation } from "../judging/hand-written.js";
import { requireDescription } from "../judging/predicates.js";
import { refuseSurplus } from "../surplus.js";
import { verdict } from "../judging/verdict.js";

/**
 * Throws a failure with this message. It ends a soft block too, since the code after it must not run.
 * @example (new Map([["a", 1]]).get("a") ?? fail("no stock")).shouldBePositive()
 */
export function fail(message: string): never;
export function fail(...args: [message: string]): never {
  refuseSurplus(fail, args, 1);
  const [message] = args;
  requireDescription(message, "message");
  const found = verdict(false, () => ({
    ...toExplanation({}, message.trim()),
    showsSubject: true,
  }));
  const matcher = { describe: (): string => message };
  const assertion = { matcher, value: undefined, found, negated: false };
  throw failureOf(assertion, { method: fail, subject: "" }, captureCallSite(fail));
}
