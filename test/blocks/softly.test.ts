import { setImmediate as tick } from "node:timers/promises";
import test from "ava";
import { AssertionError, eventually, softly, that } from "../../src/index.js";
import "../../src/register.js";
import { isMistake, throwing } from "../subject/support/verdicts.js";
import { failureOf, lines } from "../support/failures.js";

const fail = (name) => that(1, name).shouldEqual(2);
const subjectsOf = (error) => (error.errors ?? [error]).map(({ subject }) => subject);
const rejectionOf = (t, promise) => t.throwsAsync(promise, { instanceOf: AssertionError });
const withoutLines = ({ message }) => message.replace(/\.ts:\d+/g, ".ts");

test("a block that passes gives its result", async (t) => {
  t.is(
    softly(() => "a".shouldEqual("a")),
    "a",
  );
  t.is(await softly(async () => 1), 1);
});

test("one error lists the failures of prototype methods and of that()", (t) => {
  const [name, age] = ["Kim", -1];
  const error = failureOf(t, () =>
    softly(() => {
      name.shouldBeEmpty().shouldBeginWith("K");
      that(age).shouldBePositive();
    }),
  );
  t.is(
    withoutLines(error),
    lines(
      "the soft block should pass every assertion, but has 2 failures",
      "  - name should be empty (softly.test.ts)",
      '    but was: "Kim"',
      "  - age should be positive (softly.test.ts)",
      "    but was: -1",
    ),
  );
  t.deepEqual(subjectsOf(error), ["name", "age"]);
  t.false("cause" in error);
});

test("a single failure is thrown as it is, once the block has ended", (t) => {
  let hasEnded = false;
  const error = failureOf(t, () => softly(() => (fail("a"), (hasEnded = true))));
  t.is(error.message, lines("a should equal 2", "  but was: 1"));
  t.true(hasEnded);
});

test("every failure is kept, however many the message has room for", (t) => {
  const names = Array.from({ length: 200 }, (_, index) => `n${index}`);
  const error = failureOf(t, () => softly(() => names.forEach(fail)));
  t.deepEqual(subjectsOf(error), names);
  t.regex(error.message, /has 200 failures/);
});

test("another error ends the block, and nothing collected is lost", async (t) => {
  const cause = new Error("down");
  const block = () => (fail("a"), throwing(cause)(), fail("never"));
  for (const error of [
    failureOf(t, () => softly(block)),
    await rejectionOf(
      t,
      softly(async () => block()),
    ),
  ]) {
    t.is(error.cause, cause);
    t.is(
      withoutLines(error),
      lines(
        "the soft block should pass every assertion, but has 1 failure and ended early",
        '  ended by: Error("down")',
        "  thrown in: unnamed code (softly.test.ts)",
        "  - a should equal 2 (softly.test.ts)",
        "    but was: 1",
      ),
    );
  }
});

test("an error with no failure before it is passed on as it is", async (t) => {
  const error = new Error("down");
  t.throws(() => softly(throwing(error)), { is: error });
  t.is(
    await softly(async () => throwing(undefined)()).then(
      () => "resolved",
      (reason) => reason,
    ),
    undefined,
  );
});

test("a failed step ends the block, since there is nothing to carry on with", async (t) => {
  const steps = [
    () => that({}, "step").get("a"),
    () => that(1, "step").keys(),
    () => that(1, "step").map(throwing(new Error())),
    () => that(() => 1, "step").shouldThrow(),
    () => that(throwing(1), "step").shouldNotThrow(),
    () => that({ ok: false, error: 1 }, "step").shouldBeOk(),
    () => that({ ok: true, value: 1 }, "step").shouldBeErr(),
    () => that(Promise.reject(1), "step").shouldResolve(),
    () => that(Promise.resolve(1), "step").shouldReject(),
  ];
  for (const step of steps) {
    const error = await rejectionOf(
      t,
      softly(async () => (fail("a"), await step(), fail("never"))),
    );
    t.deepEqual(subjectsOf(error), ["a"]);
    t.is(error.cause.subject, "step");
  }
});

test("failures that other code relies on are still thrown", async (t) => {
  let attempts = 0;
  await softly(async () => {
    t.is(that(() => fail("a")).shouldThrow(AssertionError).value.subject, "a");
    t.is((await that(async () => (await tick(), fail("b"))).shouldReject()).value.subject, "b");
    await eventually(async () => (await tick(), that(++attempts).shouldEqual(3)), {
      interval: 0,
      timeout: 60_000,
    });
  });
  t.is(attempts, 3);
  const error = failureOf(t, () =>
    softly(() => that(1, "outer").shouldSatisfy(() => (fail("inner"), true))),
  );
  t.is(error.subject, "outer");
  t.is(error.cause.subject, "inner");
});

