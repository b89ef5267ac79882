import { runInNewContext } from "node:vm";
import test from "ava";
import { AssertionError, bePositive, matchFields, that } from "../../src/index.js";
import { failureOf } from "../support/failures.js";
import { fails, isMistake, passes, rejects, throwing } from "./support/verdicts.js";

const error = Object.assign(new RangeError("too big"), { code: 7 });
const parse = throwing(error);
const count = () => 3;
const load = async () => parse();

/** What is thrown, what is expected, and whether that passes. */
const EXPECTATIONS = [
  [error, RangeError, true],
  [error, Error, true],
  [error, TypeError, false],
  [runInNewContext("new TypeError()"), TypeError, true],
  [error, "o bi", true],
  [error, "RangeError", false],
  [error, /^too/, true],
  [error, /^big/, false],
  [error, Object.assign(/too/g, { lastIndex: 3 }), true],
  [error, Object.assign(new RangeError("too big"), { code: 7 }), true],
  [error, new RangeError("too big"), false],
  [new Error("a"), new TypeError("a"), false],
  [error, matchFields({ code: 7 }), true],
  [error, matchFields({ code: 8 }), false],
  [error, bePositive(), false],
  [error, { test: () => ({ passed: true, failureMessage: "", invertedFailureMessage: "" }) }, true],
  ["plain text", "text", true],
  [{ message: "text" }, /text/, true],
  [{ message: ["text"] }, "text", false],
  [undefined, /undefined/, false],
  [null, Object, false],
];

test("shouldThrow and shouldReject take a class, a text, a RegExp, an Error or a matcher", async (t) => {
  for (const [thrown, expected, isMet] of EXPECTATIONS) {
    const check = () => that(throwing(thrown)).shouldThrow(expected);
    const checkLater = () => that(Promise.reject(thrown)).shouldReject(expected);
    if (isMet) {
      t.is(check().value, thrown);
      t.is((await checkLater()).value, thrown);
    } else {
      t.is(failureOf(t, check).cause, thrown);
      t.is((await t.throwsAsync(checkLater, { instanceOf: AssertionError })).cause, thrown);
    }
  }
});

test("the messages of shouldThrow", (t) => {
  fails(t, () => that(count).shouldThrow(), "count should throw", "  but returned: 3");
  fails(
    t,
    () => that(count).shouldThrow(TypeError),
    "count should throw TypeError",
    "  but returned: 3",
  );
  fails(
    t,
    () => that(parse).shouldThrow(TypeError),
    "parse should throw TypeError",
    '  but threw: RangeError("too big") { code: 7 }',
  );
  fails(
    t,
    () => that(parse).shouldThrow("small"),
    'parse should throw an error whose message contains "small"',
    '  but threw: RangeError("too big") { code: 7 }',
  );
  fails(
    t,
    () => that(parse).shouldThrow(/small/),
    "parse should throw an error whose message matches /small/",
    '  but threw: RangeError("too big") { code: 7 }',
  );
  fails(
    t,
    () => that(parse).shouldThrow(new RangeError("too big")),
    'parse should throw RangeError("too big")',
    '  but threw: RangeError("too big") { code: 7 }',
    "  at .code",
    "    unexpected: 7",
  );
  fails(
    t,
    () => that(parse).shouldThrow(matchFields({ code: 8 })),
    "parse should throw an error that passes the matcher",
    '  but threw: RangeError("too big") { code: 7 }',
    "  - should match { code: 8 }",
    "    at .code: should equal 8",
    "      but was: 7",
  );
  fails(
    t,
    () => that(parse).shouldThrow().get("code").shouldEqual(8),
    '(the error thrown by parse).get("code") should equal 8',
    "  but was: 7",
  );
});

test("shouldNotThrow hands on the result, and calls the function once", (t) => {
  let calls = 0;
  t.is(that(() => ++calls).shouldNotThrow().value, 1);
  t.is(calls, 1);
  t.is(
    fails(
      t,
      () => that(parse).shouldNotThrow(),
      "parse should not throw",
      '  but threw: RangeError("too big") { code: 7 }',
    ).cause,
    error,
  );
  fails(
    t,
    () => that(count).shouldNotThrow().shouldEqual(4),
    "the result of count should equal 4",
    "  but was: 3",
  );
});

test("a falsy value that is thrown or rejected with still counts", async (t) => {
  const quit = throwing(undefined);
  fails(t, () => that(quit).shouldNotThrow(), "quit should not throw", "  but threw: undefined");
  for (const value of [undefined, null, 0, "", false]) {
    t.is(that(throwing(value)).shouldThrow().value, value);
    t.is((await that(Promise.reject(value)).shouldReject()).value, value);
    failureOf(t, () => that(throwing(value)).shouldNotThrow());
    await t.throwsAsync(that(Promise.reject(value)).shouldResolve(), {
      instanceOf: AssertionError,
    });
  }
});

