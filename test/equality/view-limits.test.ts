import test from "ava";
import { range } from "./cases/fixtures.js";
import { areEqual } from "./outcome.js";
import { check, checkTold, maker } from "./twins.js";

// What views prove when they change, throw or never end. The verdicts are model-labelled.

const PRIVATE = "#n; constructor(n) { this.#n = n; }";
const N = "get n() { return this.#n; }";
const ANY_CLASS = { ignoreClass: true };

test("beside a time stamp, a key or an element that only one side has is a difference", (t) => {
  for (const shown of [
    "{ at: ticks++, ...(this.#n > 1 && { error: undefined }) }",
    "{ at: ticks++, ...(this.#n > 1 && { since: ticks++ }) }",
    "{ ['key' + this.#n]: 0, at: ticks++ }",
    "[ticks++, ...Array(this.#n).fill(0)]",
    "{ log: Array.from({ length: this.#n }, () => ({ at: ticks++ })) }",
  ]) {
    checkTold(t, `class { k = 1; ${PRIVATE} toJSON() { return ${shown}; } }`);
  }
});

test("a view that changes still shows what sort of value it is", (t) => {
  for (const shown of [
    "this.#n > 1 ? null : { at: ticks++ }",
    "this.#n > 1 ? undefined : ticks++",
    "this.#n > 1 ? [ticks++] : { 0: ticks++ }",
    "{ since: this.#n > 1 ? String(ticks++) : ticks++ }",
  ]) {
    checkTold(t, `class { k = 1; ${PRIVATE} get some() { return ${shown}; } }`);
  }
});

test("under keys that change, the values still count", (t) => {
  for (const shown of [
    "{ [ticks++]: this.#n }",
    "{ a: 0, ['x' + ticks++]: 0, ['x' + ticks++]: { n: this.#n, at: ticks++ } }",
    "[{ [ticks++]: this.#n }]",
  ]) {
    checkTold(t, `class { k = 1; ${PRIVATE} get some() { return ${shown}; } }`);
  }
});

test("a key that changes once, at any read, parts no twins", (t) => {
  for (const read of range(8)) {
    const source = `class { k = 1; ${PRIVATE} get some() { return { [ticks++ > ${read}]: this.#n }; } }`;
    const [twin, other] = [maker(source), maker(source)];
    t.true(areEqual(twin(1), twin(1)), `at read ${read}`);
    t.false(areEqual(other(1), other(2)), `at read ${read}`);
  }
});

test("a view whose class, keys or size change proves nothing", (t) => {
  for (const shown of [
    "Object.assign(Object.create(ticks++ % 3 ? Object.prototype : null), { n: this.#n })",
    "new Set(Array.from({ length: this.#n + ticks++ }, (_, at) => at))",
    "Array(this.#n + ticks++).fill(0)",
    "{ [ticks++]: this.#n }",
  ]) {
    checkTold(t, `class { ${PRIVATE} ${N} get some() { return ${shown}; } }`);
  }
});

test("a clock that ticks once, at any read, parts no twins", (t) => {
  for (const read of range(40)) {
    const make = maker(
      `class { ${PRIVATE} ${N} get late() { return this.#n && ticks++ > ${read}; } }`,
    );
    const set = () => new Set([1, 2, 3].map((n) => make(n)));
    t.true(areEqual(set(), set()), `at read ${read}`);
  }
});

test("steady getters are followed to any depth, and new instances for ten levels at least", (t) => {
  const links = () => maker(`class { ${PRIVATE} ${N} }`);
  const list = (link, end) => range(30).reduce((inner) => link(inner), end);
  check(t, "two classes", () => [list(links(), 1), list(links(), 2)], false, ANY_CLASS);
  const DEEP = `class A { #n; #level; constructor(n, level = 0) { this.#n = n; this.#level = level; }
    get level() { return this.#level; } get isTop() { return !this.#level; }
    get n() { return this.#level < 10 ? 0 : this.#n; }
    get next() { return new A(this.#n, this.#level + 1); } }`;
  checkTold(t, DEEP);
  check(t, "two classes", () => [maker(DEEP)(1), maker(DEEP)(2)], false, ANY_CLASS);
});

test("new instances without end beside a time stamp are still judged", (t) => {
  checkTold(
    t,
    `class A { k = 1; ${PRIVATE} toJSON() { return { at: ticks++, n: this.#n, twin: new A(this.#n) }; } }`,
  );
});

test("a getter that throws leaves the verdict open for one unread field of several", (t) => {
  const make = maker(`class { k = 1; #m; ${PRIVATE} ${N} get m() { throw this.#m; } }`);
  check(t, "twins", () => [make(1), make(1)], undefined);
});

test("an ignored getter still stands for its field", (t) => {
  const make = maker(`class { ${PRIVATE} ${N} }`);
  check(t, "ignored", () => [make(1), make(2)], true, { ignoreKeys: ["n"] });
});

test("an iteration is not begun for a size of none, or of millions", (t) => {
  const sized = (size) => `get size() { return ${size}; } *[Symbol.iterator]() { throw this.#n; }`;
  const empty = maker(`class { ${PRIVATE} ${sized(0)} }`);
  check(t, "none", () => [empty(1), empty(1)], true);
  const huge = maker(`class { ${PRIVATE} ${sized(2 ** 40)} }`);
  check(t, "millions", () => [huge(1), huge(1)], false);
});

test("ignoreOrder reaches the pairs of a list, but not the entries of a keyed collection", (t) => {
  const holding = (methods) =>
    maker(`class { size = 1; ${PRIVATE} *[Symbol.iterator]() { yield this.#n; } ${methods} }`);
  const swapped = (make) => () => [make(["a", "b"]), make(["b", "a"])];
  const keyed = holding("get() {} has() {} keys() {}");
  check(t, "keyed", swapped(keyed), false, { ignoreOrder: true });
  for (const methods of ["get() {} has() {}", "has() {} keys() {}", "get() {} keys() {}"]) {
    check(t, methods, swapped(holding(methods)), true, { ignoreOrder: true });
  }
  check(t, "triples", () => [keyed([0, 0, 1]), keyed([0, 0, 2])], false);
  check(t, "no pairs", () => [keyed("ab"), keyed(["a", "b"])], false);
});

test("a built-in's own content counts beside state that no view shows", (t) => {
  checkTold(t, "class extends Set { #hits; constructor(n) { super([n]); } }");
});

test("native getters are views, and a native object with none equals only itself", (t) => {
  const locales =
    (...tags) =>
    () =>
      tags.map((tag) => Object.assign(new Intl.Locale(tag), { k: 1 }));
  check(t, "twins", locales("de", "de"), true);
  check(t, "others", locales("de", "fr"), false);
  const tag = () => Object.assign(new WebAssembly.Tag({ parameters: [] }), { k: 1 });
  check(t, "no view", () => [tag(), tag()], false);
});

test("only Node's own Stream is sealed, and only an iterator with a next method", (t) => {
  for (const start of [
    "class Stream {",
    "class Pipeline { pipe() {}",
    "class { next = null; [Symbol.iterator]() { return this; }",
  ]) {
    checkTold(t, `${start} constructor(n) { this.n = n; } }`);
  }
});
