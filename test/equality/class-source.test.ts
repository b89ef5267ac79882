import test from "ava";
import { hidden } from "./cases/fixtures.js";
import { areEqual } from "./outcome.js";
import { check, checkTold, maker } from "./twins.js";

// How the spelling of a class decides what it hides. The verdicts are model-labelled.

const PRIVATE = "#n; constructor(n) { this.#n = n; }";
const STORED = "constructor(n) { put(this, store, n); }";
const text = (code) => `toString() { return '' + ${code}; }`;
const within = (scope, source) => `(() => { ${scope}; return ${source}; })()`;

const SEEN = {
  "a getter that counts something else": `class { k = 1; ${PRIVATE} get n() { let i = 0; return this.#n + i++; } }`,
  "a getter that compares": `class { k = 1; ${PRIVATE} get n() { return this.#n >= 2; } }`,
  "a helper in a namespace": within(
    "lib.getFrom = get",
    `class { ${STORED} ${text("lib.getFrom(this, store)")} }`,
  ),
  "a helper that takes the store first": within(
    "lib.get = (s, o) => s.get(o)",
    `class { ${STORED} ${text("lib.get(store, this)")} }`,
  ),
  "a compiler's alias": `class { constructor(n) { var _this = keep(0) || this; store.set(_this, n); } ${text("store.get(this)")} }`,
  "a spaced call": `class { k = 1; constructor(n) { this.fill(n); } fill(n) { store.set( this , n); } get n() { return read(this); } }`,
  "a method that also passes itself on": within(
    "lib.settle = keep",
    `class { constructor(n) { this.fill(n); } fill(n) { keep(this); lib.settle(this); store.set(this, n); } ${text("store.get(this)")} }`,
  ),
  "an iteration that only passes itself on": `class { size = 1; ${STORED} *[Symbol.iterator]() { yield read(this); } }`,
  "a slot with the name of an error's field": `class { k = 1; constructor(n) { Reflect.defineProperty([this][0], 'stack', { value: n }); } get n() { return this.stack; } }`,
  "a slot with the name of an array's": `class { k = 1; constructor(n) { Reflect.defineProperty([this][0], 'length', { value: n }); } get n() { return this.length; } }`,
  "a slot of an array": `class extends Array { constructor(n) { super(); Reflect.defineProperty([this][0], 'held', { value: n }); } get n() { return this.held; } }`,
  "the rest of a text that has lost an object": `class { k = 1; ${PRIVATE} ${text("{} + this.#n")} }`,
  "a text that has lost an object on one side": `class { k = 1; ${PRIVATE} ${text("(this.#n > 1 ? {} : 0)")} }`,
  "a new record with a cycle": `class { k = 1; ${PRIVATE} get ring() { const ring = { n: this.#n }; ring.next = ring; return ring; } }`,
  "a getter beside a method that binds itself": `class { ${PRIVATE} get n() { return this.#n; } get run() { Object.defineProperty(this, 'run', { value: keep.bind(this) }); return this.run; } }`,
  ...Object.fromEntries(
    Object.entries({ Map: "", Set: "", Date: "0" }).map(([base, argument]) => [
      `a slot of a ${base}`,
      `class extends ${base} { constructor(n) { super(${argument}); Reflect.defineProperty([this][0], 'held', { value: n }); } get n() { return this.held; } }`,
    ]),
  ),
  "a text over Babel's loose #field": within(
    "const _n = '__private_0_n'",
    `class { constructor(n) { Object.defineProperty(this, _n, { value: n }); } ${text("keep(this, _n)[_n]")} }`,
  ),
  "a base's text, beside a key": `class extends class { k = 1; ${PRIVATE} ${text("this.#n")} } {}`,
  "a #field that starts from a static one": `class A { static #first = 0; #n = A.#first; constructor(n) { this.#n += n; } ${text("this.#n")} }`,
  "a getter of a Date":
    "class extends Date { #n; constructor(n) { super(0); this.#n = n; } get n() { return this.#n; } }",
  "the steady field beside one that is null at times": `class { k = 1; #idle; ${PRIVATE} get state() { return { n: this.#n, pending: (this.#idle = !this.#idle) ? null : {} }; } }`,
  "the steady field beside keys that come and go": `class { k = 1; ${PRIVATE} get log() { const t = ticks++; return { n: this.#n, ['a' + t]: 0, ...(t % 2 && { ['b' + t]: 0 }) }; } }`,
  ...Object.fromEntries(
    Object.entries({
      "a getter": "class { get n() { return read(this); } }",
      "a text": `class { ${text("read(this)")} }`,
      "an error's getter": "class extends Error { get n() { return read(this); } }",
      "a Map's getter": "class extends Map { get n() { return read(this); } }",
    }).map(([title, source]) => [
      `${title}, over what a factory stores`,
      within(
        `const A = ${source}`,
        "function (n) { const a = new A(); store.set(a, n); return a; }",
      ),
    ]),
  ),
};

