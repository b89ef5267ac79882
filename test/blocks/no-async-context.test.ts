import test from "ava";

// As in a browser: the library reaches Node's modules through this function alone.
process.getBuiltinModule = undefined;
const { AssertionError, eventually, softly, that } = await import("../../src/index.js");

const fail = (name) => that(1, name).shouldEqual(2);
const message =
  "softly cannot follow an async block in this runtime, which has no AsyncLocalStorage: await first, then assert in a synchronous block";

test("a synchronous block still collects, and leaves no scope behind", (t) => {
  const block = () => (
    fail("a"),
    that(() => fail("relied on")).shouldThrow(),
    softly(() => fail("b"))
  );
  const { errors } = t.throws(() => softly(block), { instanceOf: AssertionError });
  t.deepEqual(
    errors.map(({ subject }) => subject),
    ["a", "b"],
  );
  t.throws(() => fail("after"), { instanceOf: AssertionError });
});

test("an async block is refused before it runs", (t) => {
  t.throws(() => softly(async () => t.fail()), { instanceOf: TypeError, message });
});

test("a block that returns a promise is refused, and what it collected is kept", (t) => {
  t.throws(() => softly(() => Promise.reject(new Error())), { instanceOf: TypeError, message });
  const error = t.throws(() => softly(() => (fail("a"), Promise.resolve())));
  t.is(error.errors[0].subject, "a");
  t.is(error.cause.message, message);
});

test("eventually uses the global timers", async (t) => {
  let attempts = 0;
  t.true(await eventually(() => ++attempts === 2, { interval: 0, timeout: 60_000 }));
});
