import { createHook } from "node:async_hooks";
import { mock } from "node:test";
import { setImmediate as tick } from "node:timers/promises";
import ava from "ava";
import sinon from "sinon";
import {
  AssertionError,
  bePositive,
  configure,
  eventually,
  softly,
  that,
} from "../../src/index.js";
import "../../src/register.js";
import { throwing } from "../subject/support/verdicts.js";
import { lines } from "../support/failures.js";

// One at a time, since these tests count and fake the timers of the whole process.
const test = ava.serial;

const PATIENT = { timeout: 60_000, interval: 0 };
const ONCE = { timeout: 1, interval: 60_000 };
const hang = () => new Promise(() => {});
const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length;
const timeoutOf = (t, block, options = ONCE) =>
  t.throwsAsync(eventually(block, options), { instanceOf: AssertionError });

/** A block that does one of these things on each attempt. */
const inTurn =
  (...attempts) =>
  () =>
    attempts.shift()();

test("it retries any error, rejection or false, and resolves to the first other result", async (t) => {
  const block = inTurn(
    () => that(1).shouldEqual(2),
    () => null.field,
    throwing(undefined),
    () => Promise.reject(new RangeError()),
    () => false,
    async () => false,
    async () => "done",
  );
  t.is(await eventually(block, PATIENT), "done");
  for (const value of [undefined, null, 0, "", true]) t.is(await eventually(() => value), value);
});

test("it tries once even with no time to wait", async (t) => {
  t.is(await eventually(() => 1, { timeout: 0 }), 1);
});

test("a block that returns false times out", async (t) => {
  const error = await timeoutOf(t, () => false);
  t.is(
    error.message,
    lines(
      "the block should pass within 1 ms, but timed out after 2 attempts",
      "  last returned: false",
    ),
  );
  t.regex(error.stack.split("\n")[2], /eventually\.test\.ts/);
});

test("a time-out reports the last failure, and keeps it as the cause", async (t) => {
  const status = "queued";
  const error = await timeoutOf(t, () => that(status).shouldBeginWith("done"));
  t.is(
    error.message,
    lines(
      "the block should pass within 1 ms, but timed out after 2 attempts",
      '  last failure: status should begin with "done"',
      '    but was: "queued"',
    ),
  );
  t.is(error.cause.subject, "status");
});

test("a block that hangs times out, with the failure before it", async (t) => {
  t.is(
    (await timeoutOf(t, hang)).message,
    lines(
      "the block should pass within 1 ms, but timed out after 1 attempt",
      "  note: the last attempt was still running",
    ),
  );
  const cause = new Error("refused");
  const error = await timeoutOf(t, inTurn(throwing(cause), hang), { timeout: 500, interval: 0 });
  t.is(error.cause, cause);
  t.regex(
    error.message,
    /after 2 attempts\n {2}last failure: Error\("refused"\)\n {2}thrown in: .*\(eventually\.test\.ts:\d+\)\n {2}note: +the last attempt was still running$/,
  );
});

test("it waits 1,000 ms, 20 ms at a time, unless told otherwise", async (t) => {
  const delays = [];
  const hook = createHook({
    init: (_, type, __, timer) => type === "Timeout" && delays.push(timer._idleTimeout),
  }).enable();
  await eventually(
    inTurn(
      () => false,
      () => true,
    ),
  ).finally(() => hook.disable());
  t.deepEqual(delays, [1000, 20]);
});

test("it leaves no timer behind, however it ends", async (t) => {
  const before = timers();
  await eventually(
    inTurn(
      () => false,
      () => true,
    ),
    PATIENT,
  );
  await timeoutOf(t, () => false);
  await timeoutOf(t, hang);
  await t.throwsAsync(eventually(() => that(), PATIENT));
  t.is(timers(), before);
});

test("an attempt that fails after the time-out starts no other", async (t) => {
  const before = timers();
  let reject;
  await timeoutOf(t, () => new Promise((_, fail) => (reject = fail)));
  reject(new Error("late"));
  await tick();
  t.is(timers(), before);
});

const FAKE_TIMERS = {
  Sinon: () => {
    const clock = sinon.useFakeTimers({ toNotFake: ["nextTick"] });
    return () => clock.restore();
  },
  "node:test": () => {
    mock.timers.enable();
    return () => mock.timers.reset();
  },
};

for (const [name, install] of Object.entries(FAKE_TIMERS)) {
  test(`the fake timers of ${name} do not stall it`, async (t) => {
    const restore = install();
    try {
      t.true(
        await eventually(
          inTurn(
            () => false,
            () => true,
          ),
          PATIENT,
        ),
      );
      await timeoutOf(t, () => false);
    } finally {
      restore();
    }
  });
}

test("a mistake in the block is not retried", async (t) => {
  const slip = () => that([]).shouldHaveSize(-1);
  const blocks = [slip, async () => slip(), () => softly(() => (that(1).shouldEqual(2), slip()))];
  for (const block of blocks) {
    const counted = mock.fn(block);
    const error = await t.throwsAsync(eventually(counted, PATIENT));
    t.true((error.cause ?? error) instanceof RangeError);
    t.is(counted.mock.callCount(), 1);
  }
});

test("a soft block inside it is retried whole", async (t) => {
  let attempts = 0;
  await eventually(
    () => softly(() => that(++attempts).shouldBeGreaterThan(1).shouldBeOdd()),
    PATIENT,
  );
  t.is(attempts, 3);
});

