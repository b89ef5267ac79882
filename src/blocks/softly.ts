import { siteOf, type AssertionError } from "../core/assertion-error.js";
import { should } from "../core/bridges.js";
import { defineMatcher } from "../core/define-matcher.js";
import { mistake } from "../core/mistakes.js";
import {
  collect,
  currentScope,
  hasAsyncContext,
  runInScope,
  scopes,
  type Scope,
} from "../core/scope.js";
import { refuseSurplus } from "../core/surplus.js";
import { errorFact, verdict } from "../core/verdict.js";
import type { Fact } from "../report/layout/facts.js";
import { reprint } from "../report/layout/fit.js";
import { headline } from "../report/layout/render.js";
import { count } from "../report/printing/words.js";
import {
  captureCallSite,
  framesOf,
  positionOf,
  type CallSite,
} from "../report/source/call-site.js";
import { abandon, attempt, isAsyncFunction, isThenable, type Attempt } from "../runtime/values.js";
import { requireBlock } from "./block.js";

interface Passed {
  readonly value: unknown;
}

/** Runs an async block to its end, and rejects with one error that lists every failure. Await it. */
export function softly<T>(block: () => PromiseLike<T>): Promise<T>;
/** Runs a block to its end, and throws one error that lists every failure. */
export function softly<T>(block: () => T): T;
export function softly(...args: [block: () => unknown]): unknown {
  refuseSurplus(softly, args, 1);
  const [block] = args;
  requireBlock(block);
  if (isAsyncFunction(block) && !hasAsyncContext()) {
    throw noAsyncContext();
  }
  const outer = currentScope();
  const failures: AssertionError[] = [];
  const scope: Scope = { failures, isRetried: outer?.isRetried === true };
  // It returns a record, so that no call of it is a tail call, which would drop this frame in Bun.
  const end = (ending: Attempt, site?: CallSite): Passed => {
    scope.failures = undefined;
    scopes.softBlocks--;
    return conclude(failures, ending, outer, site);
  };
  scopes.softBlocks++;
  const started = attempt(() => runInScope(scope, block));
  if (started.threw || !isThenable(started.value)) return end(started).value;
  if (!hasAsyncContext()) {
    abandon(started.value);
    return end({ threw: true, error: noAsyncContext() }).value;
  }
  const site = captureCallSite(softly);
  return Promise.resolve(started.value).then(
    (value) => end({ threw: false, value }, site).value,
    (error: unknown) => end({ threw: true, error }, site).value,
  );
}

function conclude(
  failures: AssertionError[],
  ending: Attempt,
  outer: Scope | undefined,
  site: CallSite | undefined,
): Passed {
  if (outer?.failures) {
    // The outer block reports them, and carries on.
    for (const failure of failures) collect(outer, failure);
  } else if (failures.length === 1 && !ending.threw) {
    throw failures[0] as AssertionError;
  } else if (failures.length > 0) {
    reportAll(failures, ending, site);
  }
  if (ending.threw) throw ending.error;
  return ending;
}

function reportAll(failures: AssertionError[], ending: Attempt, site: CallSite | undefined): void {
  const summary = defineMatcher({
    phrase: "pass every assertion",
    judge: () =>
      verdict(false, () => ({
        but: `has ${count(failures.length, "failure")}${ending.threw ? " and ended early" : ""}`,
        showsSubject: true,
        // The error that ended the block comes first, so that no budget cuts it off.
        facts: [
          ...(ending.threw ? [errorFact("ended by", ending.error)] : []),
          ...failures.map(failureFact),
        ],
        errors: failures,
        ...(ending.threw && { cause: ending.error }),
      })),
  });
  should(count(failures.length, "failure"), summary, {
    method: softly,
    subject: "the soft block",
    site,
    isFatal: true,
  });
}

function failureFact(error: AssertionError): Fact {
  const frames = framesOf(siteOf(error));
  const position = positionOf(frames[0]);
  const place = position ? ` (${position.file.split(/[/\\]/).at(-1)}:${position.line})` : "";
  return { label: `${headline(error)}${place}`, facts: reprint(error.facts), listed: true };
}

function noAsyncContext(): Error {
  return mistake(
    "softly cannot follow an async block in this runtime, which has no AsyncLocalStorage: await first, then assert in a synchronous block",
  );
}
