import { createSecretKey } from "node:crypto";
import { MIMEType } from "node:util";
import test from "ava";
import { beOdd, containExactlyInAnyOrder, defineType, equal, print } from "../../src/index.js";
import { bare, hidden, range, withProps } from "./cases/fixtures.js";
import { areEqual, outcome } from "./outcome.js";
import { check, checkTold, maker } from "./twins.js";

// Pairs that one dropped condition would get wrong. The verdicts are model-labelled.

const SEEN = {
  "a module's helper":
    "class { k = 1; constructor(n) { put(this, store, n); } get n() { return (0, lib.get)(this, store); } }",
  "a text through a module's helper":
    "class { constructor(n) { put(this, store, n); } toString() { return '' + (0, lib.get)(this, store); } }",
  "a WeakMap that a method fills":
    "class { k = 1; constructor(n) { this.fill(n); } fill(n) { store.set(this, n); } get n() { return read(this); } }",
  "a text over such a WeakMap":
    "class { constructor(n) { this.fill(n); } fill(n) { store.set(this, n); } toString() { return '' + store.get(this); } }",
  "a function as a class":
    "(function () { function A(n) { var me = this; me.k = 1; store.set(me, n); } A.prototype.toJSON = function () { return read(this); }; return A; })()",
  "a text over an alias":
    "(function () { function A(n) { var _this2 = keep(0) || this; store.set(_this2, n); } A.prototype.toString = function () { var me = this; return '' + store.get(me); }; return A; })()",
  "a text over a named slot":
    "class { constructor(n) { Object.defineProperty(this, 'n', { value: n }); } toString() { return '' + this.n; } }",
  "a slot that a helper sets":
    "class { k = 1; constructor(n) { const me = [this][0]; Object.defineProperty(me, 'held', { value: n }); } get n() { return this.held; } }",
  "a slot of an error":
    "class extends Error { k = 1; constructor(n) { super(); Reflect.defineProperty(this, 'held', { value: n }); } get n() { return this.held; } }",
  "an initialiser":
    "class { k = 1; ready = void store.set(this, 0); constructor(n) { Reflect.apply(store.set, store, [this, n]); } get n() { return read(this); } }",
  "a #field of a Map":
    "class extends Map { #n; constructor(n) { super(); this.#n = n; } toJSON() { return this.#n; } }",
  "an inherited view":
    "class extends class { #n; constructor(n) { this.#n = n; } toString() { return '' + this.#n; } } {}",
  "a field beside a static one":
    "class { static #made = 0; #n; constructor(n) { this.#n = n; } toString() { return `${this.#n}`; } }",
  "a method of a field":
    "class { #n; constructor(n) { this.#n = [n]; } toString() { return this.#n.join(); } }",
  "a helper that tidies up":
    "class { k = 1; #n; #spare = []; constructor(n) { this.#n = n; } tidy() { return this.#spare.pop(); } get n() { this.tidy(); return this.#n; } }",
  "an empty iteration":
    "class { #n; constructor(n) { this.#n = n; } get size() { return this.#n - 1; } *[Symbol.iterator]() { for (;;) yield this.#n; } }",
  "a getter with that text":
    "class { #n; constructor(n) { this.#n = n; } get n() { return '[object Object]' + this.#n; } }",
  "a memoised getter":
    "class { #n; constructor(n) { this.#n = n; } get n() { Object.defineProperty(this, 'n', { value: this.#n }); return this.#n; } }",
  "a new instance with a clock":
    "class A { k = 1; #n; constructor(n) { this.#n = n; } get n() { return this.#n; } get stamp() { return new A(this.#n + ticks++); } }",
  "a list that is another each time":
    "class { k = 1; #n; constructor(n) { this.#n = n; } get n() { return this.#n; } get some() { return ticks++ % 3 ? [this.#n] : { 0: this.#n }; } }",
};

for (const [title, source] of Object.entries(SEEN)) {
  test(`hidden state is seen through ${title}`, (t) => checkTold(t, source));
}

