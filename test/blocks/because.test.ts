import { setImmediate as tick } from "node:timers/promises";
import test from "ava";
import { because, eventually, softly, that } from "../../src/index.js";
import "../../src/register.js";
import { isMistake, throwing } from "../subject/support/verdicts.js";
import { failureOf, lines, messageOf } from "../support/failures.js";
import { topFunction } from "./frames.js";

const fail = (name) => that(1, name).shouldEqual(2);
const reasonsOf = ({ facts }) =>
  facts.filter(({ label }) => label === "because").map(({ value }) => value);

test("a block that passes gives its result, and its reason is not asked for", async (t) => {
  t.is(
    because(t.fail, () => "a".shouldEqual("a")),
    "a",
  );
  t.is(await because(t.fail, () => tick(1)), 1);
});

test("a failure gains the reason, and keeps its top frame", async (t) => {
  const message = lines("a should equal 2", "  but was: 1", "  because: row 1");
  const errors = [
    failureOf(t, () => because("row 1", () => fail("a"))),
    await t.throwsAsync(
      because(
        () => "row 1",
        async () => fail(await tick("a")),
      ),
    ),
  ];
  for (const error of errors) {
    t.is(error.message, message);
    t.is(topFunction(error), "fail");
  }
});

test("nested reasons are listed from the inside out", (t) => {
  const block = () => because("table", () => because("row", () => fail("a")));
  t.deepEqual(reasonsOf(failureOf(t, block)), ["row", "table"]);
  t.deepEqual(reasonsOf(failureOf(t, () => softly(block))), ["row", "table"]);
});

test("inside softly, only its own failures gain the reason, and the block goes on", async (t) => {
  const { errors, message } = await t.throwsAsync(
    softly(async () => {
      because("sync", () => (fail("a"), softly(() => fail("b"))));
      await Promise.all([
        because("one", async () => fail(await tick("c"))),
        because("two", async () => fail(await tick("d"))),
      ]);
      fail("e");
    }),
  );
  t.deepEqual(errors.map(reasonsOf), [["sync"], ["sync"], ["one"], ["two"], []]);
  t.regex(message, /- c should equal 2 .*\n {4}but was: 1\n {4}because: one\n/);
});

test("around softly, the summary and each failure gain it, once", async (t) => {
  const both = () => (fail("a"), fail("b"));
  for (const error of [
    failureOf(t, () => because("row", () => softly(both))),
    await t.throwsAsync(because("row", () => softly(async () => both()))),
  ]) {
    t.deepEqual([error, ...error.errors].map(reasonsOf), [["row"], ["row"], ["row"]]);
    t.is(error.message.split("because: row").length, 2);
  }
});

test("a step that ends a soft block gains it once", (t) => {
  const error = failureOf(t, () => softly(() => because("row", () => that({}).get("a"))));
  t.deepEqual(reasonsOf(error), ["row"]);
});

test("a time-out has the reason, from inside eventually or around it", async (t) => {
  const options = { timeout: 1, interval: 60_000 };
  await t.throwsAsync(
    eventually(() => because("inner", () => fail("a")), options),
    {
      message: /\n {4}because: inner$/,
    },
  );
  await t.throwsAsync(
    because("outer", () => eventually(() => fail("a"), options)),
    {
      message: /\n {2}because: outer$/,
    },
  );
});

test("the blocks around it still hear its assertions", async (t) => {
  t.false(softly(() => because("row", () => false.shouldBeFalse())));
  t.is((await eventually(() => because("row", () => that(1).shouldBeOdd()))).value, 1);
});

test("another error is passed on unchanged", (t) => {
  const error = new Error("down");
  t.throws(() => because("row", throwing(error)), { is: error, message: "down" });
});

test("a reason that throws does not hide the failure", (t) => {
  t.regex(
    messageOf(t, () => because(throwing(new Error("oops")), () => fail("a"))),
    /^a should equal 2\n[^]*the reason threw: Error\("oops"\)/,
  );
});

test("mistakes in its arguments", (t) => {
  isMistake(t, () => because(1, () => {}), /"reason" must be a string or a function/);
  isMistake(t, () => because("row"), /"block" must be a function/);
  isMistake(t, () => because("row", function* () {}), /not a generator/);
  isMistake(t, () => because("row", () => {}, 1), /takes at most 2 arguments/);
});
