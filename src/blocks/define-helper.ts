import { amend } from "../core/assertion-error.js";
import { refuseSurplus } from "../core/surplus.js";
import { captureCallSite, type CallSite } from "../report/source/call-site.js";
import { isThenable, type AnyFunction } from "../runtime/values.js";
import { amending } from "./amending.js";
import { requireBlock } from "./block.js";

/**
 * Wraps a function of assertions, sync or async, so that a failure in it points to its caller.
 * @example defineHelper((id: string) => id.shouldBeginWith("R"))("R1")
 */
export function defineHelper<F extends (...args: never[]) => unknown>(assertions: F): F;
export function defineHelper(...given: [assertions: AnyFunction]): AnyFunction {
  refuseSurplus(defineHelper, given, 1);
  const [assertions] = given;
  requireBlock(assertions, "assertions");
  function helper(this: unknown, ...args: never[]): unknown {
    let site: CallSite | undefined;
    const result = amending(
      () => assertions.apply(this, args),
      (failure) => amend(failure, [], (site ??= captureCallSite(helper))),
    );
    // By the time it fails, its caller has left the stack.
    if (isThenable(result)) site ??= captureCallSite(helper);
    return result;
  }
  // Some runners pass a callback to a test body by its number of parameters.
  const { name, length } = assertions;
  return Object.defineProperties(helper, { name: { value: name }, length: { value: length } });
}
