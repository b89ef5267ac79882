// Usage: npm run test:mutation -- [--incremental] [--budget=ms] [folder, file or file:from-to …]
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { Stryker } from "@stryker-mutator/core";
import { forgetSurvivors, RESULTS } from "./incremental.js";
import { scoreTable } from "./score.js";

const FOLDERS = ["src/core", "src/matchers", "src/equality"];
const DAY = 24 * 60 * 60 * 1000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { incremental: { type: "boolean" }, budget: { type: "string", default: "1000" } },
});
const parts = positionals.length > 0 ? positionals : FOLDERS;
if (!(Number(values.budget) > 0)) throw new RangeError("--budget takes milliseconds, above 0");
if (values.incremental) forgetSurvivors();

const mutants = await new Stryker({
  mutate: parts.map((part) => (part.includes(".ts") ? part : `${part}/**/*.ts`)),
  ignorePatterns: ["/*", "!/src", "!/test", "!/compat/browser/dom-values.js", "!/package.json"],
  symlinkNodeModules: false,
  disableTypeChecks: false,
  cleanTempDir: "always",
  plugins: [fileURLToPath(new URL("runner.ts", import.meta.url))],
  testRunner: "bundled-ava",
  testRunnerNodeArgs: ["--import=tsx"],
  checkerNodeArgs: ["--import=tsx"],
  bundledAva: { budget: Number(values.budget) },
  concurrency: availableParallelism(),
  coverageAnalysis: "perTest",
  // The runner limits processor time instead, which a busy machine does not use up.
  timeoutMS: DAY,
  dryRunTimeoutMinutes: 60,
  // Results are always saved, and reused only on request.
  incremental: true,
  force: !values.incremental,
  incrementalFile: RESULTS,
  reporters: ["progress", "html"],
}).runMutationTest();

console.table(scoreTable(mutants, parts));
