import { setImmediate as tick } from "node:timers/promises";
import test from "ava";
import { because, defineHelper, eventually, fail, softly, that } from "../../src/index.js";
import { isMistake } from "../subject/support/verdicts.js";
import { failureOf, lines, messageOf } from "../support/failures.js";
import { topFunction } from "./frames.js";

const giveUp = () => fail("no stock");

test("it throws a failure with the message, from the caller's line", async (t) => {
  for (const error of [failureOf(t, giveUp), await t.throwsAsync(tick().then(giveUp))]) {
    t.is(error.message, "no stock");
    t.is(topFunction(error), "giveUp");
  }
});

test("it ends a soft block, which says so and loses nothing", async (t) => {
  t.is(
    messageOf(t, () => softly(() => (giveUp(), t.fail()))),
    lines("no stock", "  note: the soft block ended early, so nothing after this was checked"),
  );
  const block = async () => (that(1, "a").shouldEqual(2), await tick(), softly(giveUp), t.fail());
  await t.throwsAsync(softly(block), {
    message: /has 1 failure and ended early\n {2}ended by: no stock\n {2}- a should equal 2/,
  });
});

test("it takes a reason, and a helper's caller", (t) => {
  t.is(
    messageOf(t, () => because("row 1", giveUp)),
    lines("no stock", "  because: row 1"),
  );
  const caller = () => defineHelper(giveUp)();
  t.is(topFunction(failureOf(t, caller)), "caller");
});

test("eventually retries it", async (t) => {
  await t.throwsAsync(eventually(giveUp, { timeout: 1, interval: 60_000 }), {
    message: /after 2 attempts\n {2}last failure: no stock$/,
  });
});

test("it needs one message", (t) => {
  for (const args of [[], [""], [new Error("x")]]) isMistake(t, () => fail(...args), /"message"/);
  isMistake(t, () => fail("a", "b"), /takes at most 1 argument/);
});
