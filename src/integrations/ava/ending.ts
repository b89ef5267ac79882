import type { ExecutionContext } from "ava";
import { failureForDropped, refuseDropped } from "../../core/scopes/dropped-checks.js";
import type { Check } from "../../core/scopes/pending-checks.js";
import { isObject } from "../../runtime/values.js";

/** A running test, hook or `t.try` attempt. */
export interface Run {
  readonly t: ExecutionContext;
  /** "test", "attempt", or the name of a hook. */
  readonly kind: string;
  readonly checks: Set<Check>;
  /** Whether it is an attempt or has made one. */
  usesTry: boolean;
  hasTeardown?: boolean;
  /** AVA fails a test that counts an assertion during its teardown. */
  isTearingDown?: boolean;
}

/** The checks of each test's `beforeEach` hooks, by the context that they share with it. */
const checksOfHooks = new WeakMap<object, Set<Check>[]>();

/** Fails if a check was dropped, unless code that may await it is yet to run. */
export function endBody(run: Run): void {
  if (run.kind === "beforeEach") handOn(run);
  else if (run.kind !== "before" && !run.hasTeardown) refuseDropped(allChecks(run));
}

export function endTeardown(run: Run): void {
  const failure = failureForDropped(allChecks(run));
  if (failure && run.t.passed) throw failure;
  // AVA shows only a test's first error, which may be that it finished without an assertion.
  if (failure) run.t.log(failure.message);
}

function handOn({ t, checks }: Run): void {
  if (checks.size === 0 || !isObject(t.context)) return;
  checksOfHooks.set(t.context, [...(checksOfHooks.get(t.context) ?? []), checks]);
}

function allChecks({ t, kind, checks }: Run): Set<Check> {
  const earlier = kind === "test" && isObject(t.context) && checksOfHooks.get(t.context);
  return earlier ? new Set([...earlier, checks].flatMap((some) => [...some])) : checks;
}
