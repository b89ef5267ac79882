import type * as Vitest from "vitest";
import { refuseDropped } from "../core/scopes/dropped-checks.js";
import { countWith } from "../core/scopes/observers.js";
import { runner, type Check } from "../core/scopes/pending-checks.js";
import { nodeModule } from "../runtime/node-module.js";
import { shared } from "../runtime/shared.js";
import { countOn, watchBetweenHooks } from "./expect-runners.js";

interface Run {
  /** `_local` says whether the test has asked for an `expect` of its own. */
  readonly context: Vitest.TestContext & { readonly _local?: boolean };
  readonly checks: Set<Check>;
}

export function joinVitest(vitest: typeof Vitest): void {
  const hooks = nodeModule("async_hooks");
  // Vitest has `aroundEach` from 4.1 on, and a browser has no async context.
  if (!hooks || !("aroundEach" in (vitest as object))) {
    countWith(() => countOn(vitest.expect));
    watchBetweenHooks(vitest.beforeEach, vitest.afterEach);
    return;
  }
  const runs = shared("vitest runs", () => new hooks.AsyncLocalStorage<Run>());
  runner.checksOfTest = (): Set<Check> | undefined => runs.getStore()?.checks;
  countWith(() => {
    const context = runs.getStore()?.context;
    // Merely reading `context.expect` would make Vitest ignore the global `expect.assertions`.
    countOn(context?._local ? context.expect : vitest.expect);
  });
  // Beside fixtures, Vitest demands that the context be destructured.
  vitest.aroundEach((runTest, { task, onTestFinished }) => {
    const checks = new Set<Check>();
    onTestFinished(() => refuseDropped(checks));
    return runs.run({ context: task.context, checks }, runTest);
  });
}
