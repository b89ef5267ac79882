import { amend } from "../core/failing/assertion-error.js";
import { watch } from "../core/scopes/pending-checks.js";
import { reasonFact, requireReason } from "../core/judging/reasons.js";
import { refuseSurplus } from "../core/surplus.js";
import { fit } from "../report/layout/fit.js";
import { captureCallSite } from "../report/source/call-site.js";
import { isPromise } from "../runtime/values.js";
import { amending } from "./amending.js";
import { requireBlock } from "./block.js";

/**
 * Adds a reason to every failure in a block, and returns what the block does. Await an async one.
 * A reason that is a function is called only on failure.
 * @example because("row 1", () => "a1".shouldContainADigit())
 */
export function because<T>(reason: string | (() => string), block: () => T): T;
export function because(...args: [reason: string | (() => string), block: () => unknown]): unknown {
  refuseSurplus(because, args, 2);
  const [reason, block] = args;
  requireReason(reason);
  requireBlock(block);
  const result = amending(block, (failure) =>
    amend(failure, fit("", "", [reasonFact(reason)]).facts),
  );
  return isPromise(result) ? watch(result, "because", captureCallSite(because)) : result;
}
