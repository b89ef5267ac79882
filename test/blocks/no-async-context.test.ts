import test from "ava";
import { topFunction } from "./frames.js";

// As in a browser: the library reaches Node's modules through this function alone.
process.getBuiltinModule = undefined;
const { AssertionError, because, defineHelper, eventually, softly, that, ...library } =
  await import("../../src/index.js");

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

test("eventually hears an assertion after an await", async (t) => {
  t.is((await eventually(async () => that(await Promise.resolve(1)).shouldBeOdd())).value, 1);
  await t.throwsAsync(
    eventually(async () => that(await Promise.resolve("unchecked"))),
    {
      message: /no assertion on it/,
    },
  );
});

test("softly refuses a condition", (t) => {
  t.throws(() => softly(() => 1 > 2), { message: /ran no assertion and returned false/ });
});

test("because adds its reason, in a soft block and after an await", async (t) => {
  const { errors } = t.throws(() => softly(() => (because("row 1", () => fail("a")), fail("b"))));
  t.deepEqual(
    errors.map(({ message }) => message.endsWith("because: row 1")),
    [true, false],
  );
  await t.throwsAsync(
    because("row 2", async () => fail(await Promise.resolve("c"))),
    {
      message: /because: row 2$/,
    },
  );
});

test("a helper's failure points to its caller", async (t) => {
  const [now, later] = [defineHelper(fail), defineHelper(async (name) => fail(await name))];
  const caller = (helper) => helper("a");
  t.is(topFunction(t.throws(() => softly(() => caller(now)))), "caller");
  t.is(topFunction(await t.throwsAsync(caller(later))), "caller");
});

test("fail ends a soft block", (t) => {
  t.throws(() => softly(() => (library.fail("no stock"), t.fail())), { message: /ended early/ });
});
