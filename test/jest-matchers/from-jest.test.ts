import test from "ava";
import { expect } from "expect";
import { extend, softly, that } from "../../src/index.js";
import { failureOf, lines, messageOf } from "../support/failures.js";
import { checkMistake, mustBe, verdictOn } from "../support/verdicts.js";
import { errorsIn, filesIn } from "../types/support/programs.js";
import { fromJest } from "./support/both.js";

const one = (toHold) => fromJest({ toHold }).hold;
const toBeOne = (value) => ({ pass: value === 1, message: () => "" });

test("what must and must not compile", (t) => {
  t.deepEqual(errorsIn(filesIn("jest")), []);
});

test("a name loses its to, and its phrase keeps abbreviations", (t) => {
  const names = ["toBeAValidURL", "toHaveHTMLTitle", "toHoldNaN", "total", "divideBy"];
  const factories = fromJest(Object.fromEntries(names.map((name) => [name, toBeOne])));
  t.deepEqual(
    Object.entries(factories).map(([name, factory]) => [name, factory.name, `${factory()}`]),
    [
      ["beAValidURL", "beAValidURL", "should be a valid URL"],
      ["haveHTMLTitle", "haveHTMLTitle", "should have HTML title"],
      ["holdNaN", "holdNaN", "should hold NaN"],
      ["total", "total", "should total"],
      ["divideBy", "divideBy", "should divide by"],
    ],
  );
});

test("the factories extend a prototype too, and their failures are collected", (t) => {
  extend(Number, fromJest({ toBeOne }));
  t.is((1).shouldBeOne(), 1);
  const both = () => softly(() => void (2).shouldBeOne().shouldNotBeOne().shouldBeOne());
  t.is(failureOf(t, both).errors.length, 2);
});

test("a namespace's default export is read too", (t) => {
  const factories = fromJest({ __esModule: true, default: { toBeOne }, toHold: toBeOne });
  t.deepEqual(Object.keys(factories), ["beOne", "hold"]);
});

test("wrong arguments are mistakes", (t) => {
  const refuses = (given, message) =>
    t.throws(() => fromJest(given), { instanceOf: TypeError, message });
  for (const given of [undefined, null, {}, [toBeOne], toBeOne, { default: {} }]) {
    refuses(given, /^The argument "matchers" must be what expect.extend takes/);
  }
  refuses({ toBeOne: 1 }, mustBe("matchers.toBeOne", "a function", "1"));
  refuses({ default: toBeOne }, /"matchers.default" must be an object that names each matcher/);
  refuses({ toBeOne, beOne: toBeOne }, "Two of the matchers would be named beOne: rename one");
  refuses({ toEqual: toBeOne, toThrow: toBeOne }, /^Built-ins own the names of all these/);
  t.throws(() => fromJest({ toBeOne }, { toBeOne }), { message: /^fromJest takes at most 1/ });
});

test("a promise or a missing result is a mistake in both polarities", (t) => {
  checkMistake(
    t,
    1,
    one(async () => ({ pass: true })),
    TypeError,
    /^toHold is async/,
  );
  checkMistake(
    t,
    1,
    one(() => Promise.reject(new Error())),
    TypeError,
    /^toHold is async/,
  );
  const noResult = "toHold must return { pass, message }, but returned true";
  checkMistake(
    t,
    1,
    one(() => true),
    TypeError,
    noResult,
  );
});

test("a pass that is no boolean decides nothing", (t) => {
  for (const pass of [undefined, 0, "yes", Promise.resolve(true)]) {
    t.is(verdictOn(1, one(() => ({ pass }))()), "cannot judge");
  }
});

test("a matcher runs once, unless it reads isNot and does not pass", (t) => {
  const runsOf = (judge) => {
    let runs = 0;
    const hold = one(function () {
      runs++;
      return { pass: judge(this) };
    });
    that(1).shouldNot(hold());
    return runs;
  };
  t.is(
    runsOf(() => false),
    1,
  );
  t.is(
    runsOf(({ isNot }) => isNot && false),
    2,
  );
});

test("a matcher that asserts with expect inside loses its hint and colours", (t) => {
  const hold = one(function (value, expected) {
    (this.isNot ? expect(value).not : expect(value)).toBe(expected);
    return { pass: !this.isNot };
  });
  t.deepEqual(
    [1, 2].map((value) => verdictOn(value, hold(1))),
    ["passes", "fails"],
  );
  const failure = failureOf(t, () => that(2, "it").should(hold(1)));
  t.is(failure.message, lines("it should hold 1", "  expected: 1", "  received: 2"));
  t.regex(failure.cause.message, /toBe/);
  t.is(
    messageOf(t, () => that(1, "it").shouldNot(hold(1))),
    lines("it should not hold 1", "  but was:  1", "  expected: not 1"),
  );
  const message = "\u001B[2mexpect(\u001B[31mit\u001B[39m).toHold()\n\n\u001B[31mToo low\u001B[39m";
  t.is(
    messageOf(t, () => that(1, "it").should(one(() => ({ pass: false, message }))())),
    lines("it should hold", "  but was: 1", "  too low"),
  );
});

test("whatever else a matcher throws is shown", (t) => {
  const hold = one(() => {
    throw "no";
  });
  t.regex(
    messageOf(t, () => that(1).shouldNot(hold())),
    /cannot be judged: .*\n {2}threw: "no"$/,
  );
});
