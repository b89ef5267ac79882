import test from "ava";
import {
  AssertionError,
  allOf,
  beEven,
  beginWith,
  bePositive,
  softly,
  that,
} from "../../src/index.js";
import "../../src/register.js";

test("only a Map takes a second argument to shouldContain", (t) => {
  for (const value of ["a", ["a"], new Set(["a"])]) {
    for (const name of ["shouldContain", "shouldNotContain"]) {
      for (const member of ["a", "z"]) t.throws(() => value[name](member, "a"));
    }
  }
});

test("a method that has kept its matcher still refuses an argument", (t) => {
  for (const receiver of [true, that(true)]) {
    receiver.shouldBeTrue();
    t.throws(() => receiver.shouldBeTrue(false), { message: /^shouldBeTrue takes no argument/ });
  }
});

test("a loop may still call a factory or a block with its position", (t) => {
  "abc".should(allOf(...["a", "ab"].map(beginWith)));
  let runs = 0;
  const blocks = [() => void (++runs).shouldBePositive(), () => void (++runs).shouldBePositive()];
  blocks.forEach(softly);
  blocks.map(softly);
  new Set(blocks).forEach(softly);
  new Map(blocks.entries()).forEach(softly);
  Array.from(blocks, softly);
  t.is(runs, 10);
  t.throws(() => [() => void (1).shouldBeEven()].forEach(softly), { instanceOf: AssertionError });
});

test("arguments that only resemble a loop's are refused", (t) => {
  const block = () => void (1).shouldBePositive();
  const resembling = [
    [0],
    [0, []],
    [0, [1]],
    [0, { 0: block }],
    [0, [block], 1],
    ["0", [block]],
    [1, [block]],
    [0, new Set([block])],
    [0, new Map()],
    [0, new Map([[0, 1]])],
  ];
  for (const more of resembling) {
    t.throws(() => softly(block, ...more), { message: /^softly takes at most 1 argument/ });
  }
});

test("a loop's arguments are refused where they would be taken for the call's own", (t) => {
  t.throws(() => ["a"].map(that), { message: /^that takes at most 2 arguments/ });
  t.throws(() => [[]].forEach(that([]).shouldContainAll.bind(that([]), [])), {
    message: /^shouldContainAll takes at most 1 argument/,
  });
});

test("the message says what to write instead", (t) => {
  const refuses = (call, message) => t.throws(call, { instanceOf: TypeError, message });
  refuses(
    () => new Map([["a", 1]]).shouldContainKey("a", 2),
    "shouldContainKey takes at most 1 argument, but was also given 2: for a key with its value, use shouldContain(key, value)",
  );
  refuses(
    () => (5).should(bePositive(), beEven()),
    "should takes at most 1 argument, but was also given <should be even>: combine matchers with allOf or anyOf",
  );
  refuses(
    () => that(true).shouldBeTrue("it is on"),
    'shouldBeTrue takes no argument, but was given "it is on": remove it, or check it in an assertion of its own, such as shouldEqual(…); a reason goes in because(…)',
  );
});
