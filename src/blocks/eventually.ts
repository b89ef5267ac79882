import { AssertionError } from "../core/assertion-error.js";
import { should } from "../core/bridges.js";
import { defineMatcher } from "../core/define-matcher.js";
import { isDefinedMatcher } from "../core/defined-matcher.js";
import { isMistake, mistake, outOfRange, requireAmount, requireOptions } from "../core/mistakes.js";
import { runInScope } from "../core/scope.js";
import { refuseSurplus } from "../core/surplus.js";
import { threw, verdict, type Explanation } from "../core/verdict.js";
import { note } from "../report/layout/facts.js";
import { count, grouped } from "../report/printing/words.js";
import { captureCallSite } from "../report/source/call-site.js";
import { nodeModule } from "../runtime/node-module.js";
import { isObject, sourceOf, type Attempt } from "../runtime/values.js";
import { requireBlock } from "./block.js";

/** Options of `eventually`. */
export interface EventuallyOptions {
  /** How long to keep trying, in milliseconds of real time: 1,000 by default. */
  readonly timeout?: number;
  /** The pause between attempts, in milliseconds: 20 by default. */
  readonly interval?: number;
}

interface Polling {
  attempts: number;
  isRunning: boolean;
  last: Attempt | undefined;
}

const MAX_DELAY = 2 ** 31 - 1;

// Taken on loading, before a test can put fake timers in their place.
const { setTimeout: startTimer, clearTimeout: stopTimer } = nodeModule("timers") ?? globalThis;

/**
 * Retries a block while it throws or returns `false`, and resolves to what it then returns.
 * On time-out it rejects with the last failure, even if the block hangs. Await it.
 */
export function eventually<T>(
  block: () => T,
  options?: EventuallyOptions,
): Promise<Exclude<Awaited<T>, false>>;
export async function eventually<T>(
  ...args: [block: () => T, options?: EventuallyOptions]
): Promise<Exclude<Awaited<T>, false>> {
  refuseSurplus(eventually, args, 2);
  const [block, options = {}] = args;
  requireBlock(block);
  requireOptions("options", options, ["timeout", "interval"]);
  const { timeout = 1000, interval = 20 } = options;
  requireDelay("timeout", timeout);
  requireDelay("interval", interval);
  const site = captureCallSite(eventually);
  const polling = await poll(block, timeout, interval);
  const { last } = polling;
  if (last?.threw && isFinal(last)) throw last.error;
  const value = last?.threw ? undefined : last?.value;
  refuseUnchecked(value);
  const inTime = defineMatcher({
    phrase: `pass within ${grouped(timeout)} ms`,
    judge: () => verdict(last !== undefined && isFinal(last), () => timedOut(polling, block)),
  });
  should(value, inTime, { method: eventually, subject: "the block", site, isFatal: true });
  return value as Exclude<Awaited<T>, false>;
}

/** Needs no clock, which a runner may have faked: one timer ends it, and one spaces the attempts. */
function poll(block: () => unknown, timeout: number, interval: number): Promise<Polling> {
  return new Promise((resolve) => {
    const polling: Polling = { attempts: 0, isRunning: false, last: undefined };
    let [pause, isOver] = [undefined as ReturnType<typeof startTimer> | undefined, false];
    const finish = (): void => {
      isOver = true;
      stopTimer(deadline);
      stopTimer(pause);
      resolve({ ...polling });
    };
    const deadline = startTimer(finish, timeout);
    const tryOnce = async (): Promise<void> => {
      polling.attempts++;
      polling.isRunning = true;
      try {
        polling.last = {
          threw: false,
          value: await runInScope({ failures: undefined, isRetried: true }, block),
        };
      } catch (error) {
        polling.last = { threw: true, error };
      }
      polling.isRunning = false;
      if (isFinal(polling.last)) finish();
      else if (!isOver) pause = startTimer(() => void tryOnce(), interval);
    };
    void tryOnce();
  });
}

/** Whether trying again would be pointless: the block passed, or the test has a mistake. */
function isFinal(ending: Attempt): boolean {
  if (!ending.threw) return ending.value !== false;
  const { error } = ending;
  return isMistake(error) || (error instanceof AssertionError && isMistake(error.cause));
}

function refuseUnchecked(value: unknown): void {
  const isResult = isObject(value) && "passed" in value && "invertedFailureMessage" in value;
  if (!isResult && !isDefinedMatcher(value)) return;
  const what = isResult ? "a matcher's result" : "a matcher";
  throw mistake(
    `The argument "block" returned ${what}, which checks nothing until it is given to should`,
  );
}

function timedOut({ attempts, isRunning, last }: Polling, block: () => unknown): Explanation {
  const endsInAssertion = /\.should(?:BeFalse|NotBeTrue|(?:Not)?Equal)\([^()]*\)$/.test(
    sourceOf(block),
  );
  const hint = note("an assertion on false returns false, even when it passes: put it in braces");
  const returnedFalse: Explanation = {
    facts: [{ label: "last returned", value: false }, ...(endsInAssertion ? [hint] : [])],
  };
  const lastFailure = last && (last.threw ? threw(last.error, "last failure") : returnedFalse);
  return {
    ...lastFailure,
    but: `timed out after ${count(attempts, "attempt")}`,
    showsSubject: true,
    facts: [
      ...(lastFailure?.facts ?? []),
      ...(isRunning ? [note("the last attempt was still running")] : []),
    ],
  };
}

function requireDelay(name: string, delay: unknown): void {
  requireAmount(name, delay);
  if (delay > MAX_DELAY) throw outOfRange(name, `at most ${grouped(MAX_DELAY)}`, delay);
}
