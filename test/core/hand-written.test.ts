import test from "ava";
import { allOf, beEmpty, bePositive, equal, not, satisfy, that, why } from "../../src/index.js";
import { failureOf, lines } from "../support/failures.js";
import {
  checkMistake,
  checkVerdicts,
  mustBe,
  negatedMessage,
  plainMessage,
} from "../support/verdicts.js";

const beShort = {
  limit: 3,
  test(text) {
    return {
      passed: text.length < this.limit,
      failureMessage: `should be under ${this.limit} characters`,
      invertedFailureMessage: `${text} is too short`,
    };
  },
};

const returning = (fields) => ({
  test: () => ({
    passed: false,
    failureMessage: "should work",
    invertedFailureMessage: "should break",
    ...fields,
  }),
});

test("three fields make a matcher, which composes like any other", (t) => {
  for (const matcher of [
    beShort,
    satisfy(beShort),
    allOf(beShort),
    not(not(beShort)),
    why(beShort, "x"),
  ]) {
    checkVerdicts(t, matcher, { passes: ["a"], fails: ["abc"], cannotJudge: [null] });
  }
});

test("each polarity shows its own message after the subject's name", (t) => {
  const inverted = lines("it: a is too short", '  but was: "a"');
  t.is(
    plainMessage(t, "abc", beShort),
    lines("it should be under 3 characters", '  but was: "abc"'),
  );
  t.is(negatedMessage(t, "a", beShort), inverted);
  t.is(plainMessage(t, "a", not(beShort)), inverted);
  t.is(
    plainMessage(t, "abc", allOf(beShort, beEmpty())),
    lines(
      "it should meet all of 2 expectations",
      '  but was: "abc"',
      "  - should be under 3 characters",
      "  - should be empty",
    ),
  );
});

test("test runs once, and only the message that is needed is read", (t) => {
  const events = [];
  const read = (name) => events.push(name) && name;
  const matcher = {
    test(passed) {
      read("test");
      return {
        passed,
        get failureMessage() {
          return read("plain");
        },
        get invertedFailureMessage() {
          return read("inverted");
        },
      };
    },
  };
  that(true).should(matcher);
  that(false).shouldNot(matcher);
  plainMessage(t, false, matcher);
  negatedMessage(t, true, matcher);
  t.deepEqual(events, ["test", "test", "test", "plain", "test", "inverted"]);
});

test("judged: false overrules passed", (t) => {
  for (const passed of [true, false]) {
    checkVerdicts(t, returning({ passed, judged: false }), { cannotJudge: [1] });
    checkVerdicts(t, not(returning({ passed, judged: false })), { cannotJudge: [1] });
  }
  checkVerdicts(t, returning({ passed: true, judged: true }), { passes: [1] });
});

test("facts and a cause are passed on", (t) => {
  const cause = new Error("offline");
  const matcher = returning({ facts: [{ label: "tries", value: 2 }], cause });
  t.is(plainMessage(t, 1, matcher), lines("it should work", "  but was: 1", "  tries: 2"));
  t.is(failureOf(t, () => that(1).should(matcher)).cause, cause);
  t.false("cause" in failureOf(t, () => that(1).should(returning({}))));
  t.is(
    plainMessage(t, 1, returning({ facts: [{ label: "but was", text: "one" }] })),
    lines("it should work", "  but was: one"),
  );
});

test("further lines of a message are marked as the matcher's own", (t) => {
  t.is(
    plainMessage(t, 1, returning({ failureMessage: "should work\r\nexpected: 2\nlast" })),
    lines("it should work", "  but was: 1", "  | expected: 2", "  | last"),
  );
});

test("a result with no message still fails clearly", (t) => {
  for (const failureMessage of [undefined, "", 5]) {
    t.is(
      plainMessage(t, 1, returning({ failureMessage })),
      lines("it should satisfy the matcher", "  but was: 1"),
    );
  }
  t.is(
    negatedMessage(t, 1, returning({ failureMessage: "", judged: false })),
    lines("it should not satisfy the matcher, but cannot be judged", "  but was: 1"),
  );
});

