import test from "ava";
import {
  allOf,
  beginWith,
  beNumeric,
  defineMatcher,
  defineStep,
  extend,
  softly,
  that,
} from "../../src/index.js";
import "../../src/register.js";
import { failureOf, lines, messageOf } from "../support/failures.js";
import { mustBe, verdictOn } from "../support/verdicts.js";

const beARecord = () =>
  defineStep(
    defineMatcher("be a record", (text) => text.startsWith("{")),
    JSON.parse,
  );
const followPrefix = (prefix) => defineStep(beginWith(prefix), (text) => text.slice(prefix.length));
extend({ beARecord });
extend(String, { followPrefix });

test("a step on that() hands on the new value, which a failure names by its way", (t) => {
  const body = '{"id":7}';
  t.is(that(body).shouldBeARecord().get("id").shouldEqual(7).value, 7);
  t.is(
    messageOf(t, () => that(body).shouldNotBeEmpty().shouldBeARecord().get("id").shouldBeEven()),
    lines('body.shouldBeARecord().get("id") should be even', "  but was: 7"),
  );
});

test("a step on a prototype hands on that() of the new value", (t) => {
  const header = "Bearer abc";
  t.is(header.shouldFollowPrefix("Bearer ").shouldHaveLength(3).value, "abc");
  t.is(that(header).shouldFollowPrefix("Bear").shouldFollowPrefix("er ").value, "abc");
  t.is(
    messageOf(t, () => header.shouldFollowPrefix("Bearer ").shouldBeEmpty()),
    lines('header.shouldFollowPrefix("Bearer ") should be empty', '  but was: "abc"'),
  );
  t.is(
    messageOf(t, () => that(header).shouldFollowPrefix("Bearer ").shouldBeEmpty()),
    lines('header.shouldFollowPrefix("Bearer ") should be empty', '  but was: "abc"'),
  );
});

test("a step may hand on undefined", (t) => {
  extend(Number, {
    vanish: () =>
      defineStep(
        defineMatcher("vanish", () => true),
        () => {},
      ),
  });
  t.is((1).shouldVanish().shouldBeUndefined().value, undefined);
});

test("a step that fails is its matcher's failure, at the user's line", (t) => {
  const body = "[]";
  const failure = failureOf(t, () => that(body).shouldBeARecord());
  t.is(failure.message, lines("body should be a record", '  but was: "[]"'));
  t.regex(/^\s+at .*/m.exec(failure.stack)[0], /steps\.test\.ts/);
});

test("if making the next value throws, that is a failure with its cause", (t) => {
  const body = "{";
  const failure = failureOf(t, () => that(body).shouldBeARecord());
  t.regex(
    failure.message,
    /^body should give a value to carry on with, but shouldBeARecord\(\) threw\n.*\n {2}threw: SyntaxError/,
  );
  t.true(failure.cause instanceof SyntaxError);
});

test("a negated step is its matcher negated, and keeps the subject", (t) => {
  const [body, subject] = ["{", that("[]")];
  t.is(subject.shouldNotBeARecord(), subject);
  t.is("abc".shouldNotFollowPrefix("x"), "abc");
  t.is(
    messageOf(t, () => that(body).shouldNotBeARecord()),
    lines("body should not be a record", '  but was: "{"'),
  );
  for (const value of [null, 1]) {
    t.regex(
      messageOf(t, () => that(value).shouldNotBeARecord()),
      /cannot be judged/,
    );
    t.regex(
      messageOf(t, () => that(value).shouldNotFollowPrefix("x")),
      /cannot be judged/,
    );
  }
});

test("everywhere else a step is its matcher", (t) => {
  const step = defineStep(beNumeric(), () => t.fail());
  t.is("7".should(step), "7");
  t.is(that("7").shouldSatisfy(step).should(allOf(step)).value, "7");
  t.deepEqual(
    ["7", "a", null].map((value) => verdictOn(value, step)),
    ["passes", "fails", "cannot judge"],
  );
});

test("in a soft block a failed step ends the block, and a negated one does not", (t) => {
  for (const failStep of [
    () => that("[]").shouldBeARecord(),
    () => that("{").shouldBeARecord(),
    () => "a".shouldFollowPrefix("b"),
  ]) {
    const block = () => {
      that("{}").shouldNotBeARecord();
      that('{"id":7}').shouldBeARecord().get("id").shouldBeEven();
      failStep();
      t.fail();
    };
    const { message } = failureOf(t, () => softly(block));
    t.regex(message, /has 2 failures and ended early\n {2}ended by: "[[{a]\]?" should /);
  }
});

test("wrong arguments are mistakes", (t) => {
  const refuses = (call, message) => t.throws(call, { instanceOf: TypeError, message });
  refuses(() => defineStep(beNumeric, Number), /"matcher" must be a matcher \(call the factory/);
  refuses(() => defineStep(beNumeric()), mustBe("next", "a function", "undefined"));
  refuses(() => that("{}").shouldBeARecord({ id: 1 }), /^shouldBeARecord takes no argument/);
});
