import test from "ava";
import {
  allOf,
  beEmpty,
  bePositive,
  defineMatcher,
  haveLength,
  mapped,
  not,
  satisfy,
  satisfyForAll,
  satisfyForAny,
  that,
  why,
} from "../../src/index.js";
import { failureOf, lines } from "../support/failures.js";
import {
  checkMistake,
  checkVerdicts,
  mustBe,
  negatedMessage,
  plainMessage,
} from "../support/verdicts.js";

const isShort = (text) => text.length < 3;

/** Each way to hand over a predicate, and a subject that shows it the value. */
const PREDICATE_USES = [
  [satisfy, (value) => value],
  [(predicate) => satisfy(predicate, "be fine"), (value) => value],
  [(predicate) => defineMatcher("be fine", predicate), (value) => value],
  [(predicate) => defineMatcher("be fine", predicate, () => []), (value) => value],
  [(predicate) => allOf(why(not(not(satisfy(predicate))), "it matters")), (value) => value],
  [(predicate) => mapped(({ value }) => value, satisfy(predicate)), (value) => ({ value })],
  [satisfyForAll, (value) => [value]],
  [satisfyForAny, (value) => [value]],
];

test("a predicate decides, and cannot judge what it throws on", (t) => {
  for (const [use, holding] of PREDICATE_USES) {
    checkVerdicts(t, use(isShort), {
      passes: [holding("ab")],
      fails: [holding("abc")],
      cannotJudge: [holding(null)],
    });
  }
});

test("a predicate runs once for each value, failure included, and gets that value alone", (t) => {
  for (const [use, holding] of PREDICATE_USES) {
    const calls = [];
    const matcher = use((...args) => {
      calls.push(args);
      return isShort(args[0]);
    });
    that(holding("a")).should(matcher);
    plainMessage(t, holding("abc"), matcher);
    negatedMessage(t, holding("b"), matcher);
    plainMessage(t, holding(null), matcher);
    t.deepEqual(calls, [["a"], ["abc"], ["b"], [null]]);
  }
});

test("whatever a predicate throws becomes the cause", (t) => {
  for (const thrown of [new TypeError("broken"), "text", undefined]) {
    for (const [use, holding] of PREDICATE_USES) {
      const matcher = use(() => {
        throw thrown;
      });
      for (const bridge of ["should", "shouldNot"]) {
        const error = failureOf(t, () => that(holding(1))[bridge](matcher));
        t.true(Object.hasOwn(error, "cause"));
        t.is(error.cause, thrown);
      }
    }
  }
});

test("an assertion that fails inside a predicate keeps its layout, and is no plain failure", (t) => {
  const isTidy = (text) => Boolean(that(text, "text").shouldBeEmpty());
  t.is(
    negatedMessage(t, "a", satisfy(isTidy)),
    lines(
      "it should not satisfy isTidy, but cannot be judged: the check threw",
      '  but was: "a"',
      "  threw: text should be empty",
      '    but was: "a"',
    ),
  );
});

test("a predicate that returns anything but a boolean is a mistake", (t) => {
  const answers = [
    [() => undefined, "undefined"],
    [() => 1, "1"],
    [() => null, "null"],
    [() => Promise.reject(new Error("late")), "a promise; await the value before asserting"],
    [beEmpty, "a matcher: call beEmpty() first"],
  ];
  for (const [predicate, answer] of answers) {
    const message = `The argument "predicate" must return a boolean, but returned ${answer}`;
    for (const [use, holding] of PREDICATE_USES)
      checkMistake(t, holding(1), () => use(predicate), TypeError, message);
  }
});

test("satisfy is worded by its description, else by its predicate or matcher", (t) => {
  const message = (phrase, ...more) => lines(`it should ${phrase}`, '  but was: "abc"', ...more);
  t.is(plainMessage(t, "abc", satisfy(isShort)), message("satisfy isShort"));
  t.regex(
    plainMessage(
      t,
      "abc",
      satisfy((text) => text === ""),
    ),
    /^it should satisfy \(?text\)? ?=> ?text ?=== ?""\n/,
  );
  t.is(plainMessage(t, "abc", satisfy(isShort, "be short")), message("be short"));
  t.is(plainMessage(t, "abc", satisfy(beEmpty())), message("be empty"));
  t.is(
    plainMessage(t, "abc", satisfy(beEmpty(), "be unset")),
    message("be unset", "  - should be empty"),
  );
});

