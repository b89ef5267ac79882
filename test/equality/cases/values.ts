import {
  bare,
  Cat,
  chain,
  differ,
  Dog,
  hidden,
  pair,
  range,
  same,
  TAG,
  told,
  twice,
  withProps,
} from "./fixtures.js";

// Built from text, since a rest parameter would be an array.
const argumentsOf = new Function("return arguments");

class Deadline extends Date {}

class Stack extends Array {}
const sparse = (length, entries) => withProps(new Array(length), entries);
const BOXED = [
  [1, 2],
  ["a", "b"],
  [true, false],
  [1n, 2n],
  [Symbol("a"), Symbol("a")],
];
const PRIMITIVES = [undefined, null, false, 0, 0n, "", NaN, "0", Symbol.for("")];

export default [
  same("primitive/nan: NaN equals NaN", () => [NaN, NaN]),
  differ("primitive/zero-sign: +0 is not -0", () => [0, -0]),
  differ("primitive/null-undefined: null is not undefined", () => [null, undefined]),
  differ("primitive/number-string: no coercion", () => [7, "7"]),
  same(
    "primitive/bigint: large bigints compare by value",
    twice(() => 2n ** 80n),
  ),
  differ(
    "primitive/symbols: two symbols with one description differ",
    twice(() => Symbol("s")),
  ),
  same(
    "primitive/registered-symbol: a registered symbol is one value",
    twice(() => Symbol.for("s")),
  ),
  differ("object/undefined-vs-missing: an undefined value is not a missing key", () => [
    { a: 1, b: undefined },
    { a: 1 },
  ]),
  differ("object/empty-vs-array: an object is not an array", () => [{}, []]),
  differ("object/array-like: an array-like is not an array", () => [{ 0: "x", length: 1 }, ["x"]]),
  same(
    "object/null-proto: two dictionaries with one content",
    twice(() => bare({ a: 1 })),
  ),
  differ("object/class-vs-literal: an instance is not a literal", () => [
    new Cat("x"),
    { name: "x" },
  ]),
  differ("object/two-classes: same fields, different classes", () => [new Cat("x"), new Dog("x")]),
  differ(
    "object/same-name-classes: two classes that share a name are two classes",
    twice(() => new (class Thing {})()),
  ),
  differ("object/inherited-vs-own: an inherited value is not an own value", () => [
    Object.create({ a: 1 }),
    { a: 1 },
  ]),
  same(
    "object/non-enumerable: non-enumerable keys are ignored",
    pair((v) => hidden({ a: 1 }, "cache", v), 1, 2),
  ),
  same("object/frozen: freezing is not content", () => [Object.freeze({ a: 1 }), { a: 1 }]),
  differ(
    "object/getter-values: own getters with different results",
    pair(
      (v) => ({
        get a() {
          return v;
        },
      }),
      1,
      2,
    ),
  ),
  same(
    "object/constructor-key: a data key named constructor is just data",
    twice(() => ({ constructor: { name: "crew" } })),
  ),
  differ(
    "object/length-key: a length key does not make a list",
    pair((unit) => ({ length: 0, unit }), "cm", "in"),
  ),
  differ("object/same-valueOf: valueOf does not decide equality", () => {
    const valueOf = () => 1;
    return [
      { n: 1, valueOf },
      { n: 2, valueOf },
    ];
  }),
  differ("object/equals-method: an equals method does not decide equality", () => {
    const equals = () => true;
    return [
      { n: 1, equals },
      { n: 2, equals },
    ];
  }),
  differ("object/toStringTag-class-values: a custom tag does not hide fields", () => {
    class T {
      constructor(n) {
        this.n = n;
      }
      get [Symbol.toStringTag]() {
        return "T";
      }
    }
    return [new T(1), new T(2)];
  }),
  differ("object/dom-like-keys: a record with nodeType and nodeName is still a record", () => {
    const isEqualNode = () => true;
    return [1, 2].map((n) => ({ nodeType: 1, nodeName: "P", isEqualNode, n }));
  }),
  same("object/then-key: a plain object with a then key is still a record", () => {
    const then = () => {};
    return [
      { then, n: 1 },
      { then, n: 1 },
    ];
  }),
  same(
    "symbol/same: same symbol key, same value",
    twice(() => ({ [TAG]: { a: 1 } })),
  ),
  differ(
    "symbol/same-description: keys are distinct symbols with one description",
    twice(() => ({ [Symbol("k")]: 1 })),
  ),
  same("symbol/order: symbol key order is irrelevant, even with one description", () => {
    const p = Symbol("k"),
      q = Symbol("k");
    return [
      { [p]: 1, [q]: 2 },
      { [q]: 2, [p]: 1 },
    ];
  }),
  differ(
    "symbol/on-array: symbol keys count on arrays",
    pair((v) => withProps([1], { [TAG]: v }), 1, 2),
  ),
  differ("array/order: order matters", () => [
    [1, 2],
    [2, 1],
  ]),
  differ("array/hole-vs-undefined: a hole is not undefined", () => [
    [1, , 3],
    [1, undefined, 3],
  ]),
  same(
    "array/holes: holes in the same places",
    twice(() => [1, , 3]),
  ),
  differ("array/extra-prop: own enumerable props count on arrays", () => [
    withProps([1], { total: 9 }),
    [1],
  ]),
  differ("array/match-result: a match result carries index, input and groups", () => [
    "ab".match(/b/),
    ["b"],
  ]),
  differ("array/arguments: arguments is not an array", () => [argumentsOf(1, 2), [1, 2]]),
  same(
    "array/two-arguments: two arguments objects",
    twice(() => argumentsOf(1, { a: 2 })),
  ),
  differ("boxed/string-vs-primitive: a box is not its primitive", () => [new String("a"), "a"]),
  same(
    "boxed/numbers: boxes with one value",
    twice(() => new Number(1)),
  ),
  differ("boxed/zero-sign: boxed zeros keep their sign", pair(Object, 0, -0)),
  same(
    "boxed/nan: boxed NaN equals boxed NaN",
    twice(() => new Number(NaN)),
  ),
  differ("boxed/bigints: boxed bigints have no keys but differ", pair(Object, 1n, 2n)),
  differ(
    "boxed/symbols: boxed symbols have no keys but differ",
    twice(() => Object(Symbol("s"))),
  ),
  differ("boxed/vs-empty: a box is not an empty object", () => [new Number(3), {}]),
  same(
    "date/same: one instant",
    twice(() => new Date(86400000)),
  ),
  same("date/invalid: two invalid dates are equal", () => [new Date(NaN), new Date("nonsense")]),
  differ("date/invalid-vs-valid: invalid is not the epoch", () => [new Date(NaN), new Date(0)]),
  differ("date/vs-number: a date is not its timestamp", () => [new Date(5), 5]),
  differ("date/subclass: a Date subclass is not Date", () => [new Deadline(0), new Date(0)]),
  same("regexp/same: same source and flags", () => [/a+/gi, new RegExp("a+", "ig")]),
  differ("regexp/flags: newer flags count too", () => [/a./s, /a./]),
  differ(
    "regexp/extra-prop: own props count on regexps",
    pair((label) => withProps(/a/, { label }), "x", "y"),
  ),

  ...PRIMITIVES.flatMap((first, at) =>
    PRIMITIVES.slice(at + 1).map((second, offset) =>
      differ(`primitive/empty ${at} and ${at + offset + 1}: no two are equal`, () => [
        first,
        second,
      ]),
    ),
  ),
  same("primitive/nan-bits: a NaN with other bits is still NaN", () => [
    NaN,
    new Float64Array(BigInt64Array.of(-1n).buffer)[0],
  ]),
  differ("primitive/neighbours: the next double is another number", () => [1, 1 + Number.EPSILON]),
  differ("primitive/normal-forms: strings are not normalised", () => ["\u00e9", "e\u0301"]),
  ...told("primitive/long-text: the end counts", (end) => "x".repeat(300) + end, "a", "b"),
  differ("object/vs-null: an object is not null", () => [{}, null]),
  same("object/key-order: keys are unordered", () => [
    { a: 1, b: 2, c: 3 },
    { a: 1, c: 3, b: 2 },
  ]),
  differ("object/other-key: as many keys, all undefined", () => [
    { a: 1, b: undefined },
    { a: 1, c: undefined },
  ]),
  differ("object/swapped-values: values belong to their keys", () => [
    { a: [1], b: [2] },
    { a: [2], b: [1] },
  ]),
  differ("object/null-proto-vs-literal: a dictionary is not a literal", () => [
    bare({ a: 1 }),
    { a: 1 },
  ]),
  same(
    "object/empty-dictionaries: nothing is hidden in them",
    twice(() => bare({})),
  ),
  same(
    "object/empty: two empty literals",
    twice(() => ({})),
  ),
  differ(
    "object/hidden-vs-visible: a non-enumerable key does not stand in for a visible one",
    () => [hidden({ b: 1 }, "a", 1), hidden({ a: 1 }, "b", 1)],
  ),
  same("object/getter-vs-data: a getter is its result", () => [
    {
      get a() {
        return 1;
      },
    },
    { a: 1 },
  ]),
  ...told(
    "object/proto-key: an own __proto__ key is data",
    (n) => JSON.parse(`{ "__proto__": { "n": ${n} } }`),
    1,
    2,
  ),
  ...told("object/instances: by their fields", (name) => new Cat(name), "x", "y"),
  ...told(
    "object/callee-key: a callee key makes no arguments object",
    (callee) => ({ callee }),
    1,
    2,
  ),
  ...told(
    "object/tagged: a literal with a tag and a key",
    (n) => hidden({ n }, Symbol.toStringTag, "Map"),
    1,
    2,
  ),
  differ("object/namespaces: Math and JSON show no key", () => [Math, JSON]),
  differ("object/namespace-vs-empty: Math is not an empty object", () => [Math, {}]),
  differ("symbol/missing: a symbol key on one side only", () => [
    { a: 1, [TAG]: undefined },
    { a: 1 },
  ]),
  same(
    "symbol/non-enumerable: hidden symbol keys are ignored",
    pair((v) => hidden({ a: 1 }, TAG, v), 1, 2),
  ),
  differ(
    "symbol/beside-names: string keys count beside symbols",
    pair((a) => ({ a, [TAG]: 1 }), 1, 2),
  ),

  differ("array/prefix: a longer list", () => [
    [1, 2],
    [1, 2, undefined],
  ]),
  differ("array/first: the first element counts", () => [
    [0, 2, 3],
    [1, 2, 3],
  ]),
  differ("array/trailing-hole: the length counts", () => [
    sparse(3, { 0: 1 }),
    sparse(2, { 0: 1 }),
  ]),
  differ("array/only-holes: holes are not nothing", () => [new Array(2), []]),
  differ("array/holes-vs-undefined: nor are they undefined", () => [
    new Array(2),
    [undefined, undefined],
  ]),
  differ("array/moved-hole: the place of a hole counts", () => [
    [undefined, ,],
    [, undefined],
  ]),
  differ("array/hole-and-key: a key does not fill a hole", () => [
    sparse(2, { 0: 1, x: undefined }),
    [1, undefined],
  ]),
  ...told("array/sparse: elements between holes", (n) => [1, , { n }], 1, 2),
  ...told("array/sparse-key: keys beside holes", (x) => sparse(3, { 1: 1, x }), 1, 2),
  ...told(
    "array/huge-sparse: the last of 2^32 - 1 places",
    (n) => sparse(2 ** 32 - 1, { [2 ** 32 - 2]: n }),
    1,
    2,
  ),
  ...told(
    "array/huge-sparse-place: one element, far out",
    (at) => sparse(2 ** 32 - 1, { [at]: 1 }),
    7,
    4e9,
  ),
  ...["-1", "01", "1.5", "4294967295"].flatMap((key) =>
    told(`array/key ${key}: not an index`, (v) => withProps([0, 0], { [key]: v }), 1, 2),
  ),
  ...told(
    "array/long-extra-prop: keys count on a long list too",
    (total) => withProps(range(2000), { total }),
    1,
    2,
  ),
  ...[6, 7, 8, 17].flatMap((depth) =>
    told(`object/depth ${depth}: the innermost value counts`, (leaf) => chain(depth, leaf), 1, 2),
  ),
  ...[16, 17, 128, 129].flatMap((length) =>
    told(
      `array/length ${length}: the last element counts`,
      (last) => [...range(length - 1), last],
      1,
      2,
    ),
  ),
  ...told("object/wide: the last of many keys counts", (last) => ({ ...range(200), last }), 1, 2),
  differ("array/false-prototype: a list that poses as a record", () => [
    Object.setPrototypeOf([], Object.prototype),
    {},
  ]),
  ...told("array/subclass: by its elements", (n) => Stack.of(n), 1, 2),
  same(
    "array/subclass-empty: nothing is hidden in it",
    twice(() => new Stack()),
  ),
  differ("array/subclass-vs-array: the class counts", () => [Stack.of(1), [1]]),
  differ("array/borrowed-prototype: inheriting makes no array", () => [
    Object.create(Array.prototype),
    [],
  ]),
  differ("array/arguments-values: arguments compare by element", pair(argumentsOf, 1, 2)),
  differ("array/arguments-length: and by length", () => [
    withProps(argumentsOf(1), { length: 2 }),
    argumentsOf(1),
  ]),
  same("array/arguments-as-values: their elements are compared, not their JSON", () => [
    argumentsOf({ a: 1n, b: 2 }),
    argumentsOf({ b: 2, a: 1n }),
  ]),
  differ("array/arguments-vs-object: arguments is not a record", () => [argumentsOf(1), { 0: 1 }]),

  ...BOXED.flatMap(([x, y]) => [
    ...told(`boxed/${typeof x}: by its value`, Object, x, y),
    ...told(`boxed/${typeof x}: by its own fields`, (n) => withProps(Object(x), { n }), 1, 2),
    differ(`boxed/${typeof x}: is not its primitive`, () => [Object(x), x]),
    differ(
      `boxed/${typeof x}: an own valueOf cannot lie`,
      pair((v) => hidden(Object(v), "valueOf", () => x), x, y),
    ),
    differ(`boxed/${typeof x}: inheriting makes no box`, () => [
      Object.create(Object.getPrototypeOf(x)),
      Object(x),
    ]),
  ]),
  differ("boxed/two-types: 1 is not 1n", pair(Object, 1, 1n)),

  ...told("date/millisecond: by the instant", (time) => new Date(time), 1, 2),
  ...told(
    "date/extra-prop: own fields count",
    (zone) => withProps(new Date(0), { zone }),
    "a",
    "b",
  ),
  ...told("date/subclass: by the instant too", (time) => new Deadline(time), 1, 2),
  differ(
    "date/lying: an own getTime cannot lie",
    pair((time) => hidden(new Date(time), "getTime", () => 0), 1, 2),
  ),
  differ("date/borrowed-prototype: inheriting makes no date", () => [
    Object.create(Date.prototype),
    new Date(NaN),
  ]),
  differ("object/arguments-tag: a tag alone makes no arguments object", () => [
    hidden({ 0: "a" }, Symbol.toStringTag, "Arguments"),
    argumentsOf("a"),
  ]),
  same("object/callee-in-any-class: an own callee is a field like any other", () => [
    hidden({ a: 1 }, "callee", 1),
    { a: 1 },
  ]),
  differ("regexp/source: the pattern counts", () => [/a/, /b/]),
  ...told(
    "regexp/lastIndex: the position counts",
    (lastIndex) => withProps(/a/g, { lastIndex }),
    1,
    2,
  ),
  ...[..."dgimsuvy"].map((flag) =>
    differ(`regexp/flag ${flag}: counts`, () => [new RegExp("a", flag), /a/]),
  ),
  differ("regexp/borrowed-prototype: inheriting makes no RegExp", () => [
    Object.create(RegExp.prototype),
    new RegExp(""),
  ]),
];
