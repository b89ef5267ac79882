import { spawnSync } from "node:child_process";
import test from "ava";

const { stdout } = spawnSync(
  process.execPath,
  ["node_modules/ava/entrypoints/cli.mjs", "--config=test/fixtures/ava/ava.config.js", "--tap"],
  { encoding: "utf8" },
);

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