const SEALED = {
  "a destructured part":
    "class { constructor(n) { store.set(this, { a: 0, n }); } toString() { const { a } = store.get(this); return '' + a; } }",
  "a part of a WeakMap's record":
    "class { constructor(n) { store.set(this, { a: 0, n }); } toString() { return '' + store.get(this).a; } }",
  "one WeakMap of two":
    "class { constructor(n) { store.set(this, 0); other.set(this, n); } toString() { return '' + store.get(this); } }",
  "what a helper keeps": "class { constructor() { keep(this); } toString() { return 'a'; } }",
  "one slot of two":
    "class { constructor(n) { Object.defineProperty(this, 'a', { value: 0 }); Reflect.defineProperty(this, 'b', { value: n }); } toString() { return '' + this.a; } }",
  "an own getter beside a #field":
    "class { #n; constructor(n) { this.#n = n; Reflect.defineProperty(this, 'a', { get: () => 0 }); } }",
  "a size that is no count":
    "class { #n; constructor(n) { this.#n = n; } get size() { return -1; } *[Symbol.iterator]() { yield this.#n; } }",
};

for (const [title, source] of Object.entries(SEALED)) {
  test(`identity remains where views show only ${title}`, (t) => {
    const make = maker(source);
    check(t, "twins", () => [make(1), make(1)], false);
  });
}

test("a class that only passes itself on has no state", (t) => {
  for (const source of [
    "class { constructor() { Object.freeze(this); } get kind() { return ticks++; } }",
    "class { static { keep(this); } run(to) { return keep(to, this); } }",
    "class { constructor() { if (this) return (this); } }",
    "(function () { function A() { keep(this, A); } return A; })()",
  ]) {
    const make = maker(source);
    check(t, source, () => [make(), make()], true);
  }
});

test("the language's own sealed objects equal only themselves", (t) => {
  check(t, "segments", () => ["a", "b"].map((text) => new Intl.Segmenter().segment(text)), false);
  check(t, "Math and JSON", () => [Math, JSON], false);
});

test("a slot that one side lacks brings its views to both", (t) => {
  const make = maker(
    "class { k = 1; get n() { return this.held; } get m() { return this.more; } }",
  );
  check(t, "one slot", () => [hidden(make(), "held", 1), make()], false);
  check(
    t,
    "one slot each",
    () => [hidden(make(), "held", undefined), hidden(make(), "more", 1)],
    false,
  );
});

test("a view that throws on one side, or is all there is, cannot be judged", (t) => {
  const text = maker(
    "class { k = 1; #n; constructor(n) { this.#n = n; } toString() { return this.#n.name; } }",
  );
  check(t, "one side", () => [text(null), text({ name: "a" })], undefined);
  check(t, "both sides", () => [text(null), text(null)], true);
  const only = maker("class { #n; toString() { return this.#n.trim(); } }");
  check(t, "all there is", () => [only(), only()], undefined);
});

test("under an option, a text that shows more than the getters still counts", (t) => {
  const make = maker(
    "class { #a; #b; constructor(a, b) { this.#a = a; this.#b = b; } get a() { return this.#a; } toString() { return this.#a + ' ' + this.#b; } }",
  );
  check(t, "a text", () => [make(1, "x"), make(1, "y")], false, { tolerance: 1 });
  const text = maker(
    "class { k = 1; #n; constructor(n) { this.#n = n; } toString() { return this.#n; } }",
  );
  check(t, "no getter", () => [text("x"), text("y")], false, { tolerance: 1 });
  const list = maker(
    "class { #n; constructor(n) { this.#n = n; } get size() { return [this.#n].length; } *[Symbol.iterator]() { yield this.#n; } }",
  );
  check(t, "members", () => [list("x"), list("y")], false, { tolerance: 1 });
});