test("a time-out ends a soft block, which hears nothing of the attempts", async (t) => {
  const block = async () => {
    that(1, "before").shouldEqual(2);
    await eventually(() => that(1, "attempt").shouldEqual(2), ONCE);
  };
  const error = await t.throwsAsync(softly(block));
  t.deepEqual(
    error.errors.map(({ subject }) => subject),
    ["before"],
  );
  t.is(error.cause.subject, "the block");
});

test("mistakes in its own arguments", async (t) => {
  const block = () => true;
  const cases = [
    [[Promise.resolve()], TypeError, /"block" must be a function/],
    [[async function* () {}], TypeError, /not a generator/],
    [[bePositive], TypeError, /"block" returned a matcher/],
    [[block, 500], TypeError, /"options" must be an object/],
    [[block, { timout: 1 }], TypeError, /no keys but timeout, interval/],
    [[block, { timeout: -1 }], RangeError, /"timeout" must be a finite number/],
    [[block, { timeout: Infinity }], RangeError, /"timeout"/],
    [[block, { timeout: 2 ** 31 }], RangeError, /"timeout" must be at most 2,147,483,647/],
    [[block, { interval: "1" }], TypeError, /"interval" must be a number/],
  ];
  for (const [args, instanceOf, message] of cases)
    await t.throwsAsync(eventually(...args), { instanceOf, message });
  t.true(await eventually(block, { timeout: 2 ** 31 - 1 }));
});

test("it makes a last attempt at the deadline, and waits for an async one", async (t) => {
  const before = timers();
  const late = { timeout: 300, interval: 60_000 };
  t.is(
    await eventually(
      inTurn(
        () => false,
        () => "sync",
      ),
      ONCE,
    ),
    "sync",
  );
  t.is(
    await eventually(
      inTurn(
        () => false,
        () => tick("async"),
      ),
      late,
    ),
    "async",
  );
  t.is(
    (
      await timeoutOf(
        t,
        inTurn(() => false, hang),
      )
    ).message,
    lines(
      "the block should pass within 1 ms, but timed out after 2 attempts",
      "  last returned: false",
      "  note: the last attempt was still running",
    ),
  );
  t.is(timers(), before);
});

test("a subject with no assertion on it is a mistake", async (t) => {
  const earlier = that(1).shouldBeOdd();
  const blocks = [
    () => that(1 > 2),
    async () => that(true),
    () => that({ done: false }).get("done"),
    () => that(1).map((n) => n > 2),
    () => (that(1).shouldBeOdd(), that(1 > 2)),
    () => softly(() => (that(1).shouldBeOdd(), that(1 > 2))),
    () => earlier,
  ];
  const message =
    'The argument "block" returned a subject with no assertion on it: add one, such as .shouldBeTrue() or .shouldBeSome()';
  for (const block of blocks) {
    await t.throwsAsync(eventually(block, PATIENT), { instanceOf: TypeError, message });
  }
});

test("a subject that was asserted on is handed on", async (t) => {
  const blocks = [
    () => that(1).shouldBeOdd(),
    () =>
      that({ job: { id: 1 } })
        .get("job")
        .shouldBeSome()
        .get("id"),
    () => that(Promise.resolve(1)).shouldResolve(),
    () => that({ id: 1 }).map(({ id }) => id.shouldBeOdd()),
    () => softly(() => that({ id: 1 }).map(({ id }) => id.shouldBeOdd())),
    async () => (await tick(), (1).shouldBeOdd(), that(1)),
    () => eventually(() => that(1).shouldNotBeEven()),
  ];
  for (const block of blocks) t.is((await eventually(block, PATIENT)).value, 1);
});

test("an assertion method that is not called is a mistake", async (t) => {
  const methods = [that(1).shouldBeTrue, "a".shouldNotBeEmpty, that(1).shouldReject, [].should];
  for (const method of methods) {
    await t.throwsAsync(
      eventually(() => method, PATIENT),
      {
        instanceOf: TypeError,
        message: `The argument "block" returned the method ${method.name}, which checks nothing until it is called: write ${method.name}(…)`,
      },
    );
  }
  const shouldRetry = () => true;
  t.is(await eventually(() => shouldRetry), shouldRetry);
});

test("in strict mode, it retries a block that asserts nothing and gives nothing truthy", async (t) => {
  configure({ strict: true });
  t.teardown(() => configure({ strict: false }));
  const nothings = [undefined, null, 0, "", NaN].map((value) => () => value);
  t.is(
    await eventually(
      inTurn(...nothings, () => "found"),
      PATIENT,
    ),
    "found",
  );
  t.is(await eventually(async () => (await tick(), (0).shouldBeZero()), PATIENT), 0);
  t.is(await eventually(() => softly(() => void that(1).shouldBeOdd()), PATIENT), undefined);
  t.is(
    (await timeoutOf(t, () => null)).message,
    lines(
      "the block should pass within 1 ms, but timed out after 2 attempts",
      "  last returned: null",
      "  strict mode: the block ran no assertion: make one, or return true when the wait is over",
    ),
  );
});

test("in strict mode, an assertion of an earlier attempt or of other code does not count", async (t) => {
  configure({ strict: true });
  t.teardown(() => configure({ strict: false }));
  await timeoutOf(
    t,
    inTurn(
      () => that(1).shouldBeEven(),
      () => null,
    ),
  );
  const waiting = timeoutOf(t, () => tick(null), { timeout: 300, interval: 60_000 });
  const beside = setInterval(() => that(1).shouldBeOdd());
  t.teardown(() => clearInterval(beside));
  that(1).shouldBeOdd();
  t.regex((await waiting).message, /ran no assertion/);
});
