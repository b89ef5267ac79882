// Takes jobs from the host. It runs their tests one after another, up to the first failure.
import { inspect } from "node:util";
import type { Job, Measured, Outcome, Reply } from "../protocol.js";
import { LEFT_OUT } from "../suite.js";
import { standIn, type Declared } from "./ava.js";
import { allow, spent } from "./clock.js";
import { load } from "./load.js";
import { saveRealm } from "./realm.js";

const MAX_MUTANTS = 65_536;
const LOADING_MS = 10_000;
const limitFor = (cost: number): number => 1000 + 10 * cost;

const reached = new Uint8Array(MAX_MUTANTS);
/** Fails the running job from outside its tests. */
let abort: (problem: unknown) => void = () => process.exit(1);

async function measure(index: number, action: () => Promise<void>): Promise<Measured> {
  reached.fill(0);
  const start = spent();
  await action();
  const cost = spent() - start;
  const mutants: number[] = [];
  for (let id = reached.indexOf(1); id >= 0; id = reached.indexOf(1, id + 1)) mutants.push(id);
  return { index, cost, mutants };
}

async function runTests(job: Job, declared: Declared[], at: { test?: number }): Promise<Outcome> {
  allow(LOADING_MS);
  const loading = await measure(-1, () => load(job.file, job.mutant ?? -1, reached));
  const tests: Measured[] = [];
  const all = declared.map((_, index) => ({ index, cost: Infinity }));
  for (const { index, cost } of job.tests ?? all) {
    const test = declared[index] as Declared;
    if (LEFT_OUT.test(test.title)) continue;
    at.test = index;
    allow(limitFor(cost));
    const action = async (): Promise<void> => {
      const { passed, error } = await test.run();
      if (!passed) throw error?.formattedDetails ?? error;
    };
    if (job.mutant === undefined) tests.push(await measure(index, action));
    else await action();
  }
  // An unhandled rejection shows only on the next turn.
  await new Promise(setImmediate);
  return { status: "passed", loading, tests, declared: declared.length };
}

async function runJob(job: Job): Promise<Reply> {
  const [declared, cleanUps]: [Declared[], (() => void)[]] = [[], []];
  const at: { test?: number } = {};
  const restoreRealm = saveRealm();
  let isAborted = false;
  Object.assign(globalThis, { AVA_STAND_IN: standIn(declared, cleanUps) });
  const outcome = await new Promise<Outcome>((resolve, reject) => {
    abort = (problem) => ((isAborted = true), reject(problem));
    runTests(job, declared, at).then(resolve, reject);
  }).catch((problem: unknown): Outcome => {
    const title = declared[at.test ?? -1]?.title ?? "while loading";
    const reason = `${job.file} › ${title}: ${inspect(problem).slice(0, 500)}`;
    return { status: "failed", reason, test: at.test };
  });
  await new Promise(setImmediate);
  for (const cleanUp of cleanUps) cleanUp();
  restoreRealm();
  allow(Infinity);
  const isBusy = process.getActiveResourcesInfo().includes("Timeout");
  return { outcome, isReusable: !isAborted && !isBusy };
}

process.on("uncaughtException", (error) => abort(error));
process.on("beforeExit", () => abort("a promise never settled"));
process.on("disconnect", () => process.exit());
process.on("message", async (job: Job) => {
  // So that the event loop runs dry if a test waits for nothing.
  process.channel?.unref();
  const reply = await runJob(job);
  process.channel?.ref();
  process.send?.(reply);
});
