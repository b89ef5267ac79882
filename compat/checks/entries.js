import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { NODES, PROJECT, run, runtime, tool } from "../support/commands.js";
import { SCRATCH } from "../support/install.js";
import { checkReport } from "../support/reports.js";

const PATIENCE = 120_000;
const ASYMMETRIC = 12;
const SAVED_OUTPUT = 3;

/** The failure for a check that is dropped on the line with this code. */
function dropped(state, code, file = "shared/entry.ts") {
  const lines = readFileSync(join(PROJECT, file), "utf8").split("\n");
  const place = `${basename(file)}:${lines.findIndex((line) => line.includes(code)) + 1}`;
  return new RegExp(`but dropped 1\\s+- ${state} \\(${place}\\)[^]*\\n +at .*${place}:`);
}

/** The tests of shared/entry.ts that must fail. */
const FAILING = {
  "drops eventually": dropped("eventually is still pending", "eventually(() => false"),
  "drops shouldResolve": dropped("shouldResolve is still pending", "that(never()).shouldResolve"),
  "drops shouldReject": dropped("shouldReject is still pending", "that(never()).shouldReject"),
  "drops softly": dropped("softly is still pending", "softly(never);"),
  "drops because": dropped("because is still pending", "that(never).shouldResolve"),
  "drops a helper": dropped("never is still pending", "waitForever();"),
  "drops a check that fails at once": dropped("shouldReject has failed", '"job"'),
  "counts too few": /to be 2, but got 1|two assertions to be called but received one/,
  "has no assertion": /but got none|but received none/,
};
const PASSING = 10 + ASYMMETRIC + SAVED_OUTPUT;

const CONCURRENT = {
  "drops beside others": dropped("softly is still pending", "softly((", "vitest/concurrent.ts"),
};

export const checks = {
  async "Bun's asymmetric matchers"() {
    const report = await run("bun", runtime("Bun"), "test", "./asymmetric.ts");
    checkReport(report, new RegExp(` ${ASYMMETRIC} pass\\n 0 fail`));
  },

  async "saved output under AVA in worker threads"() {
    const args = ["--config=saved-output.config.js", `--timeout=${PATIENCE}`];
    const report = await run("ava", runtime(NODES[0]), tool("ava"), ...args);
    checkReport(report, new RegExp(`${SAVED_OUTPUT} tests passed`));
  },

  "clearshould/jest from ES modules, without globals": () =>
    checkResults(
      ["jest", runtime(NODES[0]), "--experimental-vm-modules", tool("jest"), "--json"].concat(
        '--config={"setupFilesAfterEnv":["clearshould/jest"],"injectGlobals":false,"transform":{}}',
        "--testRegex=entry.mjs",
      ),
      1,
      { "drops softly": dropped("softly is still pending", "softly((", "jest/entry.mjs") },
    ),
};

const JEST_MODES = {
  "with its buffered console": ["--verbose=false"],
  "with its verbose console": ["--verbose"],
};
const VITEST_OPTIONS = ["--config=entry.config.ts", "--reporter=json", "--reporter=default"];
const VITEST_MODES = {
  "in forks": ["--pool=forks"],
  "in threads": ["--pool=threads"],
  "in vmThreads": ["--pool=vmThreads"],
  "without isolation": ["--no-isolate", "--maxWorkers=1"],
};

for (const node of NODES) {
  const modesOf = (all) => Object.entries(all).slice(0, node === NODES[0] ? undefined : 1);
  for (const [mode, args] of modesOf(JEST_MODES)) {
    const command = () => [tool("jest"), "--config=entry.config.js", "--json", ...args];
    checks[`clearshould/jest ${mode}, on ${node}`] = () =>
      checkResults(["jest-ts", runtime(node), ...command()], PASSING, FAILING);
  }
  for (const [mode, args] of modesOf(VITEST_MODES)) {
    checks[`clearshould/vitest ${mode}, on ${node}`] = () =>
      checkResults(vitest(node, ...args), PASSING + 8, { ...FAILING, ...CONCURRENT });
  }
}

function vitest(node, ...args) {
  return ["vitest", runtime(node), tool("vitest"), "run", ...VITEST_OPTIONS, ...args];
}

let reports = 0;

/** Jest and Vitest write the same JSON, which tells each test's verdict apart from its neighbours'. */
async function checkResults(command, passing, failing) {
  const file = join(SCRATCH, `results-${process.pid}-${++reports}.json`);
  const { output } = await run(...command, `--testTimeout=${PATIENCE}`, `--outputFile=${file}`);
  try {
    const { testResults, numPassedTests } = JSON.parse(readFileSync(file, "utf8"));
    const failed = testResults
      .flatMap(({ assertionResults }) => assertionResults)
      .filter(({ status }) => status === "failed");
    assert.deepEqual(failed.map(({ title }) => title).sort(), Object.keys(failing).sort());
    for (const { title, failureMessages } of failed) {
      assert.match(failureMessages.join("\n"), failing[title]);
    }
    assert.equal(numPassedTests, passing);
    assert.doesNotMatch(output, /Unhandled/);
  } catch (error) {
    throw new Error(`${output}\n${error.message}`, { cause: error });
  }
}
