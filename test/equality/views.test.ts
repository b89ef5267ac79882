import test from "ava";
import { containExactlyInAnyOrder, equal, matchFields, print } from "../../src/index.js";
import { checkVerdicts, plainMessage } from "../support/verdicts.js";
import { differ, hidden, pair, range, same, told, twice } from "./cases/fixtures.js";
import { areEqual, outcome } from "./outcome.js";
import { testCases } from "./questions.js";

let ticks = 0;
/** An instance with one #field and the given members, beside a visible key or not. */
const build = (members, key = "") =>
  new Function(
    "tick",
    `return class Thing { #n; ${key} constructor(n) { this.#n = n; } ${members} }`,
  )(() => ticks++);
const maker = (members, key?) => {
  const Thing = build(members, key);
  return (n) => new Thing(n);
};
const KEY = "kind = 1;";
const N = "get n() { return this.#n; }";

const UNSTEADY = {
  "a counter": "get at() { return this.#n + tick(); }",
  "a record with a counter": "get at() { return { n: this.#n, at: [tick()] }; }",
  "a new function": "get at() { return () => this.#n; }",
  "a new promise": "get at() { return Promise.resolve(this.#n); }",
  "a growing list": "get at() { return Array(tick() % 7).fill(this.#n); }",
  "a text with a counter": "toString() { return `${this.#n} ${tick()}`; }",
};

class Slotted {
  kind = 1;
  get n() {
    return this[SLOT];
  }
}
const SLOT = Symbol("slot");
class Bare {}
class Base {
  #n;
  constructor(n) {
    this.#n = n;
  }
  toString() {
    return `${this.#n}`;
  }
}
class Quiet extends Base {
  toString() {
    return "quiet";
  }
}
class Loud extends Base {
  toString() {
    return `${super.toString()}!`;
  }
}
class Twofold extends Base {
  #n = ticks++;
  peek() {
    return this.#n;
  }
}
class Store extends EventTarget {
  constructor(public n) {
    super();
  }
}

testCases(test, [
  ...told(
    "the steady fields beside a time stamp",
    maker("toJSON() { return { at: tick(), deep: [this.#n, tick()] }; }", KEY),
    1,
    2,
  ),
  differ(
    "steady fields beside a time stamp reveal no instance",
    pair(maker("toJSON() { return { at: tick() + this.#n, one: 1 }; }"), 1, 1),
  ),
  differ(
    "a text that has lost its object",
    pair(maker("toString() { return `Box(${this.#n})`; }"), { a: 1 }, { a: 2 }),
  ),
  ...told(
    "a getter with a symbol for a key",
    maker("get [Symbol.for('n')]() { return this.#n; }", KEY),
    1,
    2,
  ),
  ...told(
    "a getter whose promise rejects",
    maker(`${N} get body() { return Promise.reject(this.#n); }`),
    1,
    2,
  ),
  ...told(
    "a getter that counts its reads",
    maker("#reads = 0; get n() { this.#reads++; return this.#n; }", KEY),
    1,
    2,
  ),
  ...Object.entries(UNSTEADY).flatMap(([name, view]) => [
    ...told(`${name} proves nothing beside a steady getter`, maker(view + N), 1, 2),
    differ(`${name} alone leaves identity`, pair(maker(view), 1, 1)),
  ]),
  ...told(
    "a getter that fills a visible cache",
    maker("get n() { return (this.cache ??= this.#n); }", KEY),
    1,
    2,
  ),
  ...told(
    "a #getter",
    maker("get #shown() { return this.#n; } toJSON() { return this.#shown; }"),
    1,
    2,
  ),
  ...told(
    "a getter that destructures",
    maker("get n() { const { m } = this; return m; } get m() { return this.#n; }", KEY),
    1,
    2,
  ),
  ...told("toJSON that throws beside a getter", maker(`${N} toJSON() { throw this.#n; }`), 1, 2),
  ...told(
    "an endless iteration with a size",
    maker("size = 2; *[Symbol.iterator]() { for (;;) yield this.#n; }"),
    1,
    2,
  ),
  same(
    "an endless iteration with no size",
    pair(maker("*[Symbol.iterator]() { for (;;) yield this.#n; }", KEY), 1, 1),
  ),
  differ(
    "a getter that reaches no hidden state is no view",
    pair(maker("get kind() { return 1; }"), 1, 2),
  ),
  differ(
    "a text of only a field's length",
    pair(maker("toString() { return `${this.#n.length}`; }"), "a", "b"),
  ),
  ...told("a slot set from outside", (n) => hidden(new Slotted(), SLOT, n), 1, 2),
  ...told(
    "an own getter that is not enumerable",
    (n) => Object.defineProperty(new Slotted(), "m", { get: () => n }),
    1,
    2,
  ),
  same("a slot that no view reads, on one side", () => [
    hidden(new Slotted(), "cache", 1),
    new Slotted(),
  ]),
  differ(
    "a slot and nothing else",
    pair((n) => hidden(new Bare(), "n", n), 1, 2),
  ),
  ...told("a text through super", (n) => new Loud(n), 1, 2),
  differ(
    "an override that hides the field",
    pair((n) => new Quiet(n), 1, 2),
  ),
  differ(
    "a subclass's own #field of the same name",
    pair((n) => new Twofold(n), 1, 1),
  ),
  differ(
    "a native object with keys and no view",
    twice(() =>
      Object.assign(new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)), { n: 1 }),
    ),
  ),
  ...told("a subclass of EventTarget", (n) => new Store(n), 1, 2),
  ...told(
    "nested collections of entries",
    (n) => range(20).reduce((inner) => pairs(inner), n),
    1,
    2,
  ),
]);
const pairs = maker("size = 1; *[Symbol.iterator]() { yield ['key', this.#n]; }");

