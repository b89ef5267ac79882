import test from "ava";
import { inspect } from "node:util";
import { AssertionError, beEmpty, configure, render, softly, that } from "../../src/index.js";
import "../../src/register.js";
import { failureOf, lines, messageOf } from "../support/failures.js";
import { mustBe } from "../support/verdicts.js";

const firstFrame = (error) =>
  error.stack.split("\n").find((line) => /^\s+at .*:\d+:\d+/.test(line));
const lineOf = (error) => /assertion-error\.test\.ts:(\d+):/.exec(firstFrame(error))?.[1];

test("a failure is a real Error, with its message as data too", (t) => {
  const scores = [1, 2];
  const error = failureOf(t, () => scores.shouldEqual([1, 3]));
  t.true(error instanceof Error);
  t.is(error.name, "AssertionError");
  t.is(error.subject, "scores");
  t.is(error.expectation, "should equal the expected value, but differs in 1 place");
  t.deepEqual(error.facts, [
    {
      label: "at [1]",
      facts: [
        { label: "expected", value: "3" },
        { label: "but was", value: "2" },
      ],
    },
  ]);
  t.is(render(error), error.message);
  t.true(error.stack.startsWith(`AssertionError: ${error.message}\n`));
  t.false("cause" in error);
  t.is(error.errors, undefined);
});

test("actual and expected are its own, and nothing invites a runner to repeat them", (t) => {
  const error = failureOf(t, () => [1, 2].shouldEqual([1, 3]));
  t.deepEqual(
    [error.actual, error.expected],
    [
      [1, 2],
      [1, 3],
    ],
  );
  t.deepEqual([Object.keys(error), error.showDiff, error.operator], [[], false, "fail"]);
  const empty = failureOf(t, () => that(undefined).shouldEqual(null));
  t.deepEqual([empty.actual, empty.expected], [undefined, null]);
  t.true(Object.hasOwn(empty, "actual") && Object.hasOwn(empty, "expected"));
});

test("any cause is kept and may be replaced, and the error can still be cloned", (t) => {
  const cycle = new Error("again");
  cycle.cause = cycle;
  for (const cause of [
    new Error("plain"),
    { retry() {} },
    Symbol(),
    new Error("deep", { cause: () => 1 }),
    cycle,
  ]) {
    const error = failureOf(t, () =>
      "a".shouldSatisfy(() => {
        throw cause;
      }),
    );
    t.is(error.cause, cause);
    t.is(structuredClone(error).message, error.message);
    error.cause = "replaced";
    t.is(error.cause, "replaced");
  }
});

const failureFrom = (t, cause) =>
  failureOf(t, () =>
    "a".shouldSatisfy(() => {
      throw cause;
    }),
  );

test("a cause that can be cloned is printed and sent along with the error", (t) => {
  for (const cause of ["text", new Error("outer", { cause: new Error("inner") })]) {
    const error = failureFrom(t, cause);
    t.deepEqual(structuredClone(error).cause, cause);
    t.regex(inspect(error), /\[cause\]: (?:'text'|Error: outer)/);
  }
  t.false("cause" in failureOf(t, () => "a".shouldBeEmpty()));
});

test("as JSON, a failure is its message and its data", (t) => {
  const error = failureOf(t, () => [1].shouldEqual([2]));
  const { name, message, stack, subject, expectation, facts } = error;
  const data = { subject, expectation, facts, actual: [1], expected: [2] };
  t.deepEqual(error.toJSON(), { name, message, stack, ...data, showDiff: false });
  const several = failureOf(t, () => softly(() => ("a".shouldBeEmpty(), "b".shouldBeEmpty())));
  t.like(JSON.parse(JSON.stringify(several)), { errors: [{ actual: "a" }, { actual: "b" }] });
});

test("as JSON, causes lose their fields, and a cycle of them ends", (t) => {
  const cause = Object.assign(new RangeError("far", { cause: 404 }), { socket: {} });
  t.deepEqual(failureFrom(t, cause).toJSON().cause, {
    name: "RangeError",
    message: "far",
    stack: cause.stack,
    cause: 404,
  });
  for (const other of [{ message: "no stack" }, { stack: "no message" }, null]) {
    t.deepEqual(failureFrom(t, other).toJSON().cause, other);
  }
  cause.cause = cause;
  t.true(JSON.stringify(failureFrom(t, cause)).split('"cause"').length < 30);
});

test("without an expected value, expected is the expectation in words", (t) => {
  t.like(
    failureOf(t, () => "a".shouldBeEmpty()),
    { actual: "a", expected: "should be empty" },
  );
  t.like(
    failureOf(t, () => "a".shouldNotEqual("a")),
    { actual: "a", expected: 'should not equal "a"' },
  );
});

test("the error keeps what the subject was, in a form that can be cloned", (t) => {
  const list = [1];
  const error = failureOf(t, () => list.shouldBeEmpty());
  list.push(2);
  t.deepEqual(error.actual, [1]);
  t.is(structuredClone(failureOf(t, () => [Math.max].shouldBeEmpty()).actual), "[[function max]]");
});

test("a runner may rewrite the message and the stack", (t) => {
  const error = Object.assign(
    failureOf(t, () => "a".shouldBeEmpty()),
    { message: "new", stack: "new" },
  );
  t.deepEqual([error.message, error.stack], ["new", "new"]);
});

test("nothing else passes for an AssertionError", (t) => {
  const lookAlike = Object.assign(new Error("x"), { name: "AssertionError" });
  for (const value of [
    lookAlike,
    t.throws(() => "a".shouldHaveLength(-1)),
    null,
    "AssertionError",
  ]) {
    t.false(value instanceof AssertionError);
  }
});

