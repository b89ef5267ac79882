import { should } from "../core/bridges.js";
import { defineMatcher } from "../core/judging/define-matcher.js";
import { outOfRange, requireAmount, requireOptions } from "../core/mistakes.js";
import { watch } from "../core/scopes/pending-checks.js";
import { refuseSurplus } from "../core/surplus.js";
import { verdict, type Explanation } from "../core/judging/verdict.js";
import { note } from "../report/layout/facts.js";
import { count, grouped } from "../report/printing/words.js";
import { captureCallSite, type CallSite } from "../report/source/call-site.js";
import { Attempts, type Tried } from "./attempts.js";
import { requireBlock } from "./block.js";
import { poll, type Polling } from "./polling.js";

/** Options of `eventually`. */
export interface EventuallyOptions {
  /** How long to keep trying, in milliseconds of real time: 1,000 by default. */
  readonly timeout?: number;
  /** The pause between attempts, in milliseconds: 20 by default. */
  readonly interval?: number;
}

type Arguments = [block: () => unknown, options?: EventuallyOptions];

const MAX_DELAY = 2 ** 31 - 1;

/**
 * Retries a block while it throws or returns `false`, and resolves to what it then returns.
 * On time-out it rejects with the last failure, even if the block hangs. Await it.
 */
export function eventually<T>(
  block: () => T,
  options?: EventuallyOptions,
): Promise<Exclude<Awaited<T>, false>>;
export function eventually(...args: Arguments): Promise<unknown> {
  const site = captureCallSite(eventually);
  return watch(retry(args, site), "eventually", site);
}

async function retry(args: Arguments, site: CallSite): Promise<unknown> {
  refuseSurplus(eventually, args, 2);
  const [block, options = {}] = args;
  requireBlock(block);
  requireOptions("options", options, ["timeout", "interval"]);
  const { timeout = 1000, interval = 20 } = options;
  requireDelay("timeout", timeout);
  requireDelay("interval", interval);
  const attempts = new Attempts(block);
  const polling = await poll(() => attempts.next(), { timeout, interval });
  attempts.stop();
  const { last } = polling;
  if (last?.threw && last.isFinal) throw last.error;
  const value = last?.threw ? undefined : last?.value;
  const inTime = defineMatcher({
    phrase: `pass within ${grouped(timeout)} ms`,
    judge: () => verdict(last?.isFinal === true, () => timedOut(polling)),
  });
  should(value, inTime, { method: eventually, subject: "the block", site, isFatal: true });
  return value;
}

function timedOut({ attempts, isRunning, last }: Polling<Tried>): Explanation {
  const lastFailure = last?.explain();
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
