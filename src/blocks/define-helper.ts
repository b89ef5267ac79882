import { amend } from "../core/failing/assertion-error.js";
import { watch } from "../core/scopes/pending-checks.js";
import { refuseSurplus } from "../core/surplus.js";
import { captureCallSite, type CallSite } from "../report/source/call-site.js";
import { isPromise, isThenable, type AnyFunction } from "../runtime/values.js";
import { amending } from "./amending.js";
import { requireBlock } from "./block.js";

/**
 * Wraps a function of assertions, sync or async, so that a failure in it points to its caller.
 * @example defineHelper((id: string) => id.shouldBeginWith("R"))("R1")
 */
export function defineHelper<F extends AnyFunction>(assertions: F): F;
export function defineHelper(...given: [assertions: AnyFunction]): AnyFunction {
  refuseSurplus(defineHelper, given, 1);
  const [assertions] = given;
  requireBlock(assertions, "assertions");
  const { name, length } = assertions;
  function helper(this: unknown, ...args: never[]): unknown {
    let site: CallSite | undefined;
    let hasReturned = false;
    const result = amending(
      () => assertions.apply(this, args),
      (failure) => amend(failure, [], hasReturned ? site : (site ??= captureCallSite(helper))),
    );
    hasReturned = true;
    if (!isThenable(result)) return result;
    // By the time it fails, its caller has left the stack.
    site ??= captureCallSite(helper);
    return isPromise(result) ? watch(result, name || "a helper", site) : result;
  }
  // Some runners pass a callback to a test body by its number of parameters.
  return Object.defineProperties(helper, { name: { value: name }, length: { value: length } });
}
