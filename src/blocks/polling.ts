import { nodeModule } from "../runtime/node-module.js";

export interface Polling<T> {
  attempts: number;
  isRunning: boolean;
  /** How the last attempt that ended did so. */
  last: T | undefined;
}

export interface Schedule {
  readonly timeout: number;
  readonly interval: number;
}

/** The longest wait for the attempt that starts at the deadline, in milliseconds. */
const MAX_OVERTIME = 1000;

// Taken on loading, before a test can put fake timers in their place.
const { setTimeout: startTimer, clearTimeout: stopTimer } = nodeModule("timers") ?? globalThis;

/** Needs no clock, which a runner may have faked: one timer ends it, and one spaces the attempts. */
export function poll<T extends { readonly isFinal: boolean }>(
  tryOnce: () => Promise<T>,
  { timeout, interval }: Schedule,
): Promise<Polling<T>> {
  return new Promise((resolve) => {
    const polling: Polling<T> = { attempts: 0, isRunning: false, last: undefined };
    let [pause, isLate] = [undefined as ReturnType<typeof startTimer> | undefined, false];
    const finish = (): void => {
      stopTimer(deadline);
      resolve({ ...polling });
    };
    const start = async (): Promise<void> => {
      polling.attempts++;
      polling.isRunning = true;
      polling.last = await tryOnce();
      polling.isRunning = false;
      if (polling.last.isFinal || isLate) finish();
      else pause = startTimer(() => void start(), interval);
    };
    // What the block waits for may have happened during the last pause.
    const startLast = (): void => {
      isLate = true;
      if (polling.isRunning) return finish();
      stopTimer(pause);
      deadline = startTimer(finish, Math.min(timeout, MAX_OVERTIME));
      void start();
    };
    let deadline = startTimer(startLast, timeout);
    void start();
  });
}
