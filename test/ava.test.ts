import { spawnSync } from "node:child_process";
import test from "ava";

const AVA = ["node_modules/ava/entrypoints/cli.mjs", "--config=test/fixtures/ava/ava.config.js"];
const run = (...args) =>
  spawnSync(process.execPath, [...AVA, ...args], { encoding: "utf8" }).stdout;

const stdout = run("--tap");

/** The TAP entry of each test that the fixtures declare, by its title. */
const reports = new Map(
  stdout
    .split(/^(?=(?:not )?ok \d)/m)
    .slice(1)
    .map((entry) => [/ › (.*?)(?: # [A-Z]+)?$/m.exec(entry)?.[1] ?? entry, entry]),
);

const PASSING = [
  "a method",
  "a negated method",
  "that()",
  "context",
  "meta",
  "serial 1",
  "serial 2",
  "failing, and fails",
  "concurrent plan of 1",
  "concurrent plan of 2",
  "concurrent plan of 3",
  "plan with AVA's assertions and a chain",
  "plan with softly",
  "plan with eventually",
  "macro for ab",
  "macro of plain AVA",
  "function titled so",
  "try counts for the attempt",
  "try with a macro, after a discarded failure",
  "teardown may assert",
  "observable",
  "lazy thenable",
  "AVA still refuses what is no implementation",
  "only",
  "serial only",
  "returned",
  "awaited later, beside tests that drop",
  "awaited through because and a helper",
  "awaited in a teardown",
  "hook's check awaited",
  "before's check awaited",
  "lost a race",
  "handled",
  "passed before the end",
];

const NO_ASSERTIONS = /Test finished without running any assertions/;

const FAILING = {
  "a failure": /"a" should contain a digit[^]*counting\.ts:\d+/,
  "no assertion": NO_ASSERTIONS,
  "no assertion, beside tests that assert": NO_ASSERTIONS,
  "failing, but passes": /Test was expected to fail, but succeeded/,
  "plan exceeded": /Planned for 1 assertion, but got 2/,
  "titled macro for ab": /text should have a length of 3/,
  "try with no assertion": NO_ASSERTIONS,
  "teardown fails": /"left" should be empty/,
  "teardown alone asserts": NO_ASSERTIONS,
  "dropped eventually":
    /but dropped 1\s+- eventually is still pending \(dropping\.ts:22\)\s+note: put await/,
  "dropped checks of each kind": new RegExp(
    [
      "dropped 5",
      "shouldResolve is",
      "shouldReject is",
      "softly is",
      "because is",
      "waitFor is",
    ].join(".*\\s+- "),
  ),
  "dropped, and failed already":
    /- shouldReject has failed \(dropping\.ts:\d+\)\s+with: job should reject/,
  "dropped beside a teardown": /softly is still pending/,
  "dropped beside a teardown, with no assertion": /softly is still pending \(dropping\.ts:\d+\)/,
  "dropped in an attempt": /softly is still pending/,
  "hook's check dropped": /shouldResolve is still pending \(dropping\.ts:18\)/,
  "a failure before the await": /^(?![^]*still pending)[^]*1 should equal 2/,
  "reported sync": /should be empty/,
  "reported async": /should be empty/,
  "reported mistake": /"size" must be/,
  "reported beside an open attempt": /attempt.passed should be false/,
  "reported non-error": /null/,
};

for (const title of PASSING) {
  test(`passes: ${title}`, (t) => t.regex(reports.get(title) ?? stdout, /^ok [^#\n]*\n/));
}

for (const [title, reason] of Object.entries(FAILING)) {
  test(`fails: ${title}`, (t) => {
    t.regex(reports.get(title) ?? stdout, /^not ok /);
    t.regex(reports.get(title), reason);
  });
}

test("skip and todo are reported as such", (t) => {
  t.regex(reports.get("skip"), /# SKIP/);
  t.regex(reports.get("todo"), /# TODO/);
});

test("no hook fails its plan, and only leaves the other test out", (t) => {
  const expected = [...PASSING, ...Object.keys(FAILING), "skip", "todo"];
  t.deepEqual([...reports.keys()].sort(), expected.sort());
});

test("a failure shows the test's source, its message once, and no frame of the wrapper", (t) => {
  const report = run("test/fixtures/ava/reported.ts", "--no-color");
  t.regex(report, /reported\.ts:6\n[^]* 6: +that\("sync"\)\.shouldBeEmpty\(\);/);
  t.regex(report, /reported\.ts:9\n[^]* 9: +that\(await tick\("async"\)\)/);
  t.is(report.split("\n\n  reported sync\n")[1].split('"sync" should be empty').length, 2);
  t.notRegex(report, /integrations|async_hooks/);
});
