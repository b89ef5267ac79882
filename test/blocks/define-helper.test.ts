import { setImmediate as tick } from "node:timers/promises";
import test from "ava";
import { defineHelper, eventually, softly, that } from "../../src/index.js";
import { isMistake, throwing } from "../subject/support/verdicts.js";
import { failureOf, lines } from "../support/failures.js";
import { topFunction } from "./frames.js";

const checkId = (id) => that(id).shouldBePositive();
const now = defineHelper(checkId);
const later = defineHelper(async (id) => checkId(await tick(id)));
const caller = (helper) => helper(-1);

test("a helper has its function's receiver, arguments, result, name and length", async (t) => {
  const owner = {
    sum: defineHelper(function sum(a, b) {
      return [this, a + b];
    }),
  };
  t.deepEqual(owner.sum(1, 2), [owner, 3]);
  t.deepEqual([owner.sum.name, owner.sum.length], ["sum", 2]);
  t.is((await later(1)).value, 1);
});

test("a failure keeps its message, and points to the helper's caller", async (t) => {
  for (const error of [failureOf(t, () => caller(now)), await t.throwsAsync(caller(later))]) {
    t.is(error.message, lines("id should be positive", "  but was: -1"));
    t.is(topFunction(error), "caller");
  }
});

test("of nested helpers, the outermost one's caller counts", async (t) => {
  const outer = defineHelper((id) => now(id));
  const outerLater = defineHelper(async (id) => later(await tick(id)));
  t.is(topFunction(failureOf(t, () => caller(outer))), "caller");
  t.is(topFunction(failureOf(t, () => softly(() => caller(outer)))), "caller");
  t.is(topFunction(await t.throwsAsync(caller(outerLater))), "caller");
  t.is(topFunction(await t.throwsAsync(softly(() => caller(outerLater)))), "caller");
});

test("inside softly, each failure points to its own caller", async (t) => {
  const other = (helper) => helper(-2);
  const { errors, message } = await t.throwsAsync(
    softly(async () => {
      caller(now);
      await Promise.all([other(later), caller(later)]);
      checkId(-3);
    }),
  );
  t.deepEqual(errors.map(topFunction), ["caller", "other", "caller", "checkId"]);
  const [first, , third] = message.match(/\.ts:\d+/g);
  t.is(first, third);
});

test("around softly or eventually, their failure points to the caller", async (t) => {
  const soft = defineHelper((id) => softly(() => (checkId(id), checkId(id))));
  const error = failureOf(t, () => caller(soft));
  t.deepEqual([error, ...error.errors].map(topFunction), ["caller", "caller", "caller"]);
  const patient = defineHelper((id) => eventually(() => checkId(id), { timeout: 1 }));
  t.is(topFunction(await t.throwsAsync(caller(patient))), "caller");
});

test("inside eventually, it is retried", async (t) => {
  let id = -2;
  t.is((await eventually(() => now(++id), { timeout: 60_000, interval: 0 })).value, 1);
});

test("a failure after a sync helper has returned keeps its own place", async (t) => {
  let late;
  const leaving = defineHelper((id) => void (late = tick(id).then(checkId)));
  t.is(topFunction(await t.throwsAsync(softly(() => (caller(leaving), late)))), "checkId");
});

test("another error keeps its stack", (t) => {
  const error = new Error("down");
  const { stack } = error;
  t.is(t.throws(defineHelper(throwing(error))).stack, stack);
});

test("mistakes in its argument", (t) => {
  isMistake(t, () => defineHelper("name"), /"assertions" must be a function/);
  isMistake(t, () => defineHelper(function* () {}), /not a generator/);
});