test("under ignoreClass, getters stand for fields of a literal", (t) => {
  const anyClass = { ignoreClass: true };
  const compiled = maker(
    "class { k = 1; constructor(n) { store.set(this, n); } get n() { return store.get(this); } }",
  );
  check(t, "compiled", () => [compiled(1), { k: 1, n: 1 }], true, anyClass);
  check(t, "left out", () => [compiled(1), { k: 1 }], false, anyClass);
  check(t, "ignored", () => [compiled(1), { k: 1, n: 2 }], true, {
    ...anyClass,
    ignoreKeys: ["n"],
  });
  const open = maker("class { k = 1; get n() { return 2; } }");
  check(t, "all visible", () => [open(), { k: 1 }], true, anyClass);
  const vector = () =>
    maker(
      "class V { #x; constructor(x) { this.#x = x; } get x() { return this.#x; } get negated() { return new V(-this.#x); } }",
    );
  const [first, second] = [vector(), vector()];
  check(t, "fresh instances", () => [first(1), second(1)], true, anyClass);
  check(t, "other fresh instances", () => [first(1), second(2)], false, anyClass);
});

test("small data that looks the same at a glance", (t) => {
  const make = maker("class { k = 1 }");
  const cursor = maker("class { k = 1; next() {} [Symbol.iterator]() { return this; } }");
  const pairs = {
    "sign of zero": [{ n: 0 }, { n: -0 }],
    "an object and a primitive": [{ n: {} }, { n: 1 }],
    "other keys": [{ a: undefined }, { b: undefined }],
    "a further key": [{ a: 1 }, { a: 1, b: 1 }],
    "a key of an array": [[1], withProps([1], { a: 1 })],
    "a key of a date": [new Date(0), withProps(new Date(0), { a: 1 })],
    "a list and a record": [[], {}],
    "own getters": [1, 2].map((n) => Object.defineProperty(make(), "n", { get: () => n })),
    iterators: [cursor(), cursor()],
    "labelled Maps": [1, 2].map((n) => withProps(new Map([[n, n]]), { a: 1 })),
    "a missing entry": [new Map([["a", undefined]]), new Map([["b", undefined]])],
    "a further entry": [
      new Map([["a", 1]]),
      new Map([
        ["a", 1],
        ["b", 1],
      ]),
    ],
    "a further member": [new Set([1]), new Set([1, 2])],
    "an object key": [
      new Map([
        [{}, 1],
        ["a", 1],
      ]),
      new Map([
        [{}, 1],
        [{}, 1],
      ]),
    ],
    "a key that is nearly an index": [withProps([, 1], { 4294967295: 1 }), [, 1]],
  };
  for (const [title, pair] of Object.entries(pairs)) check(t, title, () => [...pair], false);
  check(t, "a record and a Map", () => [bare({}), new Map()], false, { ignoreClass: true });
  check(t, "lengths", () => [[1, ,], [1]], false);
  check(t, "boxes", () => [Object(1), Object(1.5)], true, { tolerance: 1 });
  check(t, "a number and its text", () => [1, "1"], false, { tolerance: 1 });
  check(
    t,
    "a hole",
    () => [
      [, 1],
      [undefined, 1],
    ],
    true,
    { ignoreUndefined: true },
  );
});

test("a long array counts its further keys and its holes", (t) => {
  const long = () => range(500);
  check(t, "a key", () => [long(), withProps(long(), { a: 1 })], false);
  check(t, "a symbol", () => [long(), withProps(long(), { [Symbol.for("a")]: 1 })], false);
  check(
    t,
    "a hole",
    () => [
      [...long(), ,],
      [...long(), undefined],
    ],
    false,
  );
});

test("a difference in primitives settles nothing that a matcher could mend", (t) => {
  t.true(areEqual({ a: 1 }, { a: beOdd() }));
  t.true(
    areEqual(
      new Map([
        [1, "a"],
        [2, "b"],
      ]),
      new Map([
        [beOdd(), "a"],
        [2, "b"],
      ]),
    ),
  );
  t.true(
    areEqual(
      new Set([
        { a: 1, b: 1 },
        { a: 2, b: 1 },
      ]),
      new Set([
        { a: 2, b: 1 },
        { a: 1, b: beOdd() },
      ]),
    ),
  );
  t.is(areEqual(1, { test: () => ({ passed: true }) }), true);
});