test("both messages of a defined matcher derive from its phrase", (t) => {
  t.is(
    plainMessage(t, "abc", defineMatcher("be short", isShort)),
    lines("it should be short", '  but was: "abc"'),
  );
  t.is(
    negatedMessage(t, "a", defineMatcher("be short", isShort)),
    lines("it should not be short", '  but was: "a"'),
  );
  t.is(
    negatedMessage(t, "a", defineMatcher("not be long", isShort)),
    lines("it should be long", '  but was: "a"'),
  );
  t.is(
    negatedMessage(t, "a", defineMatcher("notify", isShort)),
    lines("it should not notify", '  but was: "a"'),
  );
});

test("explain adds facts, and is called only on failure", (t) => {
  const explained = [];
  const beShort = defineMatcher("be short", isShort, (text) => {
    explained.push(text);
    return [
      { label: "length", value: text.length, facts: [{ label: "unit", text: "code units" }] },
    ];
  });
  that("a").should(beShort);
  that("abcd").shouldNot(beShort);
  t.is(
    plainMessage(t, "abc", beShort),
    lines("it should be short", '  but was: "abc"', "  length: 3", "    unit: code units"),
  );
  t.regex(negatedMessage(t, "ab", beShort), /\n {2}length: 2\n/);
  t.deepEqual(explained, ["abc", "ab"]);
});

test("an explain that throws does not hide the failure", (t) => {
  const beShort = defineMatcher("be short", isShort, () => {
    throw new Error("oops");
  });
  t.is(
    plainMessage(t, "abc", beShort),
    lines(
      "it should be short",
      '  but was: "abc"',
      "  note: the details are missing",
      '  explaining threw: Error("oops")',
    ),
  );
});

test("an explain that returns no facts is a mistake", (t) => {
  for (const facts of ["too long", ["too long"], [{ label: "fine" }, { value: 3 }], undefined]) {
    t.throws(() => that("abc").should(defineMatcher("be short", isShort, () => facts)), {
      instanceOf: TypeError,
      message:
        /^The result of the argument "explain" must be an array of { label, value }, but was/,
    });
  }
});

test("wrong arguments to defineMatcher and satisfy are mistakes", (t) => {
  const refuses = (make, ...message) => checkMistake(t, "a", make, TypeError, mustBe(...message));
  refuses(() => defineMatcher(isShort), "description", "a string", "[function isShort]");
  refuses(() => defineMatcher("", isShort), "description", 'a phrase such as "be valid"', '""');
  refuses(() => defineMatcher("be short"), "predicate", "a function", "undefined");
  refuses(() => defineMatcher("be short", isShort, []), "explain", "a function", "[]");
  refuses(() => satisfy(isShort, 1), "description", "a string", "1");
  refuses(() => satisfy(isShort, " "), "description", 'a phrase such as "be valid"', '" "');
  checkMistake(
    t,
    "a",
    () => satisfy(true),
    TypeError,
    /^The argument "predicateOrMatcher" must be .*, but was true$/,
  );
});

test("the result of a built-in matcher has a verdict, both messages and facts", (t) => {
  const { test: judge } = haveLength(1);
  const fields = ({ passed, judged, failureMessage, invertedFailureMessage }) => [
    passed,
    judged,
    failureMessage,
    invertedFailureMessage,
  ];
  t.deepEqual(fields(judge("a")), [
    true,
    true,
    '"a" should have a length of 1',
    '"a" should not have a length of 1, but has 1',
  ]);
  t.deepEqual(fields(judge("ab")), [
    false,
    true,
    '"ab" should have a length of 1, but has 2',
    '"ab" should not have a length of 1',
  ]);
  const reason = "but cannot be judged: it is not a string or an array";
  t.deepEqual(fields(judge(5)), [
    false,
    false,
    `5 should have a length of 1, ${reason}`,
    `5 should not have a length of 1, ${reason}`,
  ]);
  t.deepEqual(judge("ab").facts, [{ label: "but was", value: "ab" }]);
  t.is(judge("ab").cause, undefined);
});

test("a result builds no text until it is read, and then only once", (t) => {
  let explained = 0;
  const result = defineMatcher("be short", isShort, () => [
    { label: "call", value: ++explained },
  ]).test("abc");
  t.deepEqual([result.passed, result.judged, explained], [false, true, 0]);
  t.is(result.failureMessage, lines('"abc" should be short', "  call: 1"));
  t.deepEqual(result.facts.at(-1), { label: "call", value: 1 });
  t.is(explained, 1);
});

test("a matcher prints as its expectation, and works as an asymmetric matcher", (t) => {
  const matcher = bePositive();
  t.is(String(matcher), "should be positive");
  t.is(matcher.toAsymmetricMatcher(), "<should be positive>");
  t.is(matcher[Symbol.for("chai/inspect")](), "<should be positive>");
  t.is(matcher.$$typeof, Symbol.for("jest.asymmetricMatcher"));
  t.deepEqual(
    [1, -1, "1"].map((value) => matcher.asymmetricMatch(value)),
    [true, false, false],
  );
});
