import test from "ava";
import { beEmpty, contain, matchJson, softly, that } from "../../src/index.js";
import { output } from "../../src/node.js";
import { failureOf, lines } from "../support/failures.js";
import { checkMistake, checkVerdicts, negatedMessage, plainMessage } from "../support/verdicts.js";
import { replaceables } from "./support/streams.js";

const silent = () => {};
const greet = () => console.log("hi");
const warn = () => console.warn("hi");
const both = () => [greet(), warn()];

test("output matches what a function writes through the console or the streams", (t) => {
  for (const pattern of ["hi\n", /hi/, contain("hi")]) {
    checkVerdicts(t, output({ stdout: pattern }), {
      passes: [greet, both, () => process.stdout.write("hi\n")],
      fails: [silent, warn],
      cannotJudge: ["hi\n", undefined, {}],
    });
    checkVerdicts(t, output({ stderr: pattern }), {
      passes: [warn, both, () => process.stderr.write("hi\n")],
      fails: [silent, greet],
    });
  }
  checkVerdicts(t, output({ stdout: "hi" }), { fails: [greet] });
});

test("every named stream must match", (t) => {
  checkVerdicts(t, output({ stdout: /hi/, stderr: beEmpty() }), {
    passes: [greet],
    fails: [both, warn, silent],
  });
  checkVerdicts(t, output({ stdout: matchJson({}), stderr: "" }), {
    fails: [both],
    cannotJudge: [greet],
  });
});

test("the function runs once, also when the failure is explained", (t) => {
  let calls = 0;
  plainMessage(t, () => calls++, output({ stdout: /a/, stderr: /b/ }));
  t.is(calls, 1);
});

test("a failure lists the streams to blame", (t) => {
  t.is(
    plainMessage(t, greet, output({ stdout: /hi/, stderr: /hi/ })),
    lines(
      "it should write the expected output to stdout and stderr",
      "  stderr: should match /hi/",
      '    but was: ""',
    ),
  );
  t.is(
    negatedMessage(t, greet, output({ stdout: /hi/ })),
    lines(
      "it should not write the expected output to stdout",
      '  stdout: should not match /hi/, but has "hi" at index 0',
      '    but was: "hi\\n"',
    ),
  );
  t.regex(
    plainMessage(t, greet, output({ stdout: matchJson({}) })),
    /^it should write the expected output to stdout, but cannot be judged\n {2}stdout: /,
  );
});

test("a function that throws cannot be judged, and the streams are restored", (t) => {
  const [before, cause] = [replaceables(), new Error("no disk")];
  const failing = () => {
    greet();
    throw cause;
  };
  checkVerdicts(t, output({ stdout: /hi/ }), { cannotJudge: [failing] });
  const error = failureOf(t, () => that(failing, "it").should(output({ stdout: /hi/ })));
  t.is(error.cause, cause);
  t.is(
    error.message,
    lines(
      "it should write the expected output to stdout, but cannot be judged: it threw",
      '  threw: Error("no disk")',
      `  thrown in: unnamed code (${/output\.test\.ts:\d+/.exec(cause.stack)})`,
      '  stdout so far: "hi\\n"',
    ),
  );
  t.deepEqual(replaceables(), before);
});

test("inside softly, an assertion that fails in the function fails the matcher", (t) => {
  const failing = () => that(1).shouldEqual(2);
  const error = failureOf(t, () =>
    softly(() => that(failing, "it").should(output({ stdout: "" }))),
  );
  t.regex(error.message, /^it should write the expected output to stdout, but cannot be judged/);
});

test("a function whose work a call does not finish is a mistake", (t) => {
  const [before, quiet] = [replaceables(), () => output({ stdout: "" })];
  const message = "The function returned a promise: use await captureOutput(…)";
  for (const subject of [async () => {}, () => Promise.reject(new Error("late"))])
    checkMistake(t, subject, quiet, TypeError, message);
  for (const subject of [function* () {}, async function* () {}])
    checkMistake(t, subject, quiet, TypeError, /^A call does not run the code of a generator/);
  checkMistake(t, () => that(), quiet, TypeError, 'The argument "value" is missing');
  t.deepEqual(replaceables(), before);
});

test("patterns that would check nothing are a mistake", (t) => {
  const check = (patterns, message) =>
    checkMistake(t, silent, () => output(patterns), TypeError, message);
  check(
    {},
    'The argument "patterns" must be an object with a pattern for stdout, stderr or both, but was {}',
  );
  for (const patterns of [undefined, "hi", /hi/, contain("hi"), { stdOut: "" }])
    check(patterns, /^The argument "patterns" must be an object/);
  check({ stdout: undefined }, /^The argument "patterns.stdout" must be a string/);
  check({ stdout: "", stderr: ["a"] }, /^The argument "patterns.stderr" must be a string/);
});
