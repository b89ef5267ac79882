import type { AssertionError } from "../core/failing/assertion-error.js";
import { mistake } from "../core/mistakes.js";
import { listen } from "../core/scopes/observers.js";
import { watch } from "../core/scopes/pending-checks.js";
import {
  collect,
  currentScope,
  hasAsyncContext,
  listenersWith,
  runInScope,
  scopes,
  type Scope,
} from "../core/scopes/scope.js";
import { refuseSurplus } from "../core/surplus.js";
import { captureCallSite, type CallSite } from "../report/source/call-site.js";
import { abandon, attempt, isAsyncFunction, isThenable, type Attempt } from "../runtime/values.js";
import { requireBlock } from "./block.js";
import { reportFailures } from "./soft-report.js";
import { refuseUnchecked } from "./unchecked.js";

/** Runs an async block to its end, and rejects with one error that lists every failure. Await it. */
export function softly<T>(block: () => PromiseLike<T>): Promise<T>;
/** Runs a block to its end, and throws one error that lists every failure. */
export function softly<T>(block: () => T): T;
export function softly(...args: [block: () => unknown]): unknown {
  refuseSurplus(softly, args, 1);
  const [block] = args;
  requireBlock(block);
  if (isAsyncFunction(block) && !hasAsyncContext()) throw noAsyncContext();
  const { scope, end } = beginSoftBlock();
  const started = attempt(() => runInScope(scope, block));
  if (started.threw || !isThenable(started.value)) return end(started).value;
  if (!hasAsyncContext()) {
    abandon(started.value);
    return end({ threw: true, error: noAsyncContext() }).value;
  }
  const site = captureCallSite(softly);
  const ended = Promise.resolve(started.value).then(
    (value) => end({ threw: false, value }, site).value,
    (error: unknown) => end({ threw: true, error }, site).value,
  );
  return watch(ended, "softly", site);
}

interface SoftBlock {
  readonly scope: Scope;
  /** It returns a record, so that no call of it is a tail call, which would drop a frame in Bun. */
  readonly end: (ending: Attempt, site?: CallSite) => { readonly value: unknown };
}

function beginSoftBlock(): SoftBlock {
  const outer = currentScope();
  const failures: AssertionError[] = [];
  let hasAsserted = false;
  const listener = (): void => void (hasAsserted = true);
  const stopListening = listen(listener);
  const isRetried = outer?.isRetried === true;
  const scope: Scope = { failures, isRetried, listeners: listenersWith(listener) };
  scopes.softBlocks++;
  const end: SoftBlock["end"] = (ending, site) => {
    scope.failures = undefined;
    scopes.softBlocks--;
    stopListening();
    // An outer block reports them, and carries on.
    if (outer?.failures) for (const failure of failures) collect(outer, failure);
    else reportFailures(failures, ending, () => site ?? captureCallSite(softly));
    if (ending.threw) throw ending.error;
    if (!hasAsserted) refuseAsCheck(ending.value);
    return ending;
  };
  return { scope, end };
}

/** The result of a block with no assertion must not be what its author took for one. */
function refuseAsCheck(result: unknown): void {
  // A step such as `get` has at least checked that the part is there.
  refuseUnchecked(result, ({ derivations }) => derivations.length > 0);
  if (result !== false) return;
  throw mistake(
    'The argument "block" ran no assertion and returned false, which softly does not check: write that(…).shouldBeTrue()',
  );
}

function noAsyncContext(): Error {
  return mistake(
    "softly cannot follow an async block in this runtime, which has no AsyncLocalStorage: await first, then assert in a synchronous block",
  );
}
