import test from "ava";
import { beOdd, haveLength, haveSize } from "../../src/index.js";
import { bare, range } from "./cases/fixtures.js";
import { areEqual, outcome } from "./outcome.js";
import { check, maker } from "./twins.js";

// Where a cache, a hash or a shortcut ends, and must not change a verdict. They are model-labelled.

const NEAR = { tolerance: 1 };

test("a pair that is met twice gets one verdict, cheap or costly", (t) => {
  for (const size of [1, 200]) {
    const twice = (last) => ((map) => [map, map])(new Map(range(size, (n) => [n, last])));
    check(t, `equal, of ${size}`, () => [twice(1), twice(1)], true);
    check(t, `unequal, of ${size}`, () => [twice(1), twice(2)], false);
  }
});

test("a failed trial among members leaves the matchers elsewhere their say", (t) => {
  for (const width of [0, 70]) {
    const setOf = (...numbers) => new Set(numbers.map((n) => [{ n }, ...Array(width).fill(0)]));
    for (const numbers of [
      [1, 5],
      [5, 1],
    ]) {
      const [actual, expected] = [
        [setOf(1, 5), [0]],
        [setOf(...numbers), haveLength(1)],
      ];
      t.true(areEqual(actual, expected, NEAR));
      t.true(areEqual(actual.toReversed(), expected.toReversed(), NEAR));
    }
  }
  t.true(areEqual([...range(70), { n: 1 }], [...range(70), { n: beOdd() }]));
});

test("a tolerance reaches numbers, and no instant", (t) => {
  check(t, "dates", () => [new Date(0), new Date(1)], false, NEAR);
  const argumentsOf = new Function("return arguments");
  check(t, "arguments", () => [argumentsOf(1, 1n), argumentsOf(1.5, 1n)], true, NEAR);
});

test("under an option, a text gives way to getters that show all its parts", (t) => {
  const pair = (textOf) =>
    maker(`class { #a; #b; constructor(n) { this.#a = this.#b = n; }
      get a() { return this.#a; } get b() { return this.#b; } toString() { return ${textOf}; } }`);
  for (const make of [pair("this.#a + ' ' + this.#b"), pair("this.a + ' ' + this.b")]) {
    check(t, "near", () => [make(1), make(1.5)], true, NEAR);
    check(t, "far", () => [make(1), make(3)], false, NEAR);
  }
  const slot = maker(
    "class { k = 1; constructor(n) { Object.defineProperty(this, 'n', { value: n }); } toString() { return this.n; } }",
  );
  check(t, "no getter", () => [slot("a"), slot("b")], false, NEAR);
});

test("a view that the comparer passes over keeps no members apart", (t) => {
  const slow = maker("class { k = 1; #n = 1; get era() { return ticks++ < 2 ? 0 : this.#n; } }");
  const inSet = (value) => new Set([[value], [{}]]);
  t.true(areEqual(inSet(slow()), inSet(slow())), "a clock that ticks between two members");
  const plain = maker("class { k = 1; }");
  const withGetter = () => Object.defineProperty(plain(), "n", { get: () => undefined });
  check(t, "an own getter on one side", () => [withGetter(), plain()], true);
  const sized = maker(
    "class { k = 1; #n = 1; constructor(n) { Object.defineProperty(this, 'size', { value: n }); } *[Symbol.iterator]() { yield this.#n; } }",
  );
  check(t, "members with no size on one side", () => [sized(1), sized(-1)], true);
});

test("under ignoreClass, hidden state still counts", (t) => {
  const anyClass = { ignoreClass: true };
  const box = maker("class { constructor(n) { this.n = n; } }");
  const boxing = maker(
    "class { #make; #n; constructor(make, n) { this.#make = make; this.#n = n; } get boxed() { return this.#make(this.#n); } }",
  );
  check(t, "a new instance", () => [boxing(box, 1), { boxed: box(1) }], true, anyClass);
  check(t, "another new instance", () => [boxing(box, 1), { boxed: box(2) }], false, anyClass);
  const zoned = maker("class extends Date { #zone = 1; get zone() { return this.#zone; } }");
  check(t, "a Date's subclass", () => [new Date(0), zoned(0)], false, anyClass);
});

test("what only looks like a built-in is compared by what it has", (t) => {
  const heir = (n) => Object.assign(Object.create(ArrayBuffer.prototype), { n });
  check(t, "an heir of a buffer", () => [heir(1), heir(2)], false);
  const withKey = new Proxy(range(500), {
    ownKeys: (list) => [...Reflect.ownKeys(list), "a"],
    getOwnPropertyDescriptor: (list, key) =>
      Reflect.getOwnPropertyDescriptor(list, key) ?? { enumerable: true, configurable: true },
  });
  check(t, "a long array behind a proxy", () => [withKey, range(500)], false);
  t.true(outcome(haveSize(1), bare({ a: 1 })));
});
