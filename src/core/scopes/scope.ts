import { nodeModule } from "../../runtime/node-module.js";
import { shared } from "../../runtime/shared.js";
import type { AssertionError } from "../failing/assertion-error.js";

/** Hears the subject of each assertion in a block. For a `that()` chain, that is its first value. */
export type Listener = (subject: unknown) => void;

/** What becomes of the assertions in a stretch of code. */
export interface Scope {
  /** Where failures go instead of being thrown; `undefined` once a soft block has ended. */
  failures: AssertionError[] | undefined;
  /** Whether assertions are repeated here, so that a runner must not count them. */
  readonly isRetried: boolean;
  /** Those of all the blocks around this code. */
  readonly listeners?: readonly Listener[];
  /** Changes each failure that is collected here, as `because` does. */
  readonly amend?: (failure: AssertionError) => void;
}

interface Storage {
  getStore(): Scope | undefined;
  run<T>(scope: Scope, action: () => T): T;
}

interface Scopes {
  /** The number of soft blocks that are running. While it is 0, nobody needs to ask for a scope. */
  softBlocks: number;
  storage: Storage | undefined;
  /** The scope where the runtime has no async context. */
  current: Scope | undefined;
}

export const scopes: Scopes = shared("scopes", () => ({
  softBlocks: 0,
  storage: undefined,
  current: undefined,
}));

export function currentScope(): Scope | undefined {
  return scopes.storage ? scopes.storage.getStore() : scopes.current;
}

/** Whether a scope follows its code across `await`. */
export function hasAsyncContext(): boolean {
  const hooks = scopes.storage ? undefined : nodeModule("async_hooks");
  if (hooks) scopes.storage = new hooks.AsyncLocalStorage<Scope>();
  return scopes.storage !== undefined;
}

export function runInScope<T>(scope: Scope, action: () => T): T {
  if (hasAsyncContext()) return (scopes.storage as Storage).run(scope, action);
  const outer = scopes.current;
  scopes.current = scope;
  try {
    return action();
  } finally {
    scopes.current = outer;
  }
}

export function isCollecting(): boolean {
  return scopes.softBlocks > 0 && currentScope()?.failures !== undefined;
}

/** Hands a failure to the soft block of a scope. False if there is none. */
export function collect(scope: Scope | undefined, failure: AssertionError): boolean {
  if (!scope?.failures) return false;
  scope.amend?.(failure);
  scope.failures.push(failure);
  return true;
}

/** Runs code whose failures are thrown even inside `softly`, because its caller relies on them. */
export function strictly<T>(action: () => T): T {
  if (!isCollecting()) return action();
  const { isRetried, listeners } = currentScope() as Scope;
  return runInScope({ failures: undefined, isRetried, listeners }, action);
}

/** The listeners for a block that starts here. */
export function listenersWith(own: Listener): Listener[] {
  return [...(currentScope()?.listeners ?? []), own];
}
