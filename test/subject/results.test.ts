import test from "ava";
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