test("the top stack frame is the line of the assertion", (t) => {
  const cases = [
    [new Error(), () => "a".shouldBeEmpty()],
    [new Error(), () => "".shouldNotBeEmpty()],
    [new Error(), () => [1].should(beEmpty())],
    [new Error(), () => [].shouldNot(beEmpty())],
    [new Error(), () => that("a").shouldBeEmpty()],
    [new Error(), () => that(null).shouldNotBeEmpty()],
  ];
  for (const [here, assertion] of cases) {
    t.regex(lineOf(here), /^\d+$/);
    t.is(lineOf(failureOf(t, assertion)), lineOf(here));
  }
});

test("the subject is named by its description, else its source, else its value", (t) => {
  const user = { email: "alice" };
  const message = (name) => lines(`${name} should contain a digit`, '  but was: "alice"');
  t.is(
    messageOf(t, () => user.email.shouldContainADigit()),
    message("user.email"),
  );
  t.is(
    messageOf(t, () => user.email.shouldNotBeEmpty().shouldContainADigit()),
    message("user.email"),
  );
  t.is(
    messageOf(t, () => that(user.email).shouldContainADigit()),
    message("user.email"),
  );
  t.is(
    messageOf(t, () => that(user.email, "the login").shouldContainADigit()),
    message("the login"),
  );
  t.is(
    messageOf(t, () => String.prototype.shouldContainADigit.call(user.email)),
    '"alice" should contain a digit',
  );
});

test("a derived subject is named by the steps to it, in brackets where code needs them", (t) => {
  const [none, user] = [undefined, { name: "a" }];
  const subjectOf = (assertion) => failureOf(t, assertion).subject;
  const pick = (first, second) => first ?? second;
  t.is(
    subjectOf(() =>
      that(none ?? user)
        .get("name")
        .shouldBeEmpty(),
    ),
    '(none ?? user).get("name")',
  );
  t.is(
    subjectOf(() => that(pick(none, user)).get("name").shouldBeEmpty()),
    'pick(none, user).get("name")',
  );
  t.is(
    subjectOf(() => that(new Set(user.name)).values().shouldBeEmpty()),
    "new Set(user.name).values()",
  );
  t.is(
    subjectOf(() => that(user, "the user").get("name").shouldBeEmpty()),
    'the user.get("name")',
  );
});

/** Settings are global, so each use puts them back. */
function withSettings(settings, action) {
  const before = configure(settings);
  try {
    return action();
  } finally {
    configure(before);
  }
}

const longFailure = (t) => {
  const numbers = Array.from({ length: 50 }, (_, at) => at);
  return failureOf(t, () => that(numbers, "it").shouldEqual(numbers.map((number) => number + 0.5)));
};

test("maxLines bounds the message", (t) => {
  const lineCount = (maxLines) =>
    withSettings({ maxLines }, () => longFailure(t).message.split("\n").length);
  t.is(lineCount(1), 1);
  t.true(lineCount(4) <= 4);
  t.true(lineCount(undefined) > 4 && lineCount(undefined) <= 60);
  t.true(lineCount(1000) > 60);
});

test("a renderer of one's own writes the message from the structured failure", (t) => {
  const error = withSettings({ render: JSON.stringify }, () =>
    failureOf(t, () => that("a", "it").shouldBeEmpty()),
  );
  t.deepEqual(JSON.parse(error.message), {
    subject: "it",
    expectation: "should be empty",
    facts: [{ label: "but was", value: '"a"' }],
  });
});

test("a faulty renderer does not hide the failure", (t) => {
  const message = (custom) =>
    withSettings({ render: custom }, () => messageOf(t, () => that("a", "it").shouldBeEmpty()));
  const usual = lines("it should be empty", '  but was: "a"', "  note: the configured renderer");
  t.is(
    message(() => 1),
    `${usual} returned 1`,
  );
  t.is(
    message(() => {
      throw new Error("oops");
    }),
    `${usual} threw Error("oops")`,
  );
});

test("configure returns the old settings, keeps a key left out, and resets one that is undefined", (t) => {
  t.deepEqual(configure({ maxLines: 5 }), { maxLines: 60, render: undefined });
  t.deepEqual(configure({ render }), { maxLines: 5, render: undefined });
  t.deepEqual(configure({ maxLines: undefined }), { maxLines: 5, render });
  t.deepEqual(configure({ render: undefined }), { maxLines: 60, render });
  t.deepEqual(configure({}), { maxLines: 60, render: undefined });
});

test("a wrong setting is a mistake, and changes nothing", (t) => {
  const refuses = (changes, instanceOf, ...message) =>
    t.throws(() => configure(changes), { instanceOf, message: mustBe(...message) });
  const known = "an object with no keys but maxLines, render, strict, equality";
  refuses({ maxLines: 0, render }, RangeError, "maxLines", "a whole number, 1 or more", "0");
  refuses({ maxLines: "9" }, TypeError, "maxLines", "a number", '"9"');
  refuses({ maxLines: 5, render: "plain" }, TypeError, "render", "a function", '"plain"');
  refuses(
    { maxLines: 5, colour: true },
    TypeError,
    "changes",
    known,
    "{ maxLines: 5, colour: true }",
  );
  refuses(undefined, TypeError, "changes", known, "undefined");
  t.deepEqual(configure({}), { maxLines: 60, render: undefined });
});