const WRAPPERS = {
  "hands its result on": (inner) => ({ test: (value) => inner.test(value) }),
  "spreads its result": (inner) => ({ test: (value) => ({ ...inner.test(value) }) }),
  "copies each field": (inner) => ({
    test(value) {
      const { passed, judged, failureMessage, invertedFailureMessage, facts, cause } =
        inner.test(value);
      return { passed, judged, failureMessage, invertedFailureMessage, facts, cause };
    },
  }),
};

for (const [name, wrap] of Object.entries(WRAPPERS)) {
  test(`a wrapper that ${name} keeps a built-in's outcomes, details and cause`, (t) => {
    checkVerdicts(t, wrap(bePositive()), { passes: [1], fails: [-1], cannotJudge: ["1"] });
    t.is(
      plainMessage(t, "abc", wrap(equal("abd"))).match(/differs at index 2: "c", not "d"/g).length,
      1,
    );
    t.regex(negatedMessage(t, 1, wrap(bePositive())), /should not be positive/);
    t.true(
      failureOf(t, () => that(null).should(wrap(satisfy((value) => value.ok)))).cause instanceof
        TypeError,
    );
  });
}

test("a result that is handed on as it is reads exactly as the built-in does", (t) => {
  const inner = allOf(bePositive(), not(equal(-1)));
  const wrapper = { test: (value) => inner.test(value) };
  t.is(plainMessage(t, -1, wrapper), plainMessage(t, -1, inner));
  t.is(negatedMessage(t, 1, wrapper), negatedMessage(t, 1, inner));
});

test("a handed-on result that cannot be judged gives its reason in the bridge's polarity", (t) => {
  const wrapper = { test: (value) => bePositive().test(value) };
  const rest = lines(
    "satisfy the matcher, but cannot be judged: it is not a number or a bigint",
    '  but was: "1"',
  );
  t.is(plainMessage(t, "1", wrapper), `it should ${rest}`);
  t.is(negatedMessage(t, "1", wrapper), `it should not ${rest}`);
});

test("a result about another value names that value", (t) => {
  const haveStock = { test: ({ stock }) => bePositive().test(stock) };
  t.is(plainMessage(t, { stock: 0 }, haveStock), lines("it: 0 should be positive", "  but was: 0"));
});

test("a wrapper that flips a spread result leaves what cannot be judged so", (t) => {
  const flipped = {
    test(value) {
      const result = bePositive().test(value);
      return { ...result, passed: !result.passed };
    },
  };
  checkVerdicts(t, flipped, { passes: [-1], fails: [1], cannotJudge: ["1"] });
});

test("what is no matcher is a mistake that says what to do", (t) => {
  const refuses = (given, wanted, printed) =>
    checkMistake(t, "a", () => given, TypeError, mustBe("matcher", wanted, printed));
  refuses(/a/, "a matcher (wrap a RegExp in match)", "/a/");
  refuses(
    beEmpty,
    "a matcher (call the factory, or wrap a predicate in satisfy)",
    "[function beEmpty]",
  );
  refuses(undefined, "a matcher", "undefined");
  refuses(null, "a matcher", "null");
  refuses("a", "a matcher", '"a"');
  refuses({ test: true }, "a matcher", "{ test: true }");
});

test("a result without a boolean verdict is a mistake", (t) => {
  const refusal =
    /^The test of the argument "matcher" must return { passed, failureMessage, invertedFailureMessage } with a boolean verdict, but returned /;
  const results = [
    () => true,
    () => undefined,
    () => ({ pass: true }),
    () => ({ passed: 1 }),
    () => ({ passed: true, judged: 0 }),
    () => Promise.reject(new Error("late")),
  ];
  for (const result of results) checkMistake(t, 1, () => ({ test: result }), TypeError, refusal);
  t.throws(() => that(1).should(returning({ facts: "none" })), {
    instanceOf: TypeError,
    message: `A matcher's facts must be an array of { label, value }, but was "none"`,
  });
});
