import test from "ava";
import {
  allOf,
  anyOf,
  beEmpty,
  beEven,
  beginWith,
  bePositive,
  beUpperCase,
  containADigit,
  containIgnoringCase,
  defineMatcher,
  equal,
  haveAtLeastLength,
  haveLength,
  mapped,
  MatchersBuilder,
  not,
  satisfy,
  why,
} from "../../src/index.js";
import "../../src/register.js";
import { failureOf, lines, messageOf } from "../support/failures.js";
import {
  checkMistake,
  checkVerdicts,
  mustBe,
  negatedMessage,
  plainMessage,
  verdictOn,
} from "../support/verdicts.js";

const [PASSES, FAILS, OPEN] = ["passes", "fails", "cannot judge"];

/** A part with each outcome on the subject "a". */
const PARTS = { [PASSES]: beginWith("a"), [FAILS]: beEmpty(), [OPEN]: bePositive() };
const UNJUDGED_PART =
  "  - should be positive, but cannot be judged: it is not a number or a bigint";

const TRUTH_TABLE = [
  // first, second, and, or
  [PASSES, PASSES, PASSES, PASSES],
  [PASSES, FAILS, FAILS, PASSES],
  [PASSES, OPEN, OPEN, PASSES],
  [FAILS, FAILS, FAILS, FAILS],
  [FAILS, OPEN, FAILS, OPEN],
  [OPEN, OPEN, OPEN, OPEN],
];

for (const [first, second, and, or] of TRUTH_TABLE) {
  test(`"${first}" with "${second}" is "${and}" in an and, and "${or}" in an or`, (t) => {
    const parts = [PARTS[first], PARTS[second]];
    for (const [one, other] of [parts, parts.toReversed()]) {
      const builder = MatchersBuilder.startBuilding(one).push(other);
      t.is(verdictOn("a", allOf(one, other)), and);
      t.is(verdictOn("a", builder.combineAsAnd()), and);
      t.is(verdictOn("a", not(anyOf(not(one), not(other)))), and);
      t.is(verdictOn("a", anyOf(one, other)), or);
      t.is(verdictOn("a", builder.combineAsOr()), or);
    }
  });
}

test("negation swaps pass and fail only", (t) => {
  const negations = [
    not,
    (matcher) => not(why(matcher, "it matters")),
    (matcher) => MatchersBuilder.startBuildingWithInverted(matcher).combineAsAnd(),
    (matcher) => MatchersBuilder.startBuilding(equal(null)).pushInverted(matcher).combineAsOr(),
  ];
  for (const negate of negations)
    checkVerdicts(t, negate(bePositive()), { passes: [-1], fails: [1], cannotJudge: ["1"] });
});

test("a wrapper round one matcher keeps its three outcomes", (t) => {
  const wrappers = [
    allOf,
    anyOf,
    satisfy,
    (matcher) => satisfy(matcher, "be in stock"),
    (matcher) => not(not(matcher)),
    (matcher) => why(matcher, "it matters"),
    (matcher) => mapped((value) => value, matcher),
  ];
  for (const wrap of wrappers)
    checkVerdicts(t, wrap(bePositive()), { passes: [1], fails: [-1], cannotJudge: ["1"] });
});

test("not reads as shouldNot does, and two of them cancel", (t) => {
  const negated = lines("it should not have a length of 1, but has 1", '  but was: "a"');
  const plain = lines("it should have a length of 1, but has 2", '  but was: "ab"');
  t.is(plainMessage(t, "a", not(haveLength(1))), negated);
  t.is(negatedMessage(t, "ab", not(haveLength(1))), plain);
  t.is(plainMessage(t, "ab", not(not(haveLength(1)))), plain);
});

const beAValidPassword = () =>
  MatchersBuilder.startBuildingWithInverted(beEmpty())
    .push(haveAtLeastLength(10))
    .push(containADigit())
    .pushInverted(containIgnoringCase("pass"))
    .combineAsAnd("be a valid password");

test("a built matcher lists just the parts to blame, in order", (t) => {
  t.is("P@@sw0rd9082".should(beAValidPassword()).shouldNot(beUpperCase()), "P@@sw0rd9082");
  const password = "password";
  t.is(
    messageOf(t, () => password.should(beAValidPassword())),
    lines(
      "password should be a valid password",
      '  but was: "password"',
      "  - should have a length of at least 10, but has 8",
      "  - should contain a digit",
      '  - should not contain "pass", ignoring case',
    ),
  );
});

