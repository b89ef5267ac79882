import { bare, Cat, differ, Dog, hidden, pair, same, TAG, twice, withProps } from "./fixtures.js";

// Built from text, since a rest parameter would be an array.
const argumentsOf = new Function("return arguments");

class Deadline extends Date {}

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
];
