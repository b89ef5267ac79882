import { AssertionError } from "../core/failing/assertion-error.js";
import { currentScope, isCollecting, runInScope, type Scope } from "../core/scopes/scope.js";
import { attempt, isPromise } from "../runtime/values.js";

/**
 * Runs a block, sync or async, and changes each failure that leaves it: thrown, rejected with, or
 * collected by a soft block further out.
 */
export function amending(block: () => unknown, change: (failure: AssertionError) => void): unknown {
  const rethrow = (error: unknown): never => {
    if (error instanceof AssertionError) change(error);
    throw error;
  };
  const outer = isCollecting() ? currentScope() : undefined;
  const ending = attempt(outer ? (): unknown => runInScope(within(outer, change), block) : block);
  if (ending.threw) rethrow(ending.error);
  else return isPromise(ending.value) ? ending.value.catch(rethrow) : ending.value;
}

function within(outer: Scope, change: (failure: AssertionError) => void): Scope {
  const amend = (failure: AssertionError): void => {
    change(failure);
    outer.amend?.(failure);
  };
  // It inherits the rest, which changes when the soft block ends.
  return Object.assign(Object.create(outer) as Scope, { amend });
}
