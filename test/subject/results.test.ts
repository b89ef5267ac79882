import test from "ava";
import * as neverthrow from "neverthrow";
import { z } from "zod";
import { beErr, beOk, bePositive, that } from "../../src/index.js";
import { failureOf } from "../support/failures.js";
import { fails, passes, throwing, verdictOf } from "./support/verdicts.js";

const [fulfilled, rejected] = await Promise.allSettled([1, Promise.reject("no")]);
const byMethods = (isOk) => ({
  isOk: () => isOk,
  unwrap() {
    return this.isOk() ? 1 : "unwrapped an error";
  },
  unwrapErr() {
    return this.isOk() ? "unwrapped a value" : "no";
  },
});

const SHAPES = {
  "{ ok }": [
    { ok: true, value: 1 },
    { ok: false, error: "no" },
  ],
  "{ success }": [
    { success: true, data: 1 },
    { success: false, error: "no" },
  ],
  "a settled promise": [fulfilled, rejected],
  "isOk() and fields": [
    { isOk: () => true, value: 1 },
    { isOk: () => false, error: "no" },
  ],
  "isOk() and methods": [byMethods(true), byMethods(false)],
};

for (const [name, [ok, err]] of Object.entries(SHAPES)) {
  test(`${name} is a Result`, (t) => {
    t.is(that(ok).shouldNotBeErr().shouldBeOk().value, 1);
    t.is(that(err).shouldNotBeOk().shouldBeErr().value, "no");
    failureOf(t, () => that(ok).shouldBeErr());
    failureOf(t, () => that(err).shouldBeOk());
    t.deepEqual(
      [beOk(1), beOk(2), beOk(undefined), beErr(1)].map((m) => verdictOf(m, ok)),
      [true, false, false, false],
    );
    t.deepEqual(
      [beErr(/no/), beErr(/x/), beOk("no")].map((m) => verdictOf(m, err)),
      [true, false, false],
    );
  });
}

test("zod's safeParse gives a Result", (t) => {
  t.is(that(z.string().safeParse("a")).shouldBeOk().value, "a");
  t.true(that(z.string().safeParse(1)).shouldBeErr().value instanceof z.ZodError);
});

test("a Result may hold undefined", (t) => {
  t.is(that({ ok: true, value: undefined }).shouldBeOk().value, undefined);
  t.is(that({ isOk: () => true }).shouldBeOk().value, undefined);
});

test("a fetch Response is no Result, nor is anything else with only a flag", (t) => {
  const others = [
    new Response(),
    new Response(null, { status: 500 }),
    { ok: true },
    { ok: false, value: 1 },
    { ok: true, error: 1 },
    { ok: 1, value: 1 },
    { success: true, value: 1 },
    { status: "pending", value: 1 },
    { isOk: true, value: 1 },
    { isOk: async () => true },
    Promise.resolve(fulfilled),
    null,
    "ok",
  ];
  for (const other of others) {
    t.is(verdictOf(beOk(), other), "cannot judge");
    t.is(verdictOf(beErr(), other), "cannot judge");
    failureOf(t, () => that(other).shouldBeOk());
    failureOf(t, () => that(other).shouldNotBeErr());
  }
  const reply = { ok: true };
  fails(
    t,
    () => that(reply).shouldBeOk(),
    "reply should be an Ok, but cannot be judged: it is not a Result: { ok, value | error }, { success, data | error }, a settled promise or an object with isOk()",
    "  but was: { ok: true }",
  );
});

test("a Result that cannot be read is a failure with a cause", (t) => {
  const cause = new Error("consumed");
  t.is(failureOf(t, () => that({ isOk: throwing(cause) }).shouldBeOk()).cause, cause);
});

