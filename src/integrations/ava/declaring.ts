import type { TestFn } from "ava";
import { countWith } from "../../core/scopes/observers.js";
import { runner, type Check } from "../../core/scopes/pending-checks.js";
import { currentRun, followed, type Callable } from "./running.js";

/** AVA's `test` and all that chains from it, with clearshould's assertions counted. */
export function countingAssertions(ava: TestFn | { default: TestFn }): TestFn {
  // From AVA 8 on, the CommonJS build is handed an ES module's namespace.
  const test = typeof ava === "function" ? ava : ava.default;
  countWith(countPass);
  runner.checksOfTest = (): Set<Check> | undefined => currentRun()?.checks;
  return countingChain(test as unknown as Callable, "test") as unknown as TestFn;
}

function countPass(passed: boolean): void {
  const run = currentRun();
  if (passed && run && !run.isTearingDown) run.t.pass();
}

/**
 * Follows whatever modifiers the installed AVA has, such as `serial.failing` or `skipIf(…)`.
 * @param kind - "test", or the name of a hook.
 */
function countingChain(declare: Callable, kind: string): Callable {
  const follow = (link: unknown, name: string = ""): unknown =>
    typeof link === "function"
      ? countingChain(link as Callable, /^(?:before|after)/.test(name) ? name : kind)
      : link;
  const chain: Callable = (...args) => follow(declare(...followed(args, kind)));
  for (const [name, link] of Object.entries(declare)) {
    // A macro is wrapped where it is used, so that those made by AVA's own `test` count too.
    Reflect.set(chain, name, name === "macro" ? link : follow(link, name));
  }
  return chain;
}
