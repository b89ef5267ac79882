import { AsyncLocalStorage } from "node:async_hooks";
import type { ExecutionContext } from "ava";
import { captureCallSite, framesOf, positionOf } from "../../report/source/call-site.js";
import { shared } from "../../runtime/shared.js";
import { canHaveProperties, isObject, isThenable, type Indexed } from "../../runtime/values.js";
import { endBody, endTeardown, type Run } from "./ending.js";
import { failWith, trimStack } from "./reporting.js";

export type Callable = (...args: unknown[]) => unknown;

// Async context tells concurrent tests apart. Every copy shares it, since only one of them counts.
const runs = shared("ava runs", () => new AsyncLocalStorage<Run>());

export function currentRun(): Run | undefined {
  return runs.getStore();
}

/** Takes `[title?, implementation, ...args]`, and leaves anything else for AVA to refuse. */
export function followed(args: unknown[], kind: string): unknown[] {
  const at = typeof args[0] === "string" ? 1 : 0;
  const given = args[at];
  if (!canHaveProperties(given)) return args;
  const { exec = given, title } = given as Indexed;
  if (typeof exec !== "function") return args;
  return args.with(at, {
    exec: (t: ExecutionContext, ...rest: unknown[]) => {
      const run: Run = { t, kind, checks: new Set(), usesTry: kind === "attempt" };
      followCallbacks(run);
      return execute(run, () => (exec as Callable)(t, ...rest));
    },
    title: typeof title === "function" ? (title as Callable).bind(given) : title,
  });
}

function execute(run: Run, body: () => unknown): unknown {
  const end = (): void => endBody(run);
  const fail = (error: unknown): never => {
    // A check that the body had no chance to await is not what went wrong.
    run.checks.clear();
    failWith(trimmed(error), run);
  };
  try {
    const result = runs.run(run, () => started(body()));
    if (isThenable(result)) return Promise.resolve(result).then(end).catch(fail);
    end();
    return result;
  } catch (error) {
    fail(error);
  }
}

/** An observable or a lazy thenable starts its work only when it is asked for its result. */
function started(result: unknown): unknown {
  if (isObject(result) && typeof (result as Indexed).subscribe === "function") {
    const source = result as { subscribe: Callable };
    return new Promise((complete, error) => source.subscribe({ complete, error }));
  }
  return isThenable(result) ? Promise.resolve(result) : result;
}

function followCallbacks(run: Run): void {
  const { try: attempt, teardown } = run.t as unknown as Record<"try" | "teardown", Callable>;
  const tearingDown = (callback: Callable) => async (): Promise<void> => {
    run.isTearingDown = true;
    try {
      // An attempt's teardown would otherwise run in the context of its test.
      await runs.run(run, callback);
    } catch (error) {
      throw trimmed(error);
    }
  };
  Object.assign(run.t, {
    try: (...args: unknown[]) => {
      run.usesTry = true;
      return attempt(...followed(args, "attempt"));
    },
    teardown: (callback: unknown) => {
      if (typeof callback !== "function") return teardown(callback);
      // AVA runs them in reverse, so this one comes last.
      if (!run.hasTeardown) teardown(tearingDown(() => endTeardown(run)));
      run.hasTeardown = true;
      return teardown(tearingDown(callback as Callable));
    },
  });
}

/** This file is the one that calls the test's code, so its frames mark where the test's end. */
function trimmed(error: unknown): unknown {
  const ownFile = positionOf(framesOf(captureCallSite(trimmed))[0])?.file;
  if (ownFile) trimStack(error, ownFile);
  return error;
}
