import test from "ava";
import {
  beEmpty,
  beginWith,
  beSameSizeAs,
  containAllKeys,
  containAnyOfKeys,
  containKey,
  containValue,
  haveSize,
} from "../../src/index.js";
import { lines } from "../support/failures.js";
import { checkVerdicts, negatedMessage, plainMessage } from "../support/verdicts.js";

class Point {
  a = 1;
}
const bare = (fields) => Object.assign(Object.create(null), fields);
const cannotJudge = [
  new Point(),
  Math,
  new WeakMap(),
  { async *[Symbol.asyncIterator]() {} },
  null,
];

test("a record's size is the number of its own enumerable keys", (t) => {
  const hidden = Object.defineProperty({}, "a", { value: 1 });
  const ones = [{ a: undefined }, { [Symbol()]: 1 }, bare({ a: 1 }), { size: 0 }];
  checkVerdicts(t, beEmpty(), { passes: [{}, bare({}), hidden], fails: ones, cannotJudge });
  checkVerdicts(t, haveSize(1), { passes: ones, fails: [{}], cannotJudge });
  checkVerdicts(t, beSameSizeAs({ a: 1 }), { passes: [[9], { b: 2 }], fails: [[]] });
});

test("a record that is iterable has the size of its members", (t) => {
  checkVerdicts(t, haveSize(3), { passes: [{ [Symbol.iterator]: () => [1, 2, 3].values() }] });
});

test("a record has the key matchers, and not those for values", (t) => {
  for (const matcher of [
    containKey("a"),
    containKey(beginWith("a")),
    containAllKeys(["a", "a"]),
    containAnyOfKeys(["z", "a"]),
  ]) {
    const passes = [{ a: undefined }, bare({ b: 1, a: 1 })];
    checkVerdicts(t, matcher, { passes, fails: [{}, { b: "a" }], cannotJudge });
  }
  checkVerdicts(t, containKey("toString"), { fails: [{}] });
  checkVerdicts(t, containValue(1), { cannotJudge: [{ a: 1 }] });
});

test("a number or a symbol is a key of a record", (t) => {
  const symbol = Symbol();
  const record = { 1: "a", [symbol]: "b" };
  for (const matcher of [containKey(1), containKey("1"), containAllKeys([1, symbol])]) {
    checkVerdicts(t, matcher, { passes: [record], fails: [{ 2: "a" }] });
  }
  checkVerdicts(t, containKey(undefined), { fails: [{ undefined: 1 }] });
});

test("the messages about records", (t) => {
  t.is(
    plainMessage(t, { a: 1 }, containAllKeys(["a", "b"])),
    lines(
      'it should contain all of the keys ["a", "b"]',
      "  but was:     { a: 1 }",
      '  missing (1): "b"',
    ),
  );
  t.is(
    negatedMessage(t, { a: 1 }, containKey("a")),
    lines('it should not contain the key "a"', "  but was: { a: 1 }"),
  );
});