test("what is no function neither throws nor returns", (t) => {
  fails(
    t,
    () => that(42).shouldThrow(TypeError),
    "42 should throw TypeError, but cannot be judged: it is not a function",
  );
  fails(
    t,
    () => that(count()).shouldNotThrow(),
    "count() should not throw, but cannot be judged: it is not a function",
    "  but was: 3",
  );
  for (const value of [undefined, null, error]) failureOf(t, () => that(value).shouldThrow());
});

test("a function whose call says nothing about its code is a mistake", (t) => {
  isMistake(
    t,
    () => that(async () => {}).shouldNotThrow(),
    "The function returned a promise: use await that(…).shouldReject() or shouldResolve()",
  );
  isMistake(t, () => that(load).shouldThrow(), /shouldReject/);
  isMistake(t, () => that(() => ({ then() {} })).shouldNotThrow(), /shouldReject/);
  isMistake(
    t,
    () => that(class {}).shouldThrow(TypeError),
    "The subject is a class: use that(() => new …)",
  );
  isMistake(
    t,
    () => that(function* () {}).shouldNotThrow(),
    "The subject is a generator function, whose code a call does not run: use that(() => [...generate()])",
  );
  isMistake(t, () => that(async function* () {}).shouldNotThrow(), /generator/);
  passes(t, () => that({ classify() {} }.classify).shouldNotThrow());
});

test("an expectation that would be ignored or always met is a mistake", async (t) => {
  isMistake(
    t,
    () => that(parse).shouldThrow(""),
    'The argument "expected" must be a class, a non-empty substring, a RegExp, an Error or a matcher, but was ""',
  );
  for (const expected of [undefined, null, 7, { code: 7 }]) {
    isMistake(
      t,
      () => that(parse).shouldThrow(expected),
      /"expected" must be a class, a non-empty/,
    );
  }
  isMistake(t, () => that(parse).shouldThrow(() => true), /"expected" must be a class/);
  isMistake(
    t,
    () => that(parse).shouldThrow(RangeError, "small"),
    'Only one expectation is taken, but "small" came second: go on with .get("message")',
  );
  isMistake(
    t,
    () => that(count).shouldNotThrow(TypeError),
    "shouldNotThrow takes no argument, but was given [function TypeError]: assert on what it hands on",
  );
  // AVA would also fail this file if the subjects' rejections went unhandled.
  await t.throwsAsync(that(load()).shouldReject(""), {
    instanceOf: TypeError,
    message: /"expected"/,
  });
  await t.throwsAsync(that(load()).shouldResolve(1), {
    instanceOf: TypeError,
    message: /takes no argument/,
  });
});

test("shouldResolve takes a promise, a thenable or an async function", async (t) => {
  const thenable = { then: (resolve) => resolve(3) };
  const callable = Object.assign(() => 4, thenable);
  for (const subject of [Promise.resolve(3), thenable, callable, async () => 3, () => thenable]) {
    t.is((await that(subject).shouldResolve()).value, 3);
  }
  t.is((await that(load).shouldReject()).value, error);
});

test("the messages about promises", async (t) => {
  const total = Promise.resolve(3);
  t.is(
    (
      await rejects(
        t,
        () => that(load()).shouldResolve(),
        "load() should resolve",
        '  but rejected with: RangeError("too big") { code: 7 }',
      )
    ).cause,
    error,
  );
  await rejects(t, () => that(total).shouldReject(), "total should reject", "  but resolved to: 3");
  await rejects(
    t,
    () => that(load).shouldReject(TypeError),
    "load should reject with TypeError",
    '  but rejected with: RangeError("too big") { code: 7 }',
  );
  await rejects(
    t,
    async () => (await that(total).shouldResolve()).shouldEqual(4),
    "the value of total should equal 4",
    "  but was: 3",
  );
  await rejects(
    t,
    async () => (await that(load).shouldReject()).get("code").shouldEqual(8),
    '(the rejection of load).get("code") should equal 8',
    "  but was: 7",
  );
});

test("what gives no promise neither resolves nor rejects", async (t) => {
  await rejects(
    t,
    () => that(count()).shouldResolve(),
    "count() should resolve, but cannot be judged: it is not a promise",
    "  but was: 3",
  );
  await rejects(
    t,
    () => that(count).shouldResolve(),
    "count should resolve, but cannot be judged: it returned 3, not a promise",
    "  but was: [function count]",
  );
  t.is(
    (
      await rejects(
        t,
        () => that(parse).shouldReject(),
        "parse should reject, but cannot be judged: it threw before it returned a promise",
        '  threw: RangeError("too big") { code: 7 }',
      )
    ).cause,
    error,
  );
});

test("the top stack frame of an awaited step is the test's line", async (t) => {
  const failure = await t.throwsAsync(that(load).shouldResolve());
  t.regex(
    failure.stack.split("\n").find((line) => line.startsWith("    at ")),
    /errors\.test\.ts/,
  );
});
