import test from "ava";
import { bePositive, equal, that } from "../../src/index.js";
import { messageOf } from "../support/failures.js";
import { checkVerdicts } from "../support/verdicts.js";
import { range } from "./cases/fixtures.js";
import { check } from "./twins.js";

/** A hundred records, of which the given ones come first. */
const rows = (...first) => [...first, ...range(100).map((id) => ({ id }))];

test("an early difference leaves the later parts of a list, a record and a Map unread", (t) => {
  const wrappers = [
    (list) => list,
    (list) => ({ ...list }),
    (list) => new Map(list.map((row, at) => [at, row])),
  ];
  for (const wrap of wrappers) {
    let reads = 0;
    const last = () => ({
      get id() {
        return ++reads && 1;
      },
    });
    const [actual, expected] = [1, 2].map((n) => wrap([...rows({ n }), last()]));
    that(actual).shouldNotEqual(expected);
    t.is(reads, 0, String(wrap));
  }
});

test("an early element that only looks unequal hides no later difference", (t) => {
  const alike = [
    [{ n: NaN }, { n: NaN }, undefined],
    [{ n: 1 }, { n: 1.01 }, { tolerance: 0.1 }],
    [[1, 2], [2, 1], { ignoreOrder: true }],
  ];
  for (const [left, right, options] of alike) {
    const title = JSON.stringify(options);
    check(t, title, () => [rows(left, { n: 1 }), rows(right, { n: 1 })], true, options);
    check(t, title, () => [rows(left, { n: 1 }), rows(right, { n: 2 })], false, options);
  }
});

test("a matcher in an early element of a long list is still asked", (t) => {
  checkVerdicts(t, equal(rows({ n: bePositive() })), {
    passes: [rows({ n: 1 })],
    fails: [rows({ n: -1 })],
    cannotJudge: [rows({ n: "1" })],
  });
  checkVerdicts(t, equal(new Set([rows({ k: 1, n: bePositive() }), rows({ k: 2, n: 2 })])), {
    passes: [new Set([rows({ k: 2, n: 2 }), rows({ k: 1, n: 1 })])],
    fails: [new Set([rows({ k: 2, n: 2 }), rows({ k: 3, n: 1 })])],
  });
});

test("long lists whose elements lead back to them get a verdict", (t) => {
  const family = (n) => {
    const list = rows();
    list.unshift({ n, list }, { n, list });
    return list;
  };
  check(t, "near", () => [family(1), family(1.01)], true, { tolerance: 0.1 });
  check(t, "far", () => [family(1), family(2)], false, { tolerance: 0.1 });
});

test("a failure on long lists shows the later differences too", (t) => {
  const [actual, expected] = [1, 2].map((n) => [...rows({ n }), { n }]);
  t.regex(
    messageOf(t, () => that(actual).shouldEqual(expected)),
    /differs in 2 places[^]*\[0\]\.n[^]*\[101\]\.n/,
  );
});

test("beside a matcher for a key, a primitive key still has only one partner", (t) => {
  const map = (...entries) => new Map(entries);
  checkVerdicts(t, equal(map([1, "a"], [bePositive(), "b"])), {
    passes: [map([2, "b"], [1, "a"])],
    fails: [map([2, "a"], [1, "b"])],
  });
  checkVerdicts(t, equal(map([1, { n: bePositive() }], [2, { n: 2 }])), {
    passes: [map([1, { n: 1 }], [2, { n: 2 }])],
    fails: [map([1, { n: 1 }], [2, { n: 3 }])],
  });
});
