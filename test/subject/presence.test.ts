import { runInNewContext } from "node:vm";
import test from "ava";
import * as library from "../../src/index.js";
import { beFrozen, beInstanceOf, beOfType, that } from "../../src/index.js";
import { failureOf } from "../support/failures.js";
import { fails, isMistake, passes, verdictOf } from "./support/verdicts.js";

const FALSY = [false, 0, -0, 0n, NaN, ""];
const TRUTHY = [true, 1, "0", [], {}];
const PASSING = {
  Some: [...FALSY, ...TRUTHY],
  None: [null, undefined],
  Null: [null],
  Undefined: [undefined],
  Defined: [null, ...FALSY, ...TRUTHY],
  Truthy: TRUTHY,
  Falsy: [null, undefined, ...FALSY],
};

for (const [name, passing] of Object.entries(PASSING)) {
  test(`be${name} judges every value, in both polarities`, (t) => {
    for (const value of [null, undefined, ...FALSY, ...TRUTHY]) {
      const expected = passing.includes(value);
      const [holds, breaks] = expected ? ["", "Not"] : ["Not", ""];
      t.is(verdictOf(library[`be${name}`](), value), expected);
      t.is(that(value)[`should${holds}Be${name}`]().value, value);
      failureOf(t, () => that(value)[`should${breaks}Be${name}`]());
    }
  });
}

test("the messages about presence", (t) => {
  const [found, count] = [undefined, 0];
  fails(
    t,
    () => that(found).shouldBeSome(),
    "found should not be null or undefined",
    "  but was: undefined",
  );
  fails(
    t,
    () => that(count).shouldNotBeSome(),
    "count should be null or undefined",
    "  but was: 0",
  );
  fails(t, () => that(count).shouldBeNone(), "count should be null or undefined", "  but was: 0");
  fails(
    t,
    () => that(found).shouldNotBeNone(),
    "found should not be null or undefined",
    "  but was: undefined",
  );
  fails(t, () => that(found).shouldBeNull(), "found should be null", "  but was: undefined");
  fails(t, () => that(count).shouldBeUndefined(), "count should be undefined", "  but was: 0");
  fails(t, () => that(found).shouldBeDefined(), "found should be defined", "  but was: undefined");
  fails(t, () => that(count).shouldNotBeDefined(), "count should not be defined", "  but was: 0");
  fails(t, () => that(count).shouldBeTruthy(), "count should be truthy", "  but was: 0");
  fails(t, () => that(count).shouldNotBeFalsy(), "count should not be falsy", "  but was: 0");
});

test("beFrozen is shallow, and cannot judge a primitive", (t) => {
  const [open, frozen] = [Object.seal({ a: 1 }), Object.freeze({ a: {} })];
  passes(t, () => that(frozen).shouldBeFrozen());
  passes(t, () => that(open).shouldNotBeFrozen());
  fails(t, () => that(open).shouldBeFrozen(), "open should be frozen", "  but was: { a: 1 }");
  fails(
    t,
    () => that(frozen).shouldNotBeFrozen(),
    "frozen should not be frozen",
    "  but was: { a: {} }",
  );
  t.is(verdictOf(beFrozen(), 1), "cannot judge");
  t.is(verdictOf(beFrozen(), null), "cannot judge");
});

test("beOfType follows typeof, except that null is no object", (t) => {
  const samples = {
    string: "",
    number: NaN,
    bigint: 1n,
    boolean: false,
    symbol: Symbol(),
    undefined,
    object: [],
    function: Map,
  };
  for (const name of Object.keys(samples)) {
    for (const [type, value] of Object.entries(samples))
      t.is(verdictOf(beOfType(name), value), type === name);
    t.false(verdictOf(beOfType(name), null));
  }
  const id = "7";
  fails(
    t,
    () => that(id).shouldBeOfType("number"),
    "id should be of type number",
    '  but was: "7"',
  );
  fails(
    t,
    () => that(id).shouldNotBeOfType("string"),
    "id should not be of type string",
    '  but was: "7"',
  );
  isMistake(
    t,
    () => that(id).shouldNotBeOfType("array"),
    'The argument "name" must be one of string, number, bigint, boolean, symbol, undefined, object, function, but was "array"',
    RangeError,
  );
  isMistake(
    t,
    () => that(id).shouldNotBeOfType(String),
    'The argument "name" must be a string, but was [function String]',
  );
});

test("beInstanceOf takes subclasses, and built-ins of another realm", (t) => {
  class Even {
    static [Symbol.hasInstance] = (value) => value % 2 === 0;
  }
  const cases = [
    [new TypeError(), Error, true],
    [new Error(), TypeError, false],
    [runInNewContext("new TypeError()"), Error, true],
    [runInNewContext("new TypeError()"), TypeError, true],
    [runInNewContext("new TypeError()"), RangeError, false],
    [runInNewContext("() => {}"), Function, true],
    [runInNewContext("[]"), Array, true],
    [runInNewContext("new (class Map {})()"), Map, false],
    [Array.prototype, Array, false],
    [Object.create(null), Object, false],
    ["a", String, false],
    [null, Object, false],
    [2, Even, true],
  ];
  for (const [value, Class, expected] of cases)
    t.is(verdictOf(beInstanceOf(Class), value), expected);
});

test("the messages about classes", (t) => {
  const define = () =>
    class Point {
      x = 1;
    };
  const [Point, point] = [define(), new (define())()];
  fails(
    t,
    () => that(point).shouldBeInstanceOf(Map),
    "point should be an instance of Map",
    "  but was: Point { x: 1 }",
  );
  fails(
    t,
    () => that(point).shouldBeInstanceOf(Point),
    "point should be an instance of Point",
    "  but was: Point { x: 1 }",
    "  note: its class only has the same name",
  );
  fails(
    t,
    () => that(point).shouldNotBeInstanceOf(Object),
    "point should not be an instance of Object",
    "  but was: Point { x: 1 }",
  );
  isMistake(
    t,
    () => that(point).shouldNotBeInstanceOf(undefined),
    'The argument "expected" must be a class, but was undefined',
  );
  isMistake(
    t,
    () => that(point).shouldNotBeInstanceOf(define),
    'The argument "expected" must be a class, but was [function define]',
  );
  isMistake(t, () => that(point).shouldNotBeInstanceOf({ prototype: {} }), /must be a class/);
});