for (const [title, source] of Object.entries(SEEN)) {
  test(`hidden state is seen through ${title}`, (t) => checkTold(t, source));
}

const passedTo = (callee) =>
  within(
    `const ${callee.includes(".") ? callee.replace(/\.(.*)/, " = { $1: keep }") : `${callee} = keep`}`,
    `class { constructor() { ${callee}(this); } }`,
  );

const SEALED = {
  "its class's name": `class { ${PRIVATE} ${text("this.constructor.name")} }`,
  "its class": `class { ${PRIVATE} ${text("typeof this.constructor")} }`,
  "its tag": `class { ${PRIVATE} get [Symbol.toStringTag]() { return this.#n && 'A'; } }`,
  "a text that has lost its object": `class { ${PRIVATE} ${text("Object.assign({}, [this.#n])")} }`,
  "nothing of what a compiler's alias stores":
    "function A(n) { var _this = keep(0) || this; store.set(_this, n); }",
  "nothing of a native base": "class extends Intl.Segmenter {}",
  "only the subclass of a native base": `class extends Intl.Segmenter { ${text("typeof keep(this)")} }`,
  "nothing of what a base's result stores":
    "function A(n) { var self = keep.call(this) || this; store.set(self, n); }",
  "another object's field with the name of an alias": within(
    "lib.me = { n: 0 }",
    "class { constructor(n) { Object.defineProperty(this, 'n', { value: n }); } toString() { const me = this; return '' + lib.me.n; } }",
  ),
  "a base's #field of the same name": `class extends class { #n = 0; ${text("this.#n")} } { #n = 1; }`,
  "a part of a slot": `class { constructor(n) { Object.defineProperty(this, 'held', { value: { a: 0, n } }); } ${text("this.held.a")} }`,
  "a part of what a helper gives": `class { ${STORED} toString() { const { a } = get(this, store); return '' + a; } }`,
  "another store of one module": within(
    "const all = { store, other }",
    `class { constructor(n) { put(this, all.store, n); } ${text("get(this, all.other)")} }`,
  ),
  "the #field whose initialiser stores more": `class { #n = { held: !store.set(this, 1) }; ${text("this.#n.toLocaleString().length")} }`,
  "nothing, in a function with a branch": "function A(n) { if (n) { store.set(this, n); } }",
  "nothing of a compiled #field beside another slot":
    "class { constructor(n) { for (const key of ['__private_0_n', 'more']) Reflect.defineProperty([this][0], key, { value: n }); } }",
  ...Object.fromEntries(
    ["motif", "ifNew", "MyObject.keep", "audit.callback", "my_publicField"].map((callee) => [
      `nothing of what ${callee} keeps`,
      passedTo(callee),
    ]),
  ),
  "nothing of a store that is no brand": within(
    "const _brandName = store",
    "class { constructor(n) { _brandName.set(this, n); } }",
  ),
};

for (const [title, source] of Object.entries(SEALED)) {
  test(`identity remains where views show ${title}`, (t) => {
    const make = maker(source);
    check(t, "twins", () => [make(1), make(1)], false);
  });
}

