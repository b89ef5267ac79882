import { inspect } from "node:util";
import test from "ava";
import sinon from "sinon";
import { defineMatcher, extend, that, unregister } from "../src/index.js";
import { failureOf } from "./support/failures.js";

// What other people's runners rely on. The compat project runs the real ones.

const failureCausedBy = (t, cause) =>
  failureOf(t, () =>
    that(() => {
      throw cause;
    }).shouldNotThrow(),
  );

test("actual and expected are own, but give a runner nothing to print or diff", (t) => {
  const error = failureOf(t, () => that({ id: 1 }).shouldEqual({ id: 2 }));
  t.true(Object.hasOwn(error, "actual") && Object.hasOwn(error, "expected"));
  t.like(error, { actual: { id: 1 }, expected: { id: 2 }, showDiff: false, operator: "fail" });
  t.deepEqual(Object.keys(error), []);
});

const circular = new Error("circular");
circular.cause = circular;

const UNCLONEABLE = {
  "a function": () => {},
  "a symbol": Symbol("reason"),
  "an object with a method": { retry() {} },
  "an error caused by such an object": new Error("outer", { cause: { retry() {} } }),
  "an error caused by itself": circular,
};

for (const [name, cause] of Object.entries(UNCLONEABLE)) {
  test(`a failure keeps ${name} as its cause, and can still be cloned`, (t) => {
    const error = failureCausedBy(t, cause);
    t.is(error.cause, cause);
    t.is(structuredClone(error).message, error.message);
    error.cause = "replaced";
    t.is(error.cause, "replaced");
  });
}

test("an error as the cause is cloned and printed with the failure", (t) => {
  const error = failureCausedBy(t, Object.assign(new Error("broken"), { retry() {} }));
  t.is(structuredClone(error).cause.message, "broken");
  t.regex(inspect(error), /\[cause\]: Error: broken/);
});

test("as JSON, a failure has its details, and its causes in outline", (t) => {
  let graph = {};
  for (let size = 0; size < 50_000; size++) graph = { next: graph };
  const cause = Object.assign(new RangeError("broken", { cause: graph }), { graph, code: 1n });
  const error = failureCausedBy(t, cause);
  const sent = JSON.parse(JSON.stringify(error));
  const { message, stack, facts } = error;
  t.like(sent, { name: "AssertionError", message, stack, facts, expected: "should not throw" });
  t.like(sent.cause, { name: "RangeError", message: "broken", stack: cause.stack });
  t.deepEqual(Object.keys(sent.cause), ["name", "message", "stack", "cause"]);
  t.regex(sent.cause.cause, /^\{ next: /);
  t.is(failureCausedBy(t, null).toJSON().cause, null);
  t.regex(JSON.stringify(failureCausedBy(t, circular)), /"circular"/);
});

test.serial("under Deno, the stack leaves the message's later lines to the runtime", (t) => {
  globalThis.Deno = { permissions: { querySync: () => ({ state: "granted" }) } };
  t.teardown(() => delete globalThis.Deno);
  const name = "alice";
  const error = failureOf(t, () => that(name).shouldContainADigit());
  t.is(error.message, 'name should contain a digit\n  but was: "alice"');
  t.regex(error.stack, /^AssertionError: name should contain a digit\n +at .*runners\.test\.ts/);
});

test.serial("extending a faked Date reaches real dates, and a subclass only its own", (t) => {
  t.teardown(unregister);
  const beTheEpoch = () => defineMatcher("be the epoch", (date) => date.getTime() === 0);
  class Birthday extends Date {}
  extend(Birthday, { beTheEpoch });
  t.false("shouldBeTheEpoch" in new Date(0));

  const clock = sinon.useFakeTimers({ toFake: ["Date"] });
  const FakeDate = Date;
  extend(Date, { beTheEpoch });
  const fake = new Date();
  clock.restore();
  extend(FakeDate, { beEarly: beTheEpoch });
  for (const date of [fake, new Date(0)]) t.is(date.shouldBeTheEpoch().shouldBeEarly(), date);
});

test.serial("under Bun, which calls the methods of length 0 on Set, ours have another", (t) => {
  globalThis.Bun = {};
  t.teardown(() => delete globalThis.Bun);
  t.teardown(unregister);
  extend(Set, { beSmall: () => defineMatcher("be small", (set) => set.size < 3) });
  t.is(Set.prototype.shouldBeSmall.length, 1);
});
