import { bare, Cat, differ, foreign, hidden, same, told } from "./fixtures.js";

/** Code that makes a value from the number n, 1 or 2. */
const BUILT_INS = [
  "{ n }",
  "[n]",
  "[, n]",
  "new Date(n)",
  "new RegExp(n)",
  "new Set([{ n }])",
  "new Map([[{ n }, 1]])",
  "new Map([[1, n]])",
  "Object(n)",
  "Object(String(n))",
  "Object(n > 1)",
  "Object(BigInt(n))",
  "Object(Symbol.for(n))",
  "new Error(n)",
  "new TypeError(n)",
  "new Error('x', { cause: [n] })",
  "new AggregateError([n])",
  "Int16Array.of(n)",
  "BigInt64Array.of(BigInt(n))",
  "Uint8Array.of(n).buffer",
  "new SharedArrayBuffer(n)",
  "new DataView(Uint8Array.of(n).buffer)",
  "(function () { return arguments; })(n)",
  "Object.assign(Object.create(null), { n })",
  "new Intl.Locale(n > 1 ? 'de' : 'en')",
];
const here = (code, n) => new Function("n", `return (${code})`)(n);
const abroad = (code, n) => foreign(`(n) => (${code})`)(n);

export default [
  same("realm/object: a foreign plain object", () => [foreign("{ a: { b: 1 } }"), { a: { b: 1 } }]),
  same("realm/date: a foreign Date", () => [foreign("new Date(5)"), new Date(5)]),
  same("realm/map: a foreign Map", () => [
    foreign('new Map([["a", { b: 1 }]])'),
    new Map([["a", { b: 1 }]]),
  ]),
  same("realm/set: a foreign Set", () => [foreign("new Set([1, 2])"), new Set([1, 2])]),
  same("realm/typed: a foreign typed array", () => [
    foreign("Uint8Array.of(1, 2)"),
    Uint8Array.of(1, 2),
  ]),
  same("realm/boxed: a foreign box", () => [foreign("new Number(1)"), new Number(1)]),
  differ("realm/error-message: foreign errors still compare by message", () => [
    foreign('new Error("x")'),
    new Error("y"),
  ]),
  differ("realm/map-values: foreign maps still compare by content", () => [
    foreign('new Map([["a", 1]])'),
    new Map([["a", 2]]),
  ]),
  differ("realm/both-foreign-errors: instanceof fails on both sides", () =>
    foreign('[new Error("x"), new Error("y")]'),
  ),
  differ("realm/both-foreign-sets: instanceof fails on both sides", () =>
    foreign("[new Set([1]), new Set([2])]"),
  ),
  differ("realm/user-class: the exception covers built-ins only", () => [
    foreign('new (class Cat { name = "x" })()'),
    new Cat("x"),
  ]),

  ...BUILT_INS.flatMap((code) => [
    same(`realm/${code}: equals its local twin`, () => [abroad(code, 1), here(code, 1)]),
    differ(`realm/${code}: still has content`, () => [abroad(code, 1), here(code, 2)]),
    ...told(`realm/${code}: from two other realms`, (n) => abroad(code, n), 1, 2),
  ]),
  same("realm/empty: a foreign empty object", () => [foreign("{}"), {}]),
  differ("realm/error-type: the type counts, whatever the name", () => [
    hidden(foreign("new TypeError()"), "name", "Error"),
    new Error(),
  ]),
  differ("realm/typed-type: the element type counts", () => [
    foreign("new Int8Array(1)"),
    new Uint8Array(1),
  ]),
  differ("realm/subclass: a foreign subclass named Map is not Map", () => [
    foreign("new (class Map extends globalThis.Map {})()"),
    new Map(),
  ]),
  differ("realm/null-proto: a dictionary is not a foreign literal", () => [
    foreign("{}"),
    bare({}),
  ]),
  ...["Promise.resolve()", "new WeakMap()", "[].values()"].map((code) =>
    differ(`realm/${code}: only identity is equal`, () => foreign(`[${code}, ${code}]`)),
  ),
];