test("a builder is not changed by what is built on it", (t) => {
  const base = MatchersBuilder.startBuilding(bePositive());
  const [even, odd] = [base.push(beEven()), base.pushInverted(beEven())];
  checkVerdicts(t, base.combineAsAnd(), { passes: [1, 2], fails: [-1] });
  checkVerdicts(t, even.combineAsAnd(), { passes: [2], fails: [1, -2] });
  checkVerdicts(t, odd.combineAsAnd(), { passes: [1], fails: [2, -1] });
});

test("a built matcher nests, and so does its message", (t) => {
  const code = MatchersBuilder.startBuilding(beEmpty())
    .push(allOf(beginWith("a"), containADigit()))
    .combineAsOr("be an optional code");
  checkVerdicts(t, code, { passes: ["", "a1"], fails: ["a", "1"] });
  t.is(
    plainMessage(t, "a", code),
    lines(
      "it should be an optional code",
      '  but was: "a"',
      "  - should be empty",
      "  - should meet all of 2 expectations",
      "    - should contain a digit",
    ),
  );
});

test("a negated or blames the parts that passed, and a negated and all of them", (t) => {
  t.is(
    negatedMessage(t, "a", anyOf(...Object.values(PARTS))),
    lines(
      "it should not meet any of 3 expectations",
      '  but was: "a"',
      '  - should not begin with "a"',
    ),
  );
  t.is(
    negatedMessage(t, "a1", allOf(beginWith("a"), containADigit())),
    lines(
      "it should not meet all of 2 expectations",
      '  but was: "a1"',
      '  - should not begin with "a"',
      "  - should not contain a digit",
    ),
  );
});

test("a part that cannot judge is listed with the failures", (t) => {
  const message = (headline, ...parts) =>
    lines(`it should meet ${headline}`, '  but was: "a"', ...parts);
  t.is(
    plainMessage(t, "a", allOf(...Object.values(PARTS))),
    message("all of 3 expectations", "  - should be empty", UNJUDGED_PART),
  );
  t.is(
    plainMessage(t, "a", allOf(PARTS[PASSES], PARTS[OPEN])),
    message("all of 2 expectations, but cannot be judged", UNJUDGED_PART),
  );
  t.is(
    plainMessage(t, "a", anyOf(PARTS[FAILS], PARTS[OPEN])),
    message("any of 2 expectations, but cannot be judged", "  - should be empty", UNJUDGED_PART),
  );
  t.is(plainMessage(t, "a", allOf(PARTS[FAILS])), message("1 expectation", "  - should be empty"));
});

test("a long list of parts says how many it left out", (t) => {
  const lastLine = (parts) =>
    plainMessage(t, -1, anyOf(...Array.from({ length: parts }, (_, at) => equal(at))))
      .split("\n")
      .at(-1);
  t.is(lastLine(20), "  - should equal 19");
  t.is(lastLine(25), "  … and 5 more parts");
});

test("every part runs, once, even after one has decided", (t) => {
  for (const [combine, verdict, provoke] of [
    [allOf, false, plainMessage],
    [anyOf, true, negatedMessage],
  ]) {
    const asked = [];
    const part = (name) =>
      satisfy(() => {
        asked.push(name);
        return verdict;
      });
    provoke(t, 1, combine(part("first"), part("second")));
    t.deepEqual(asked, ["first", "second"]);
  }
});

test("the error that a part threw becomes the cause, through any wrapper", (t) => {
  const error = new Error("broken");
  const broken = defineMatcher("work", () => {
    throw error;
  });
  for (const matcher of [
    allOf(beEmpty(), broken),
    anyOf(beEmpty(), broken),
    not(broken),
    why(broken, "x"),
    mapped(String, broken),
  ]) {
    t.is(failureOf(t, () => "a".should(matcher)).cause, error);
  }
  t.false("cause" in failureOf(t, () => "a".should(allOf(beEmpty()))));
});