const COMPILERS_HELPERS = `_classCallCheck _class_call_check _callSuper _call_super
  _possibleConstructorReturn _possible_constructor_return _assertThisInitialized
  _assert_this_initialized __publicField _defineProperty _define_property __runInitializers`;

test("these keep no state", (t) => {
  for (const source of [
    ...COMPILERS_HELPERS.split(/\s+/).map((callee) => passedTo(callee)),
    ...["_A_instances", "_A_brand2"].map((brand) =>
      within(`const ${brand} = new WeakSet()`, `class { constructor() { ${brand}.add(this); } }`),
    ),
    "class { constructor(n) { lib.is = n === (this); } }",
    "class { constructor() { for (const one of [0, this, 1]) void one; } }",
    "class { constructor(n) { const isSelf = n === this; keep(isSelf); } }",
    "class { static mark() { store.set(this, 1); } }",
    "class { constructor(_thisArg, my_this) { keep(_thisArg); keep(my_this); } }",
    "class { constructor(me) { lib.me = this; keep(me); } }",
    "class { constructor(n) { Object.is(n, this); keep(n); } }",
    "class { constructor(n) { const kind = this.kind; keep(kind); } }",
    "class { constructor(n) { keep(this instanceof Object); keep(n === this); } }",
  ]) {
    const make = maker(source);
    check(t, source, () => [make(), make()], true);
  }
});

const ID = "get id() { return idOf(this); }";

test("a getter that only passes its instance on is no view where all state is visible", (t) => {
  for (const source of [
    `class { k = 1; [Symbol.for('a')] = 1; ${ID} }`,
    `class extends Error { k = 1; constructor() { super('a'); } ${ID} }`,
    `class extends Array { ${ID} }`,
    `class extends Map { ${text("idOf(this)")} }`,
    "class { k = 1; #n; get [Symbol.for('internals')]() { return idOf(this); } }",
  ]) {
    const make = maker(source);
    check(t, source, () => [make(), make()], true);
  }
});

test("an own getter that is not enumerable is a view only under a name", (t) => {
  const make = maker("class { k = 1; }");
  const pairWith = (key) => () =>
    [1, 2].map((n) => Object.defineProperty(make(), key, { get: () => n }));
  check(t, "a name", pairWith("n"), false);
  check(t, "an ignored name", pairWith("n"), true, { ignoreKeys: ["n"] });
  check(t, "a symbol", pairWith(Symbol.for("internals")), true);
});

test("a method that binds itself on first use is left unbound", (t) => {
  const make = maker(
    "class { k = 1; get run() { Object.defineProperty(this, 'run', { value: keep.bind(this) }); return this.run; } }",
  );
  const pair = [1, 1].map((n) => hidden(make(), "held", n));
  t.true(areEqual(...pair));
  t.deepEqual(pair.map(Reflect.ownKeys), [
    ["k", "held"],
    ["k", "held"],
  ]);
});

test("no view that hands out the next of something is run", (t) => {
  for (const next of ["this.#n += 1", "this.#n -= 1", "this.#n--", "--this.#n"]) {
    const make = maker(
      `class { k = 1; ${PRIVATE} get next() { return ${next}; } peek() { return this.#n; } }`,
    );
    const subject = make(1);
    t.true(areEqual(subject, make(1)));
    t.is(subject.peek(), 1, next);
  }
});

test("under ignoreClass, getters stand as fields only for a #field, a store or no key at all", (t) => {
  const ONE = "get one() { return 1; }";
  const literals = [
    [`class { ${ONE} }`, { one: 1 }],
    [`class extends class { #n; } { k = 1; ${ONE} }`, { k: 1, one: 1 }],
    [
      `class { k = 1; ${STORED} get n() { return get(this, store); } get id() { return keep(this) && 1; } }`,
      { k: 1, n: 2, id: 1 },
    ],
    [
      "class { k = 1; constructor(n) { Object.defineProperty(this, 'held', { value: n }); } get n() { return this.held; } }",
      { k: 1 },
    ],
  ];
  for (const [source, literal] of literals) {
    check(t, source, () => [maker(source)(2), literal], true, { ignoreClass: true });
  }
});
