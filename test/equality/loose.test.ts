import test from "ava";
import isEqual from "lodash.isequal";
import { looselyEqual, that } from "../../src/index.js";
import { lines, messageOf } from "../support/failures.js";
import { areEqual, outcome } from "./outcome.js";
import { bare, Money, withProps } from "./cases/fixtures.js";
import { cases } from "./cases/index.js";

test("looselyEqual gives lodash's verdict on every case", (t) => {
  // lodash recurses and walks every index, so some cases are beyond it.
  for (const { title, make } of cases.filter(({ title }) => !/^scale|huge-sparse/.test(title))) {
    const [actual, expected] = make();
    let verdict;
    try {
      verdict = isEqual(actual, expected);
    } catch {
      verdict = undefined;
    }
    t.is(outcome(looselyEqual(expected), actual), verdict, title);
  }
});

for (const [what, [actual, expected]] of Object.entries({
  "a Map's key against its value": [new Map([["in", "out"]]), new Map([["out", "in"]])],
  "the order of a list inside a Set": [new Set([[1, 2]]), new Set([[2, 1]])],
  "the sign of zero": [0, -0],
  "a box against its primitive": [Object(1), 1],
  "a hole against undefined": [[,], [undefined]],
  "own fields of a list": [withProps([1], { total: 9 }), [1]],
  "a null prototype": [bare({}), {}],
  "an error's cause and fields": [
    withProps(new Error("x", { cause: 1 }), { code: 1 }),
    new Error("x"),
  ],
  "private fields": [new Money(1), new Money(2)],
})) {
  test(`looselyEqual overlooks ${what}, and equal does not`, (t) => {
    t.true(outcome(looselyEqual(expected), actual));
    t.false(areEqual(actual, expected));
  });
}

test("a failure shows the difference", (t) => {
  const point = { x: 1 };
  t.is(
    messageOf(t, () => that(point).shouldLooselyEqual({ x: 2 })),
    lines(
      "point should loosely equal the expected value, but differs in 1 place",
      "  at .x",
      "    expected: 2",
      "    but was:  1",
    ),
  );
});

test("a failure says so where only lodash sees a difference", (t) => {
  t.regex(
    messageOf(t, () => that(Object(1n)).shouldLooselyEqual(Object(1n))),
    /note: equal accepts them, but lodash.isequal does not/,
  );
});