test("the messages about Results", (t) => {
  const [saved, refused] = [
    { ok: true, value: 0 },
    { ok: false, error: new Error("full") },
  ];
  t.is(
    fails(
      t,
      () => that(refused).shouldBeOk(),
      "refused should be an Ok, but is an Err",
      '  error: Error("full")',
    ).cause,
    refused.error,
  );
  t.false(
    "cause" in
      fails(
        t,
        () => that(saved).shouldBeErr(),
        "saved should be an Err, but is an Ok",
        "  value: 0",
      ),
  );
  fails(t, () => that(saved).shouldNotBeOk(), "saved should not be an Ok", "  value: 0");
  fails(
    t,
    () => that(saved).shouldBeOk(bePositive()),
    "saved should be an Ok matching <should be positive>",
    "  value: should be positive",
    "    but was: 0",
  );
  fails(
    t,
    () => that(rejected).shouldBeErr(/yes/),
    "rejected should be an Err matching /yes/",
    "  error: should match /yes/",
    '    but was: "no"',
  );
  fails(
    t,
    () => that(saved).shouldBeOk().shouldEqual(1),
    "the value of saved should equal 1",
    "  but was: 0",
  );
  fails(
    t,
    () => that(rejected).shouldBeErr().shouldBeEmpty(),
    "the error of rejected should be empty",
    '  but was: "no"',
  );
  passes(t, () => that([saved, refused]).shouldMatchElements([beOk(0), beErr()]));
  t.is(verdictOf(beErr(bePositive()), refused), "cannot judge");
});

test("an Err takes a class, and a text or RegExp for its error's message", (t) => {
  const error = new RangeError("only 2 left");
  const cases = [
    [error, RangeError, true],
    [error, Error, true],
    [error, TypeError, false],
    [error, "2 left", true],
    [error, "3 left", false],
    [error, /^only/, true],
    [error, /^left/, false],
    [error, "", false],
    [new Error(), "", true],
    [error, new RangeError("only 2 left"), true],
    [{ code: 1, message: "only 2 left" }, "2 left", true],
    ["only 2 left", "2 left", false],
    ["only 2 left", "only 2 left", true],
    ["only 2 left", RangeError, false],
    [RangeError, RangeError, true],
    [/a/, /a/, true],
    [null, "left", false],
    [error, () => true, false],
  ];
  for (const [content, pattern, verdict] of cases) {
    t.is(verdictOf(beErr(pattern), { ok: false, error: content }), verdict);
    t.is(verdictOf(beErr(pattern), neverthrow.err(content)), verdict);
    t.false(verdictOf(beErr(pattern), neverthrow.ok(content)));
  }
  const reserved = { ok: false, error };
  t.is(that(reserved).shouldBeErr(RangeError).value, error);
  fails(
    t,
    () => that(reserved).shouldNotBeErr(RangeError),
    "reserved should not be an Err matching [function RangeError]",
    "  error: should not be an instance of RangeError",
    '    but was: RangeError("only 2 left")',
  );
  fails(
    t,
    () => that(reserved).shouldBeErr("only 3 left"),
    'reserved should be an Err matching "only 3 left"',
    '  error: should have a message that contains "only 3 left"',
    '    but was: RangeError("only 2 left")',
    "    its message",
    '      expected: "only 3 left"',
    '      but was:  "only 2 left"',
    '      differs at index 5: "2", not "3"',
  );
});

test("a pattern cannot be judged against content that cannot be found", (t) => {
  class Boxed {
    isOk() {
      return true;
    }
    value() {
      return 3;
    }
  }
  const saved = { isOk: () => true, getValue: () => 3 };
  for (const result of [saved, new Boxed()]) {
    t.true(verdictOf(beOk(), result));
    t.false(verdictOf(beErr(3), result));
    for (const pattern of [3, undefined]) t.is(verdictOf(beOk(pattern), result), "cannot judge");
  }
  t.is(verdictOf(beErr("no"), { isOk: () => false, reason: "no" }), "cannot judge");
  t.true(verdictOf(beOk(undefined), { isOk: () => true }));
  t.regex(
    failureOf(t, () => that(saved).shouldNotBeOk(3)).message,
    /^saved should not be an Ok matching 3, but cannot be judged: it has no value field and no unwrap\(\)\n.*\n {2}note: assert on its value/,
  );
});

test("nothing carries on with content that cannot be found", (t) => {
  const next = that({ isOk: () => true, getValue: () => 3 }).shouldBeOk();
  const message = /^The Result has no value field and no unwrap\(\) to carry on with/;
  t.throws(() => next.shouldNotEqual(3), { instanceOf: TypeError, message });
  t.is(that({ isOk: () => true }).shouldBeOk().value, undefined);
});