test("a view that would count up or take from the subject is never run", (t) => {
  const takers = [
    "get next() { return this.#n.shift(); }",
    "get next() { return ++this.#made; }",
    "size = 2; *[Symbol.iterator]() { for (;;) yield this.#n.pop(); }",
  ];
  for (const taker of takers) {
    const make = maker(`#made = 0; ${N} ${taker} made() { return this.#made; }`);
    const subject = make([1, 2]);
    t.true(areEqual(subject, make([1, 2])));
    t.deepEqual([subject.n, subject.made()], [[1, 2], 0]);
  }
});

test("an iteration goes no further than the size", (t) => {
  const make = maker(
    "length = 2; *[Symbol.iterator]() { yield this.#n; yield 0; throw new Error(); }",
  );
  checkVerdicts(t, equal(make(1)), { passes: [make(1)], fails: [make(2)] });
});

test("a getter that throws leaves the verdict open only if no other view reads its field", (t) => {
  const alone = maker("get n() { throw new Error(this.#n); }", KEY);
  t.is(areEqual(alone(1), alone(1)), undefined);
  const beside = maker(`${N} get sum() { throw new Error(this.#n); }`, KEY);
  checkVerdicts(t, equal(beside(1)), { passes: [beside(1)], fails: [beside(2)] });
});

test("a proxy through which a #field cannot be read cannot be judged", (t) => {
  const make = maker(N, KEY);
  t.is(areEqual(new Proxy(make(1), {}), make(1)), undefined);
});

test("an option reaches the getters, and no text gainsays it", (t) => {
  const make = maker(`${N} toString() { return "n=" + this.#n; }`, KEY);
  t.true(areEqual(make(1), make(1.05), { tolerance: 0.1 }));
  t.true(areEqual(new Set([make(1), {}]), new Set([{}, make(2)]), { ignoreKeys: ["n"] }));
  t.false(areEqual(make(1), make(2), { tolerance: 0.1 }));
});

test("under ignoreClass a text counts between two classes, and stands for no literal", (t) => {
  const [first, second] = [1, 2].map(() => maker("toString() { return `${this.#n}`; }"));
  const matcher = equal(second(1), { ignoreClass: true });
  checkVerdicts(t, matcher, { passes: [first(1)], fails: [first(2), {}] });
});

test("instances with views are paired in near-linear time, beside an unsteady view too", (t) => {
  const make = maker(`${N} ${UNSTEADY["a counter"]}`);
  const before = ticks;
  t.true(outcome(containExactlyInAnyOrder(range(500, make)), range(500, make).reverse()));
  t.true(ticks - before < 500 * 20);
});

test("equals() decides nothing, and the message says when it disagrees", (t) => {
  class Row {
    constructor(
      public id,
      public name,
    ) {}
    equals(other) {
      return other.id === this.id;
    }
  }
  const note =
    /note: Row's equals\(\) says true, but may see only an id; defineType says what counts$/;
  t.regex(plainMessage(t, [new Row(1, "a")], equal([new Row(1, "b")])), note);
  t.notRegex(plainMessage(t, [new Row(1, "a")], equal([new Row(2, "a")])), note);
});

test("an instance's own text is escaped and cut, and printing never throws", (t) => {
  const text = maker("toString() { return this.#n(); }");
  t.is(print(text(() => "a\n\x1b[31m")), String.raw`Thing(a\n\u001b[31m)`);
  t.true(print(text(() => "x".repeat(1e6))).length < 130);
  t.is(print(text(() => t.context.missing.key)), "Thing {}");
  t.is(print(text(() => "[object Thing]")), "Thing {}");
});

test("comparing leaves no key on a mock that keeps what it is asked for", (t) => {
  const mock = () => new Proxy({}, { get: (target, key) => (target[key] ??= () => undefined) });
  const [first, second] = [mock(), mock()];
  plainMessage(t, { first, n: 1 }, equal({ first: second, n: 2 }));
  plainMessage(t, first, equal([second]));
  t.deepEqual([first, second].flatMap(Reflect.ownKeys), []);
});

test("printing leaves a visible cache as empty as it was", (t) => {
  class Span {
    text = undefined;
    toString() {
      this.wasPrinted = true;
      return (this.text ??= "1 to 2");
    }
  }
  const span = new Span();
  t.is(print(span), "Span(1 to 2)");
  t.true(areEqual(span, new Span()));
});

test("a pattern of a subclass of Array counts what that hides", (t) => {
  const Page = new Function(
    "return class extends Array { #total; with(total) { this.#total = total; return this; } get total() { return this.#total; } }",
  )();
  const page = (total) => ({ page: Page.of(1).with(total) });
  checkVerdicts(t, matchFields(page(1)), { passes: [page(1)], fails: [page(2)] });
});