test("definitions decide on small data too", (t) => {
  const make = maker(
    "class { k = 1; constructor(n) { Reflect.apply(store.set, store, [this, n]); } peek() { return Reflect.apply(store.get, store, [this]); } }",
  );
  const undo = defineType(make().constructor, { content: (one) => one.peek() });
  check(t, "an instance", () => [make(1), make(2)], false);
  undo();
  const marks = new WeakMap();
  const marked = (n) => ((list) => marks.set(list, n) && list)([1]);
  for (const args of [[Array], []]) {
    const definition = { content: (list) => marks.get(list) ?? { ...list } };
    const undoIt = defineType(
      ...args,
      args.length ? definition : { ...definition, is: (value) => marks.has(value) },
    );
    t.false(areEqual({ list: marked(1) }, { list: marked(2) }));
    undoIt();
  }
});

test("built-in definitions take only their own types, and all that those show", (t) => {
  const lookAlikes = [
    "class { constructor(n) { this.n = n; } resolvedOptions() { return {}; } }",
    "class { [Symbol.toStringTag] = 'Mine'; constructor(n) { this.n = n; } resolvedOptions() { return {}; } }",
    "class { s = 1; e = 0; #n; constructor(n) { this.#n = n; } plus() {} minus() {} sqrt() {} toPrecision() {} toExponential() { return '' + this.#n; } }",
    "class { constructor(n) { this.n = n; } get value() { return 0; } }",
    "class extends Intl.Collator { constructor(n) { super(); this.#n = n; } #n; get n() { return this.#n; } }",
    "class extends Event { #n; constructor(n) { super('a'); this.#n = n; } toJSON() { return this.#n; } }",
    "class { s = 1; constructor(n) { this.n = n; } plus() {} minus() {} sqrt() {} toPrecision() {} toExponential() { return '1'; } }",
  ];
  for (const make of lookAlikes.map(maker))
    check(t, print(make(1)), () => [make(1), make(2)], false);
  const element = (ref, _owner?) => ({
    $$typeof: Symbol.for("react.element"),
    type: "a",
    key: null,
    props: {},
    ref,
    _owner,
  });
  check(t, "an owner", () => [element(null, 1), element(null, 2)], true);
  check(t, "a ref", () => [element("a"), element("b")], false);
  check(
    t,
    "another mark",
    () => [1, 2].map((n) => ({ ...element(null, n), $$typeof: "mine" })),
    false,
  );
  check(t, "a key", () => [1, 1].map((n) => createSecretKey(Buffer.of(n))), true);
  check(
    t,
    "a MIME type",
    () => ["text/plain", "text/html"].map((text) => new MIMEType(text)),
    false,
  );
  check(t, "two formatters", () => [new Intl.Collator("en"), new Intl.Collator("en")], true);
  t.is(
    print(new Request("https://example.test/")),
    'Request { method: "GET", url: "https://example.test/" }',
  );
});

test("views are hashed, so that unordered matching reads each only a few times", (t) => {
  let reads = 0;
  const Class = new Function(
    "count",
    "return class { #n; constructor(n) { this.#n = n; } get n() { count(); return this.#n; } }",
  )(() => reads++);
  const all = () => range(60, (n) => new Class(n));
  t.true(outcome(containExactlyInAnyOrder(all()), all().reverse()));
  t.true(reads < 60 * 12);
});

test("a matcher that is met is not listed beside a difference in primitives", (t) => {
  const { failureMessage } = equal({ a: 2, b: beOdd() }).test({ a: 1, b: 1 });
  t.regex(failureMessage, /differs in 1 place\n {2}at \.a\n/);
});
