import { availableParallelism } from "node:os";
import { Host } from "./host.js";
import type { Job, Measured } from "./protocol.js";
import { NEEDS_LOADER } from "./suite.js";

/** What the tests of one file cost and cover, with no mutant active. */
export interface Baseline {
  readonly file: string;
  readonly loading: Measured;
  readonly tests: readonly Measured[];
}

const MAX_TEST_MS = 30_000;

/** Throws unless every test passes. */
export async function measureAll(files: readonly string[]): Promise<Baseline[]> {
  const waiting = [...files];
  const baselines: Baseline[] = [];
  const work = async (): Promise<void> => {
    const host = new Host();
    try {
      for (let file; (file = waiting.shift());) baselines.push(await measure(file, host));
    } finally {
      host.stop();
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return baselines;
}

/** Runs each test alone, since a cache that an earlier one had filled would hide what it covers. */
async function measure(file: string, host: Host): Promise<Baseline> {
  const run = async (tests: Job["tests"]) => {
    const outcome = await host.run({ file, tests });
    if (outcome.status !== "passed") throw new Error(outcome.reason);
    return outcome;
  };
  if (file in NEEDS_LOADER) return { file, ...(await run(undefined)) };
  const { declared } = await run([]);
  const tests: Measured[] = [];
  for (let index = 0; index < declared; index++) {
    tests.push(...(await run([{ index, cost: MAX_TEST_MS }])).tests);
  }
  return { file, loading: (await run([])).loading, tests };
}
