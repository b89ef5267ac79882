import { cpSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { NODES, PROJECT, run, runtime, tool } from "../support/commands.js";
import { SCRATCH } from "../support/install.js";
import { CASES, checkReport, example } from "../support/reports.js";

// The example and the shared cases together.
const PASSED = 4;
const FAILED = 1 + CASES.length;
const MOCKING = 5;

// No verdict here may depend on how busy the machine is.
const PATIENCE = 120_000;
const TEST_TIMEOUT = `--testTimeout=${PATIENCE}`;

const AVA_FILES = ["example.test.ts", "cases.test.ts"];

const FAILING_UNDER_AVA = [
  ["that(name)", "name should be empty"],
  ["eventually(()", "the test should await every check", "- eventually is still pending"],
].map(([code, ...lines]) => ({ file: "ava/failing.mjs", code, lines }));

/** Both failures show their source, and nothing shows a file of the library. */
const AVA_SOURCE = /^(?![^]*clearshould\/dist)[^]*\d: +.*that\(name\)[^]*\d: +eventually\(/;

/** Each mode: its folder, its command, its totals and its failures. */
const MODES = {
  "AVA in child processes": ava(...AVA_FILES),
  "AVA in worker threads": ava("--config=threads.config.js", ...AVA_FILES),
  "AVA's own test, with failWithoutAssertions off": [
    "ava",
    () => [tool("ava"), `--timeout=${PATIENCE}`, "--config=plain.config.js", "plain.test.ts"],
    /✔ a password[^]*\n {2}1 test failed/,
    example("ava/plain.test.ts"),
  ],
  "node:test": [
    "node-test",
    () => nodeTest("example.test.js"),
    /pass 1\n. fail 1\n/,
    example("node-test/example.test.js"),
  ],
  "node:test with tsx": [
    "node-test",
    () => ["--import=tsx", ...nodeTest("cases.test.ts")],
    new RegExp(`pass ${PASSED - 1}\\n. fail ${FAILED - 1}\\n`),
    CASES,
  ],
  Mocha: mocha(),
  "Mocha in parallel": mocha("--parallel", "--jobs=2"),
  "Vitest in forks": vitest("--pool=forks"),
  "Vitest in threads": vitest("--pool=threads"),
  "Vitest in vmThreads": vitest("--pool=vmThreads"),
  "Vitest in one worker, without isolation": vitest("--no-isolate", "--maxWorkers=1"),
  "Vitest with timers faked before loading": [
    "vitest",
    () => [tool("vitest"), "run", TEST_TIMEOUT, "--config=bare.config.ts"],
    /Tests +1 passed \(1\)/,
  ],
  "Jest in band": jest("node", "--runInBand"),
  "Jest in band, in jsdom": jest("jsdom", "--runInBand"),
  "Jest with workers": jest("node", ...workers()),
  "Jest with workers, in jsdom": jest("jsdom", ...workers()),
  "Jest with timers faked before loading": [
    "jest",
    () => [tool("jest"), TEST_TIMEOUT, "--config={}", "--testRegex=early-timers"],
    /Tests: +1 passed, 1 total/,
  ],
  "ts-jest in band": tsJest("--runInBand"),
  "ts-jest with workers": tsJest(...workers()),
  "ts-jest with worker threads": tsJest(...workers(), "--workerThreads"),
  "ts-jest with workers, in jsdom": tsJest(...workers(), "--env=jsdom"),
};

/** The oldest Node runs every mode, and the later ones run each runner. */
const ON_EVERY_NODE =
  /^(?:AVA in .*|node:test.*|Mocha|Vitest in forks|Jest in band|ts-jest with workers)$/;

export const checks = {};

for (const node of NODES) {
  for (const [name, [folder, command, totals, failures]] of Object.entries(MODES)) {
    if (node !== NODES[0] && !ON_EVERY_NODE.test(name)) continue;
    checks[`${name}, on ${node}`] = async () =>
      checkReport(await run(folder, runtime(node), ...command()), totals, failures);
  }
}

for (const name of ["ava-6", "ava", "ava-8"]) {
  checks[`clearshould/ava from ESM and CommonJS, with AVA ${name.at(4) ?? 7}`] = async () => {
    const report = await run(
      projectWith(name),
      runtime("Node 24"),
      tool(name, "ava"),
      `--timeout=${PATIENCE}`,
      "*.test.*",
    );
    checkReport(report, /3 tests passed\n +1 known failure/);
    const failed = await run(`.tmp/${name}`, runtime("Node 24"), tool(name, "ava"), "failing.mjs");
    checkReport(failed, AVA_SOURCE, FAILING_UNDER_AVA);
  };
}

function ava(...args) {
  const totals = new RegExp(`^(?=(?:[^✔]*✔){${PASSED}}[^✔]*$)[^]* ${FAILED} tests failed\\n*$`);
  return ["ava", () => [tool("ava"), `--timeout=${PATIENCE}`, ...args], totals, failuresIn("ava")];
}

function nodeTest(file) {
  return [
    "--import=clearshould/register",
    "--import=./strict.js",
    "--test",
    "--test-reporter=spec",
    file,
  ];
}

function mocha(...args) {
  const totals = new RegExp(` ${PASSED} passing .*\\n +${FAILED} failing`);
  return [
    "mocha",
    () => [tool("mocha"), "*.test.ts", `--timeout=${PATIENCE}`, ...args],
    totals,
    failuresIn("mocha"),
  ];
}

function vitest(...args) {
  const totals = new RegExp(`Tests +${FAILED} failed \\| ${PASSED + MOCKING} passed`);
  return [
    "vitest",
    () => [tool("vitest"), "run", TEST_TIMEOUT, ...args],
    totals,
    failuresIn("vitest"),
  ];
}

function jest(environment, ...args) {
  const rest = environment === "jsdom" ? "3 skipped, 16 passed" : "19 passed";
  const command = () => [tool("jest"), TEST_TIMEOUT, `--env=${environment}`, ...args];
  return [
    "jest",
    command,
    new RegExp(`Tests: +1 failed, ${rest}`),
    example("jest/example.test.js"),
  ];
}

function tsJest(...args) {
  const totals = new RegExp(`Tests: +${FAILED} failed, ${PASSED + MOCKING} passed`);
  return ["jest-ts", () => [tool("jest"), TEST_TIMEOUT, ...args], totals, failuresIn("jest-ts")];
}

/** Without a memory limit, Jest runs files that it remembers as quick in band after all. */
function workers() {
  return ["--maxWorkers=2", "--workerIdleMemoryLimit=4GB"];
}

function failuresIn(folder) {
  return [...example(`${folder}/example.test.ts`), ...CASES];
}

/** A project in which the name "ava" means the given package. */
function projectWith(ava) {
  const project = join(SCRATCH, ava);
  rmSync(project, { recursive: true, force: true });
  mkdirSync(join(project, "node_modules"), { recursive: true });
  writeFileSync(join(project, "package.json"), "{}");
  writeFileSync(
    join(project, "ava.config.mjs"),
    'export default { files: ["*.test.*", "failing.mjs"] };',
  );
  symlinkSync(join(PROJECT, "node_modules", ava), join(project, "node_modules/ava"));
  const copy = (from, to) => cpSync(join(PROJECT, from), join(project, to), { recursive: true });
  copy("node_modules/clearshould", "node_modules/clearshould");
  copy("ava/versions.test.mjs", "versions.test.mjs");
  copy("ava/failing.mjs", "failing.mjs");
  copy("ava/required.test.cjs", "required.test.js");
  return `.tmp/${ava}`;
}
