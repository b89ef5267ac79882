import { Cat, differ, foreign, same } from "./fixtures.js";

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
];
