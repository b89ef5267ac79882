// A Stryker test runner. Stryker sees one test for each file; the choice within a file is made here.
import { readFileSync, writeFileSync } from "node:fs";
import type { StrykerOptions } from "@stryker-mutator/api/core";
import {
  commonTokens,
  declareFactoryPlugin,
  PluginKind,
  tokens,
} from "@stryker-mutator/api/plugin";
import {
  DryRunStatus,
  MutantRunStatus,
  TestStatus,
  type DryRunResult,
  type MutantRunOptions,
  type MutantRunResult,
  type TestRunner,
} from "@stryker-mutator/api/test-runner";
import { measureAll, type Baseline } from "./baseline.js";
import { buildTests, simplifySwitches } from "./build.js";
import { Host } from "./host.js";
import { fingerprintOf } from "./incremental.js";
import { Plan, type Batch } from "./plan.js";
import { BUILT, type Job, type Outcome } from "./protocol.js";
import { testFiles } from "./suite.js";

const PLAN = `${BUILT}/plan.json`;

class BundledAvaRunner implements TestRunner {
  #plan: Plan | undefined;
  /** How often each test file has killed a mutant of each source file. */
  readonly #kills = new Map<string, number>();
  readonly #host = new Host();

  constructor(private readonly budget: number) {}

  capabilities(): { reloadEnvironment: boolean } {
    return { reloadEnvironment: true };
  }

  async dryRun(): Promise<DryRunResult> {
    const homes = simplifySwitches();
    await buildTests(testFiles());
    let baselines: Baseline[];
    try {
      baselines = await measureAll(testFiles());
    } catch (error) {
      return { status: DryRunStatus.Error, errorMessage: String(error) };
    }
    writeFileSync(PLAN, JSON.stringify({ baselines, homes }));
    const coverageOf = ({ loading, tests }: Baseline): Record<string, number> =>
      Object.fromEntries(
        [loading, ...tests].flatMap(({ mutants }) => mutants.map((id) => [id, 1])),
      );
    return {
      status: DryRunStatus.Complete,
      tests: baselines.map(({ file, tests }) => ({
        id: file,
        name: `${file} ${fingerprintOf(file)}`,
        status: TestStatus.Success,
        timeSpentMs: tests.reduce((sum, { cost }) => sum + cost, 0),
      })),
      mutantCoverage: {
        static: {},
        perTest: Object.fromEntries(baselines.map((each) => [each.file, coverageOf(each)])),
      },
    };
  }

  async mutantRun({ activeMutant }: MutantRunOptions): Promise<MutantRunResult> {
    const mutant = Number(activeMutant.id);
    const keyOf = ({ file }: Batch): string => `${activeMutant.fileName} ${file}`;
    const kills = (batch: Batch): number => this.#kills.get(keyOf(batch)) ?? 0;
    const price = (batch: Batch): number => batch.cost / (1 + 4 * kills(batch));
    const batches = (this.#plan ??= readPlan()).batchesFor(mutant, this.budget);
    let nrOfTests = 0;
    for (const batch of batches.sort((first, second) => price(first) - price(second))) {
      const outcome = await this.#trial({ file: batch.file, tests: batch.tests, mutant });
      nrOfTests += batch.tests.length;
      if (outcome.status === "passed") continue;
      const { reason } = outcome;
      if (outcome.status === "timed out") return { status: MutantRunStatus.Timeout, reason };
      if (outcome.status !== "failed")
        return { status: MutantRunStatus.Error, errorMessage: reason };
      this.#kills.set(keyOf(batch), kills(batch) + 1);
      const killedBy = [batch.file];
      return { status: MutantRunStatus.Killed, killedBy, failureMessage: reason, nrOfTests };
    }
    return { status: MutantRunStatus.Survived, nrOfTests };
  }

  async dispose(): Promise<void> {
    this.#host.stop();
  }

  /** A failure counts only if that test passes without the mutant, in the same process. */
  async #trial(job: Required<Job>): Promise<Outcome> {
    const outcome = await this.#host.run(job);
    if (outcome.status !== "failed") return outcome;
    const control = {
      file: job.file,
      tests: job.tests.filter(({ index }) => index === outcome.test),
    };
    if ((await this.#host.run(control)).status === "passed") return outcome;
    // This run or an earlier one has spoilt the process. In a new one, the control goes first.
    this.#host.stop();
    const afresh = await this.#host.run(control);
    const repeated = await this.#host.run({ ...control, mutant: job.mutant });
    this.#host.stop();
    if (afresh.status !== "passed") return { status: "stalled", reason: afresh.reason };
    return repeated.status === "passed" ? this.#host.run(job) : repeated;
  }
}

/** The process that made the plan is only one of those that follow it. */
function readPlan(): Plan {
  const { baselines, homes } = JSON.parse(readFileSync(PLAN, "utf8"));
  return new Plan(baselines, homes);
}

const createRunner = (options: StrykerOptions): TestRunner =>
  new BundledAvaRunner((options.bundledAva as { budget: number }).budget);
createRunner.inject = tokens(commonTokens.options);

export const strykerPlugins = [
  declareFactoryPlugin(PluginKind.TestRunner, "bundled-ava", createRunner),
];
export const strykerValidationSchema = { properties: { bundledAva: { type: "object" } } };
