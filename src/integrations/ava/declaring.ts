import { AsyncLocalStorage } from "node:async_hooks";
import type { ExecutionContext, TestFn } from "ava";
import { scopes } from "../core/scope.js";
import { shared } from "../runtime/shared.js";
import { canHaveProperties, isObject, isThenable, type Indexed } from "../runtime/values.js";

type Callable = (...args: unknown[]) => unknown;

/** A running test, hook or `t.try` attempt. */
interface Run {
  readonly t: ExecutionContext;
  /** AVA fails a test that counts an assertion during its teardown. */
  isTearingDown: boolean;
}

// Async context tells concurrent tests apart. Every copy shares it, since there is one `onPass`.
const runs = shared("ava runs", () => new AsyncLocalStorage<Run>());

/** AVA's `test` and all that chains from it, with clearshould's assertions counted. */
export function countingAssertions(ava: TestFn | { default: TestFn }): TestFn {
  // From AVA 8 on, the CommonJS build is handed an ES module's namespace.
  const test = typeof ava === "function" ? ava : ava.default;
  scopes.onPass = countPass;
  return countingChain(test as unknown as Callable) as unknown as TestFn;
}

function countPass(): void {
  const run = runs.getStore();
  if (run && !run.isTearingDown) run.t.pass();
}

/** Follows whatever modifiers the installed AVA has, such as `serial.failing` or `skipIf(…)`. */
function countingChain(declare: Callable): Callable {
  const follow = (link: unknown): unknown =>
    typeof link === "function" ? countingChain(link as Callable) : link;
  const chain: Callable = (...args) => follow(declare(...withCounting(args)));
  for (const [name, link] of Object.entries(declare)) {
    // A macro is wrapped where it is used, so that those made by AVA's own `test` count too.
    Reflect.set(chain, name, name === "macro" ? link : follow(link));
  }
  return chain;
}

/** Takes `[title?, implementation, ...args]`, and leaves anything else for AVA to refuse. */
function withCounting(args: unknown[]): unknown[] {
  const at = typeof args[0] === "string" ? 1 : 0;
  const given = args[at];
  if (!canHaveProperties(given)) return args;
  const { exec = given, title } = given as Indexed;
  if (typeof exec !== "function") return args;
  return args.with(at, {
    exec: (t: ExecutionContext, ...rest: unknown[]) => execute(exec as Callable, t, rest),
    title: typeof title === "function" ? (title as Callable).bind(given) : title,
  });
}

function execute(implementation: Callable, t: ExecutionContext, args: unknown[]): unknown {
  const run: Run = { t, isTearingDown: false };
  followCallbacks(run);
  return runs.run(run, () => followResult(implementation(t, ...args), run));
}

function followCallbacks(run: Run): void {
  const { t } = run;
  const { try: attempt, teardown } = t as unknown as Record<"try" | "teardown", Callable>;
  const tearingDown = (callback: Callable) => (): unknown => {
    run.isTearingDown = true;
    // An attempt's teardown would otherwise run in the context of its test.
    return runs.run(run, callback);
  };
  Object.assign(t, {
    try: (...args: unknown[]) => attempt(...withCounting(args)),
    teardown: (callback: unknown) =>
      teardown(typeof callback === "function" ? tearingDown(callback as Callable) : callback),
  });
}

/** An observable or a lazy thenable starts its work only when AVA subscribes to it. */
function followResult(result: unknown, run: Run): unknown {
  if (isObject(result) && typeof (result as Indexed).subscribe === "function") {
    const source = result as { subscribe: Callable };
    return { subscribe: (observer: unknown) => runs.run(run, () => source.subscribe(observer)) };
  }
  return isThenable(result) ? Promise.resolve(result) : result;
}