test("no parts, a part that is no matcher, or a blank description is a mistake", (t) => {
  const start = MatchersBuilder.startBuilding(beEmpty());
  for (const combine of [allOf, anyOf]) {
    checkMistake(
      t,
      "",
      () => combine(),
      TypeError,
      'The argument "matchers" must hold at least one matcher',
    );
    checkMistake(
      t,
      "",
      () => combine(beEmpty(), 1),
      TypeError,
      mustBe("matchers[1]", "a matcher", "1"),
    );
  }
  const uses = [
    not,
    MatchersBuilder.startBuilding,
    MatchersBuilder.startBuildingWithInverted,
    (part) => start.push(part),
    (part) => start.pushInverted(part),
    (part) => why(part, "x"),
    (part) => mapped(String, part),
  ];
  for (const use of uses)
    t.throws(() => use(undefined), {
      instanceOf: TypeError,
      message: mustBe("matcher", "a matcher", "undefined"),
    });
  checkMistake(
    t,
    "",
    () => start.combineAsAnd(1),
    TypeError,
    mustBe("description", "a string", "1"),
  );
  checkMistake(
    t,
    "",
    () => start.combineAsOr(" "),
    TypeError,
    mustBe("description", 'a phrase such as "be valid"', '" "'),
  );
});

test("a mistake in one part is not outvoted by another", (t) => {
  const careless = satisfy(() => undefined);
  checkMistake(t, "", () => anyOf(beEmpty(), careless), TypeError, /must return a boolean/);
  checkMistake(t, "a", () => allOf(beEmpty(), not(careless)), TypeError, /must return a boolean/);
});

test("why adds its reason after the details, in both polarities", (t) => {
  t.is(
    plainMessage(t, "abc", why(equal("abd"), "ids are stable")),
    lines(
      'it should equal "abd"',
      '  but was: "abc"',
      '  differs at index 2: "c", not "d"',
      "  because: ids are stable",
    ),
  );
  t.is(
    negatedMessage(t, "", why(beEmpty(), "names are required")),
    lines("it should not be empty", '  but was: ""', "  because: names are required"),
  );
});

test("a reason that is a function is called only on failure, and once", (t) => {
  let calls = 0;
  const matcher = why(beEmpty(), () => `call ${++calls}`);
  "".should(matcher);
  "a".shouldNot(matcher);
  t.is(calls, 0);
  t.regex(plainMessage(t, "a", allOf(not(not(matcher)))), /because: call 1$/);
  t.is(calls, 1);
});

test("a faulty reason does not hide the failure", (t) => {
  const message = (last) => lines("it should be empty", '  but was: "a"', last);
  const broken = () => {
    throw new Error("oops");
  };
  t.is(plainMessage(t, "a", why(beEmpty(), broken)), message('  the reason threw: Error("oops")'));
  t.is(
    plainMessage(
      t,
      "a",
      why(beEmpty(), () => ({ id: 1 })),
    ),
    message("  because: { id: 1 }"),
  );
  t.is(
    plainMessage(
      t,
      "a",
      why(beEmpty(), async () => broken()),
    ),
    message("  because: [Promise]"),
  );
  checkMistake(
    t,
    "",
    () => why(beEmpty()),
    TypeError,
    mustBe("reason", "a string or a function that returns one", "undefined"),
  );
});

test("mapped judges what the function makes, once, and shows both values", (t) => {
  let calls = 0;
  function trim(text) {
    calls++;
    return text.trim();
  }
  t.is(
    plainMessage(t, " ab ", mapped(trim, haveLength(1))),
    lines(
      "it should have a length of 1 when mapped by trim, but has 2",
      '  but was: "ab"',
      '  mapped from: " ab "',
    ),
  );
  t.is(calls, 1);
  checkVerdicts(t, mapped(trim, haveLength(1)), {
    passes: [" a "],
    fails: [" "],
    cannotJudge: [null],
  });
});

test("mapped may pick a promise out of the subject, but may not be async", (t) => {
  const job = { done: Promise.resolve() };
  checkVerdicts(
    t,
    mapped(({ done }) => done, equal(job.done)),
    { passes: [job] },
  );
  const refusal = 'The argument "transform" must not be async: await the value before asserting';
  checkMistake(t, null, () => mapped(async (value) => value.id, equal(1)), TypeError, refusal);
  checkMistake(
    t,
    1,
    () => mapped("id", equal(1)),
    TypeError,
    mustBe("transform", "a function", '"id"'),
  );
});
