import { fork, type ChildProcess } from "node:child_process";
import { CHILD, OUT_OF_TIME, type Job, type Outcome, type Reply } from "./protocol.js";
import { NEEDS_LOADER } from "./suite.js";

const HEAP_MB = 1024;
/** A run that waits this long without using up its processor time is an error, not a kill. */
const STALL_MS = 30_000;

/** Runs jobs in a child process, which it keeps for as long as that is fit for use. */
export class Host {
  #child: ChildProcess | undefined;

  async run(job: Job): Promise<Outcome> {
    const child = job.file in NEEDS_LOADER ? start("--import=tsx") : (this.#child ??= start());
    const { outcome, isReusable } = await ask(child, job);
    if (child !== this.#child) child.kill("SIGKILL");
    else if (!isReusable) this.stop();
    return outcome;
  }

  stop(): void {
    this.#child?.kill("SIGKILL");
    this.#child = undefined;
  }
}

function start(...flags: string[]): ChildProcess {
  return fork(CHILD, { execArgv: [`--max-old-space-size=${HEAP_MB}`, ...flags], stdio: "ignore" });
}

function ask(child: ChildProcess, job: Job): Promise<Reply> {
  const cost = job.tests?.reduce((sum, test) => sum + test.cost, 0) ?? 10 * STALL_MS;
  return new Promise((resolve) => {
    const settle = (reply: Reply): void => {
      clearTimeout(timer);
      child.removeAllListeners("message").removeAllListeners("exit");
      resolve(reply);
    };
    const end = (status: "failed" | "timed out" | "stalled", how: unknown): void =>
      settle({ outcome: { status, reason: `${job.file} ended with ${how}` }, isReusable: false });
    const timer = setTimeout(() => end("stalled", "no answer"), STALL_MS + 20 * cost);
    child.on("message", settle).on("exit", (code, signal) => {
      end(signal === OUT_OF_TIME ? "timed out" : "failed", signal ?? `code ${code}`);
    });
    child.send(job, (error) => error && end("stalled", error));
  });
}