test("concurrent blocks keep their own failures, and code beside them still throws", async (t) => {
  const block = (name) =>
    softly(async () => {
      fail(`${name}1`);
      await tick();
      await Promise.all([2, 3].map(async (step) => fail(`${name}${step}`)));
    });
  const running = [
    rejectionOf(t, block("a")),
    rejectionOf(t, block("b")),
    softly(() => tick("fine")),
  ];
  failureOf(t, () => fail("beside"));
  const [a, b, fine] = await Promise.all(running);
  t.deepEqual(
    [subjectsOf(a), subjectsOf(b), fine],
    [["a1", "a2", "a3"], ["b1", "b2", "b3"], "fine"],
  );
});

test("a nested block hands its failures to the outer one, which carries on", async (t) => {
  const outer = softly(async () => {
    softly(() => (fail("a"), fail("b")));
    await softly(async () => (await tick(), fail("c")));
    t.throws(() => softly(() => (fail("d"), throwing(new RangeError())())), {
      instanceOf: RangeError,
    });
    fail("e");
  });
  t.deepEqual(subjectsOf(await rejectionOf(t, outer)), ["a", "b", "c", "d", "e"]);
});

test("a block inside shouldThrow reports to it, not to the outer block", (t) => {
  const error = softly(() => that(() => softly(() => (fail("a"), fail("b")))).shouldThrow().value);
  t.deepEqual(subjectsOf(error), ["a", "b"]);
});

test("an assertion or a nested block that fails after its block has ended throws", async (t) => {
  const failLater = async () => (await tick(), fail("late"));
  const stragglers = [...softly(() => [failLater(), softly(failLater)])].map((late) =>
    rejectionOf(t, late),
  );
  for (const error of await Promise.all(stragglers)) t.is(error.subject, "late");
});

test("the top stack frame of an async block's error is the test's line", async (t) => {
  const error = await rejectionOf(
    t,
    softly(async () => (fail("a"), await tick(), fail("b"))),
  );
  t.regex(
    error.stack
      .slice(error.message.length)
      .split("\n")
      .find((line) => line.startsWith("    at ")),
    /softly\.test\.ts/,
  );
});

test("a failure with no stack frame is listed without a place", (t) => {
  const { stackTraceLimit } = Error;
  const block = () => {
    Object.assign(Error, { stackTraceLimit: 0 });
    ["a", "b"].forEach(fail);
    Object.assign(Error, { stackTraceLimit });
  };
  t.regex(failureOf(t, () => softly(block)).message, /^ {2}- a should equal 2$/m);
});

test("a mistake is not collected", (t) => {
  isMistake(t, () => softly(() => [].shouldHaveSize(-1)), /"size"/, RangeError);
  isMistake(t, () => softly(1), 'The argument "block" must be a function, but was 1');
  isMistake(
    t,
    () => softly(function* checks() {}),
    'The argument "block" must be a plain or async function, not a generator, but was [function checks]',
  );
});

const ENDED_EARLY = "  note: the soft block ended early, so nothing after this was checked";

test("a lone failure that ends the block says so, once", async (t) => {
  const block = () => (that({}, "order").get("id").shouldBeOdd(), fail("never"));
  const message = lines('order should have the key "id"', "  but was: {}", ENDED_EARLY);
  const errors = [
    failureOf(t, () => softly(block)),
    failureOf(t, () => softly(() => softly(block))),
    await rejectionOf(
      t,
      softly(async () => block()),
    ),
  ];
  for (const error of errors) {
    t.is(error.message, message);
    t.regex(error.stack.split(message)[1], /^\n +at block .*softly\.test\.ts/);
  }
  t.is(failureOf(t, () => softly(throwing(errors[0]))).message, message);
});

test("a block that runs no assertion must not return a condition that is false", async (t) => {
  const message =
    'The argument "block" ran no assertion and returned false, which softly does not check: write that(…).shouldBeTrue()';
  isMistake(t, () => softly(() => 1 > 2), message);
  isMistake(t, () => softly(() => (that(1).shouldBeOdd(), softly(() => false))), message);
  const rejected = t.throwsAsync(
    softly(() => tick(false)),
    { instanceOf: TypeError, message },
  );
  that("beside the block").shouldNotBeEmpty();
  await rejected;
});

test("nor half an assertion", (t) => {
  const subject = that(1 > 2);
  isMistake(t, () => softly(() => subject), /a subject with no assertion on it/);
  isMistake(t, () => softly(() => "a".shouldBeEmpty), /the method shouldBeEmpty, which checks/);
});

test("a block that has asserted may return false, and any block other values", async (t) => {
  t.false(softly(() => false.shouldBeFalse()));
  t.false(softly(() => (softly(() => "a".shouldNotBeEmpty()), false)));
  t.false(await softly(async () => (await eventually(() => true), false)));
  t.is(failureOf(t, () => softly(() => (fail("a"), false))).subject, "a");
  for (const value of [true, undefined, null, 0])
    t.is(
      softly(() => value),
      value,
    );
  t.is(softly(() => that({ id: 1 }).get("id")).value, 1);
});
