import test from "ava";
import { expect } from "expect";
import fc from "fast-check";
import { JSDOM } from "jsdom";
import { bePositive, that } from "../../src/index.js";
import { fromJest } from "./support/both.js";

let context;
function toShowContext() {
  context = { ...this };
  return { pass: true, message: () => "" };
}
expect.extend({ toShowContext });
expect(1).toShowContext();
const theirs = context;
that(1).should(fromJest({ toShowContext }).showContext());
const ours = context;

const WAYS = {
  plainly: ({ equals }, a, b) => equals(a, b),
  strictly: ({ equals }, a, b) => equals(a, b, [], true),
  "with iterableEquality": ({ equals, utils }, a, b) => equals(a, b, [utils.iterableEquality]),
  "with subsetEquality": ({ equals, utils }, a, b) =>
    equals(a, b, [utils.iterableEquality, utils.subsetEquality]),
  "with a tester of one's own": ({ equals }, a, b) =>
    equals(a, b, [
      function (x, y) {
        return x?.id && y?.id ? this.equals(x.id, y.id) : undefined;
      },
    ]),
};

class Point {
  id = 1;
}
class Bag {
  constructor(...members) {
    this[Symbol.iterator] = () => members.values();
  }
}
const { document } = new JSDOM().window;
const circle = (key) => {
  const start = { [key]: 1 };
  return Object.assign(start, { self: start });
};
const KEY = Symbol();

const samples = () => [
  ...[undefined, null, 0, -0, NaN, 1, "1", 1n, true, Object(1), Object(2), Object("a"), () => 1],
  ...[new Date(1), new Date(2), new Date(NaN), /a/, /a/g, new URL("a:b"), new URL("a:c")],
  ...[new Error("a"), new TypeError("a"), new Error("b"), new Uint8Array(1), new Int8Array(1)],
  ...[[], [undefined], [, 1], [undefined, 1], [1], Object.assign([1], { id: 1 }), [[1]]],
  ...[{}, { id: 1 }, { id: 1, x: 2 }, { id: undefined }, { [KEY]: 1 }, { [KEY]: 2 }, new Point()],
  ...[new Set(), new Set([1, 2]), new Set([2, 1]), new Set([[1]]), new Set([1, 3])],
  ...[new Map([[1, [1]]]), new Map([[1, [2]]]), new Bag(1, 2), new Bag(2, 1), new Bag(1)],
  ...[document.createElement("a"), document.createElement("b"), circle("a"), circle("b")],
];
const MATCHERS = [expect.any(Number), expect.anything(), { id: expect.anything() }, [bePositive()]];

for (const [way, compare] of Object.entries(WAYS)) {
  test(`equals agrees with Jest's, ${way}`, (t) => {
    const isSubset = way.includes("subset");
    // A subset with no fields, or with hidden ones, fits everything in Jest.
    const isFit = (value) =>
      !isSubset || Object(value) !== value || !(value instanceof Bag || value.nodeType);
    const differing = [];
    for (const [left, a] of [...samples(), ...MATCHERS].entries()) {
      for (const [right, b] of [...samples(), ...MATCHERS].entries()) {
        if (isFit(b) && compare(ours, a, b) !== compare(theirs, a, b))
          differing.push([left, right]);
      }
    }
    t.deepEqual(differing, []);
  });
}

test("equals agrees with Jest's on generated pairs", (t) => {
  const value = fc.anything({
    key: fc.constantFrom("a", "b"),
    values: [fc.constantFrom(undefined, null, 1, expect.any(Number))],
    maxDepth: 2,
    maxKeys: 2,
    withSparseArray: true,
  });
  const agree = (a, b) =>
    [WAYS.plainly, WAYS.strictly].every((way) => way(ours, a, b) === way(theirs, a, b));
  t.notThrows(() => fc.assert(fc.property(value, value, agree), { seed: 1, numRuns: 2000 }));
});

test("Sets that hold themselves are compared to the end", (t) => {
  const [a, b] = [new Set(), new Set()].map((set) => set.add(set));
  t.true(WAYS["with iterableEquality"](ours, a, b));
});

test("the checks in utils refuse what Jest's do", (t) => {
  const refuses = (check, args) => {
    try {
      return check(...args) ?? false;
    } catch {
      return true;
    }
  };
  const names = Object.keys(theirs.utils).filter((name) => name.startsWith("ensure"));
  t.is(names.length, 5);
  for (const name of names) {
    for (const args of [
      [undefined, 1],
      [1, 1],
      [1, "1"],
      [-1, 1n],
      [1.5, 1],
      ["1", 1],
    ]) {
      t.is(refuses(ours.utils[name], args), refuses(theirs.utils[name], args), `${name}(${args})`);
    }
  }
});

test("the words in utils are plain text", (t) => {
  const { utils } = ours;
  t.is(utils.getLabelPrinter("Expected")("Expected"), "Expected: ");
  t.is(utils.pluralize("call", 2), "2 calls");
  t.is(utils.matcherErrorMessage(utils.matcherHint("toBe"), "no", "why"), "no\nwhy");
  t.regex(utils.printDiffOrStringify({ a: 1 }, { a: 2 }), /^at \.a\n {2}expected: 1\n/m);
});
