import test from "ava";
// The built package, as a user has it.
import {
  AssertionError,
  because,
  beginWith,
  bePositive,
  cannotJudge,
  defineHelper,
  defineMatcher,
  defineStep,
  differences,
  domain,
  equal,
  extend,
  print,
  that,
  verdict,
} from "clearshould";

const messageOf = (t, action) => t.throws(action, { instanceOf: AssertionError }).message;
const mistakeOf = (t, action) => t.throws(action, { instanceOf: TypeError }).message;
const aString = domain("a string", (value) => typeof value === "string");

const startWith = (prefix) =>
  defineMatcher({
    phrase: () => `begin with ${print(prefix)}`,
    appliesTo: aString,
    judge: (text) => text.startsWith(prefix),
  });
const mirror = (expected) =>
  defineMatcher({
    phrase: "equal the expected value",
    judge(value) {
      const facts = differences(value, expected);
      return verdict(facts.length === 0, () => ({
        but: "differs in 1 place",
        facts,
        showsSubject: true,
      }));
    },
  });
const beJson = () =>
  defineStep(
    defineMatcher("be JSON", (text) => /^[[{]/.test(text)),
    JSON.parse,
  );
extend({ startWith, beJson });

test("a user's matcher gets the messages of a built-in one", (t) => {
  for (const [value, bridge] of [
    ["b\n", "should"],
    ["a\n", "shouldNot"],
    [null, "should"],
    [1, "shouldNot"],
  ]) {
    const [own, builtIn] = [startWith, beginWith].map((make) =>
      messageOf(t, () => that(value, "it")[bridge](make("a\n"))),
    );
    t.is(own, builtIn);
  }
  const [own, builtIn] = [mirror, equal].map((make) =>
    messageOf(t, () => that({ a: [1] }, "it").should(make({ a: [2] }))),
  );
  t.is(own, builtIn);
});

test("a step, a helper and a reason work together", (t) => {
  const checkId = defineHelper((body, prefix) =>
    that(body).shouldBeJson().get("id").shouldStartWith(prefix),
  );
  checkId('{"id":"R1"}', "R");
  const [error, here] = [
    t.throws(() => because("row 2", () => checkId('{"id":"X1"}', "R"))),
    new Error(),
  ];
  t.deepEqual(error.message.split("\n"), [
    'body.shouldBeJson().get("id") should begin with "R"',
    '  but was: "X1"',
    '  given: prefix = "R"',
    "  because: row 2",
  ]);
  const lineOf = ({ stack }) => Number(/toolkit\.test\.ts:(\d+)/.exec(stack)[1]);
  t.true(lineOf(here) - lineOf(error) <= 1);
});

test("a phrase and an explanation are built only on failure", (t) => {
  const matcher = defineMatcher({
    phrase: () => t.fail(),
    judge: (n) => verdict(n > 0, () => t.fail()),
  });
  t.notThrows(() => [that(1).should(matcher), that(0).shouldNot(matcher)]);
});

test("what cannot be judged fails both ways, with its reason and facts", (t) => {
  const facts = [{ label: "scheme", text: "argon2" }];
  const matcher = defineMatcher({
    phrase: "be short",
    judge: () => cannotJudge("it is a hash", () => ({ facts })),
  });
  const rest = 'be short, but cannot be judged: it is a hash\n  but was: "$"\n  scheme: argon2';
  t.is(
    messageOf(t, () => that("$", "it").should(...[matcher])),
    `it should ${rest}`,
  );
  t.is(
    messageOf(t, () => that("$", "it").shouldNot(...[matcher])),
    `it should not ${rest}`,
  );
});

test("a judge that gives no verdict is a mistake, in both polarities", (t) => {
  const answers = [
    undefined,
    null,
    1,
    "yes",
    Promise.resolve(true),
    { passed: true },
    verdict(1, () => ({})),
    bePositive(),
  ];
  for (const answer of answers) {
    const matcher = defineMatcher({ phrase: "be fine", judge: () => answer });
    t.regex(
      mistakeOf(t, () => that(1).should(matcher)),
      /^The argument "judge" must return a boolean/,
    );
    t.regex(
      mistakeOf(t, () => that(1).shouldNot(matcher)),
      /^The argument "judge" must return a boolean/,
    );
  }
});

test("a wrong definition or explanation is a mistake that names it", (t) => {
  const judge = () => true;
  const wrong = {
    definition: { phrase: "be fine", judge, accepts: aString },
    phrase: { phrase: " ", judge },
    judge: { phrase: "be fine" },
    appliesTo: { phrase: "be fine", judge, appliesTo: (value) => value },
  };
  for (const [name, definition] of Object.entries(wrong)) {
    t.true(
      mistakeOf(t, () => defineMatcher(definition)).startsWith(`The argument "${name}" must be`),
    );
  }
  for (const appliesTo of [{ includes: () => true }, { name: "a thing" }]) {
    t.regex(
      mistakeOf(t, () => defineMatcher({ phrase: "be fine", judge, appliesTo })),
      /"appliesTo" must be/,
    );
  }
  const explaining = (explanation) => () =>
    that(1).should(
      defineMatcher({ phrase: "be fine", judge: () => verdict(false, () => explanation) }),
    );
  t.regex(
    mistakeOf(t, explaining("too small")),
    /"explain" must return an object such as \{ but, facts \}/,
  );
  t.regex(
    mistakeOf(t, explaining({ facts: ["too small"] })),
    /facts must be an array of \{ label, value \}/,
  );
  const vague = defineMatcher({
    phrase: "be fine",
    judge,
    appliesTo: domain("a thing", async () => false),
  });
  t.regex(
    mistakeOf(t, () => that(1).should(vague)),
    /"appliesTo" must return a boolean/,
  );
});

test("print takes one value, so it maps", (t) => {
  t.deepEqual(["a long text that is not cut", new Set([1n])].map(print), [
    '"a long text that is not cut"',
    "Set { 1n }",
  ]);
});

test("differences gives none only for equal values", (t) => {
  t.deepEqual(differences({ a: NaN, b: 1 }, { a: NaN, b: bePositive() }), []);
  t.deepEqual(
    differences(1, 2).map(({ label, value }) => [label, value]),
    [
      ["expected", 2],
      ["but was", 1],
    ],
  );
  const unreadable = Object.defineProperty({}, "a", {
    enumerable: true,
    get: () => t.context.no.key,
  });
  t.is(differences(unreadable, { a: 1 })[0].label, "at .a");
});
