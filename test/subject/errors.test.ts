import { runInNewContext } from "node:vm";
import test from "ava";
import { expect } from "expect";
import sinon from "sinon";
import { z } from "zod";
import {
  AssertionError,
  allOf,
  beInstanceOf,
  bePositive,
  eventually,
  matchFields,
  satisfy,
  softly,
  that,
  why,
} from "../../src/index.js";
import { failureOf } from "../support/failures.js";
import { fails, isMistake, passes, rejects, throwing } from "./support/verdicts.js";

function makeError() {
  return Object.assign(new RangeError("too big"), { code: 7 });
}
const error = makeError();
const THROWN_IN = `  thrown in: makeError (${/errors\.test\.ts:\d+/.exec(error.stack)})`;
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
  [error, { code: 7 }, true],
  [error, { code: bePositive(), message: /big/, name: "RangeError" }, true],
  [error, { code: 8 }, false],
  [error, { message: "big" }, false],
  [error, { status: undefined }, false],
  [{ test: "a", code: 1 }, { test: "a" }, true],
  ["text", { length: 4 }, false],
  [null, { code: 7 }, false],
  [error, expect.objectContaining({ code: 7 }), true],
  [error, expect.objectContaining({ code: 8 }), false],
  [error, sinon.match.has("code", 7), true],
  [error, sinon.match.has("code", 8), false],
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
    THROWN_IN,
  );
  fails(
    t,
    () => that(parse).shouldThrow("small"),
    'parse should throw an error whose message contains "small"',
    '  but threw: RangeError("too big") { code: 7 }',
    THROWN_IN,
    "  its message",
    '    expected: "small"',
    '    but was:  "too big"',
  );
  fails(
    t,
    () => that(parse).shouldThrow(/small/),
    "parse should throw an error whose message matches /small/",
    '  but threw: RangeError("too big") { code: 7 }',
    THROWN_IN,
  );
  fails(
    t,
    () => that(parse).shouldThrow(new RangeError("too big")),
    'parse should throw RangeError("too big")',
    '  but threw: RangeError("too big") { code: 7 }',
    THROWN_IN,
    "  at .code",
    "    unexpected: 7",
  );
  fails(
    t,
    () => that(parse).shouldThrow(matchFields({ code: 8 })),
    "parse should throw an error that passes the matcher",
    '  but threw: RangeError("too big") { code: 7 }',
    THROWN_IN,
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
      THROWN_IN,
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
    'The argument "expected" must be a class, a non-empty substring, a RegExp, an Error, some fields or a matcher, but was ""',
  );
  for (const expected of [undefined, null, 7, [], new Map()]) {
    isMistake(
      t,
      () => that(parse).shouldThrow(expected),
      /"expected" must be a class, a non-empty/,
    );
  }
  isMistake(t, () => that(parse).shouldThrow(() => true), /"expected" must be a class/);
  isMistake(
    t,
    () => that(parse).shouldThrow("too", "big"),
    'Only a class takes a second expectation, but "big" came after "too": give the class first, or go on with .get("message")',
  );
  for (const message of ["", undefined, { code: 7 }]) {
    isMistake(
      t,
      () => that(parse).shouldThrow(RangeError, message),
      /"message" must be a non-empty/,
    );
  }
  isMistake(t, () => that(parse).shouldThrow({}), /holds an empty \{\}/);
  isMistake(t, () => that(parse).shouldThrow(bePositive), /factories are called/);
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
  await t.throwsAsync(that(load()).shouldResolve(1, 2), {
    instanceOf: TypeError,
    message: /takes at most 1 argument/,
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
        THROWN_IN,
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
    THROWN_IN,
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
        THROWN_IN,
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

test("a class may come with a text or a RegExp for its message", async (t) => {
  const cases = [
    [RangeError, "o bi", true],
    [Error, /^too/, true],
    [RangeError, "small", false],
    [RangeError, /^big/, false],
    [TypeError, "too big", false],
  ];
  for (const [Class, message, isMet] of cases) {
    const check = () => that(parse).shouldThrow(Class, message);
    const checkLater = () => that(load).shouldReject(Class, message);
    if (isMet) t.deepEqual([check().value, (await checkLater()).value], [error, error]);
    else {
      failureOf(t, check);
      await t.throwsAsync(checkLater, { instanceOf: AssertionError });
    }
  }
  fails(
    t,
    () => that(parse).shouldThrow(RangeError, "too bad"),
    'parse should throw RangeError whose message contains "too bad"',
    '  but threw: RangeError("too big") { code: 7 }',
    THROWN_IN,
    "  its message",
    '    expected: "too bad"',
    '    but was:  "too big"',
    '    differs at index 5: "i", not "a"',
  );
});

test("the fields of an error are shown by path", (t) => {
  fails(
    t,
    () => that(parse).shouldThrow({ code: 8 }),
    "parse should throw an error that matches { code: 8 }",
    '  but threw: RangeError("too big") { code: 7 }',
    THROWN_IN,
    "  at .code: should equal 8",
    "    but was: 7",
  );
  fails(
    t,
    () => that(count).shouldThrow({ code: 8 }),
    "count should throw an error that matches { code: 8 }",
    "  but returned: 3",
  );
});

test("a long message is cut around its difference from the expected text", (t) => {
  const filler = Array.from({ length: 60 }, (_, at) => `w${at}`).join(" ");
  const shown = (message, expected) =>
    failureOf(t, () => that(throwing(new Error(message))).shouldThrow(expected)).message;
  const pairs = [
    [`${filler} is red`, `${filler} is blue`],
    [`Cannot save: ${filler} is red, so retry ${filler}`, `${filler} is blue, so retry`],
    [`${filler}: it is red, and so it stays`, "is blue, and so it stays"],
    [`head\n${filler}\nit is red\ntail\nend`, `${filler}\nit is blue`],
  ];
  for (const [message, expected] of pairs) {
    t.regex(shown(message, expected), /\n +expected: .*is blue.*\n +but was: .*s red/);
  }
  t.regex(shown(pairs[1][0], pairs[1][1]), /its message, from index 13 to /);
  t.notRegex(shown(pairs[3][0], pairs[3][1]), /unexpected/);
  t.regex(shown(`${filler} is red`, /blue/), /its message: "w0 .* is red"/);
});

test("an unexpected throw names its place, in a package and in the caller's code", (t) => {
  const place = (action) => failureOf(t, () => that(action).shouldNotThrow()).message;
  const readName = () => z.string().parse(1);
  t.regex(place(readName), /\n {2}(thrown in|called by): readName \(errors\.test\.ts:\d+\)$/);
  const stubTwice = () => sinon.stub({}, "absent");
  t.regex(place(stubTwice), /thrown in: .* \(sinon\/.*:\d+\)\n {2}called by: stubTwice \(errors/);
  const quoting = () => JSON.parse("{");
  t.regex(place(quoting), /thrown in: quoting \(errors\.test\.ts:\d+\)$/);
  const withStack = (stack, message = "") => throwing(Object.assign(new Error(message), { stack }));
  const inner = "failed\n    at inner (/a/inner.js:1:1)";
  t.regex(
    place(withStack(`Error: ${inner}\n    at /a/b.js:2:3`, inner)),
    /in: unnamed code \(b\.js:2\)$/,
  );
  t.regex(place(withStack("save@file:///a/b.js?v=1:2:3")), /thrown in: save \(b\.js:2\)$/);
  t.notRegex(place(withStack(undefined)), /thrown in/);
  t.notRegex(place(readName), /^\s*at .*:\d+/m);
});

test("a throw in any other code of the user's names its place too", async (t) => {
  const broken = Object.defineProperty({}, "a", { get: parse, enumerable: true });
  const checks = {
    "a predicate": () => that(1).shouldSatisfy(parse),
    "a step": () => that(1).map(parse),
    "a key function": () => that([1, 2]).shouldBeSortedAscending(parse),
    "a getter, in a pattern": () => that(broken).shouldMatchFields({ a: 1 }),
    "a getter, in a comparison": () => that(broken).shouldEqual({ a: 1 }),
    "a soft block": () => softly(() => [that(1).shouldEqual(2), parse()]),
    "a wait": () => eventually(parse, { timeout: 1 }),
  };
  for (const [title, check] of Object.entries(checks)) {
    const { message } = await t.throwsAsync(async () => check());
    t.true(message.includes(THROWN_IN), `${title}: ${message}`);
  }
});

test("why keeps its reason whether or not anything is thrown", async (t) => {
  const expected = why(beInstanceOf(TypeError), "stock is checked first");
  const strict = why(
    satisfy((thrown) => thrown.code === 8),
    "stock is checked first",
  );
  for (const matcher of [expected, strict]) {
    for (const subject of [count, parse]) {
      t.regex(failureOf(t, () => that(subject).shouldThrow(matcher)).message, /because: stock is/);
    }
    await t.throwsAsync(that(async () => 3).shouldReject(matcher), {
      message: /because: stock is/,
    });
  }
  fails(
    t,
    () => that(count).shouldThrow(allOf(expected, bePositive())),
    "count should throw an error that passes the matcher",
    "  but returned: 3",
    "  because: stock is checked first",
  );
});

test("shouldResolve takes a pattern", async (t) => {
  const order = Promise.resolve({ id: 1, paid: false });
  t.is((await that(order).shouldResolve({ id: bePositive(), paid: false })).value.id, 1);
  t.is((await that(async () => {}).shouldResolve(undefined)).value, undefined);
  const total = Promise.resolve(3);
  await rejects(
    t,
    () => that(total).shouldResolve(undefined),
    "total should resolve, and its value should equal undefined",
    "  but was: 3",
  );
  await rejects(
    t,
    () => that(order).shouldResolve({ id: 1 }),
    "order should resolve, and its value should match { id: 1 }",
    "  at .paid: should not be there",
    "    but was: false",
  );
  await rejects(
    t,
    () => that(order).shouldResolve(bePositive()),
    "order should resolve, and its value should be positive, but cannot be judged: it is not a number or a bigint",
    "  but was: { id: 1, paid: false }",
  );
  await rejects(
    t,
    () => that(load).shouldResolve(3),
    "load should resolve, and its value should equal 3",
    '  but rejected with: RangeError("too big") { code: 7 }',
    THROWN_IN,
  );
});
