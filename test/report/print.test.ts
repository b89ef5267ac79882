import { inspect } from "node:util";
import test from "ava";
import { expect } from "expect";
import { beEmpty } from "../../src/index.js";
import { print } from "../../src/report/printing/print.js";
import { grouped } from "../../src/report/printing/words.js";
import {
  bare,
  bytes,
  Cat,
  chain,
  foreign,
  hidden,
  loop,
  range,
  revoked,
  TAG,
  withProps,
} from "../equality/cases/fixtures.js";
import { refuse, withThrowingGetter } from "./messages.js";

class Stack extends Array {}
class Pattern extends RegExp {}
class HttpError extends Error {}
class Money {
  #cents = 5;
  get cents() {
    return this.#cents;
  }
}
class Secretive extends Set {
  *[Symbol.iterator]() {}
}
const twice = { n: 1 };

for (const [value, text] of [
  [undefined, "undefined"],
  [null, "null"],
  [-0, "-0"],
  [NaN, "NaN"],
  [12n, "12n"],
  [Symbol("a\nb"), "Symbol(a\\nb)"],
  ['say "a\\b"', '"say \\"a\\\\b\\""'],
  ["é 日本 😀", '"é 日本 😀"'],
  ["\t\r\n\0\x1b[2J\x7f\x85", '"\\t\\r\\n\\u0000\\u001b[2J\\u007f\\u0085"'],
  [
    "\u00a0\u200b\u2028\u202e\u2066\ufeff\u3164\u2800",
    '"\\u00a0\\u200b\\u2028\\u202e\\u2066\\ufeff\\u3164\\u2800"',
  ],
  ["\ud800 \u{e0041} e\u0301", '"\\ud800 \\u{e0041} e\\u0301"'],
  ["a".repeat(2000), `"${"a".repeat(120)}"… (1,880 more characters)`],
  [{}, "{}"],
  [{ a: 1, "b c": [2], [TAG]: undefined }, '{ a: 1, "b c": [2], [Symbol(tag)]: undefined }'],
  [foreign("{ far: [1] }"), "{ far: [1] }"],
  [bare({}), "[null prototype] {}"],
  [Object.create({}), "[other prototype] {}"],
  [new Cat("x"), 'Cat { name: "x" }'],
  [Object.create(new Cat("x")), "Cat {}"],
  [new (class {})(), "(anonymous) {}"],
  [new Money(), "Money { cents: 5 }"],
  [[1, , undefined], "[1, <hole>, undefined]"],
  [withProps([1], { total: 9 }), "[1, total: 9]"],
  [Stack.of(1), "Stack [1]"],
  [new Array(2 ** 32 - 1), `[${"<hole>, ".repeat(15)}… 4,294,967,280 more]`],
  [new Set(), "Set {}"],
  [withProps(new Set([1, "a"]), { n: 1 }), 'Set { 1, "a" } { n: 1 }'],
  [new Secretive([1]), "Secretive { 1 }"],
  [new Map([[{ a: 1 }, [2]]]), "Map { { a: 1 } => [2] }"],
  [new Date(0), "Date(1970-01-01T00:00:00.000Z)"],
  [new Date(NaN), "Date(invalid)"],
  [/a/g, "/a/g"],
  [withProps(/a/g, { lastIndex: 1 }), "/a/g { lastIndex: 1 }"],
  [new Pattern("a"), "Pattern /a/"],
  [withProps(Object("ab"), { n: 1 }), 'new String("ab") { n: 1 }'],
  [new TypeError("x"), 'TypeError("x")'],
  [
    withProps(new HttpError("x", { cause: 1 }), { status: 404 }),
    'HttpError("x") { cause: 1, status: 404 }',
  ],
  [hidden(new Error("x"), "name", "Timeout"), 'Error("x") { name: "Timeout" }'],
  [Uint8Array.of(1, 2), "Uint8Array(2) [1, 2]"],
  [new DataView(bytes(7)), "DataView(1) [7]"],
  [new URL("https://example.com"), 'URL("https://example.com/")'],
  [new URLSearchParams("a=1&a=2"), 'URLSearchParams { "a" => "1", "a" => "2" }'],
  [new WeakMap(), "[WeakMap]"],
  [[].values(), "[Array Iterator]"],
  [Cat, "[function Cat]"],
  [new Function("return (n) =>\n  n > 1")(), "[function (n) => n > 1]"],
  [[beEmpty()], "[<should be empty>]"],
  [loop(1), "{ n: 1, self: [circular] }"],
  [[twice, twice], "[{ n: 1 }, { n: 1 }]"],
  [chain(100, 1), `${"{ next: ".repeat(6)}{ … 1 more }${" }".repeat(6)}`],
  [withThrowingGetter({ a: 1 }, "b"), "{ a: 1, b: [getter threw] }"],
  [[revoked()], "[[revoked proxy]]"],
  [new Proxy({}, { ownKeys: refuse }), "[unreadable object]"],
  [
    [inspect.custom, "toString", "toJSON", Symbol.toPrimitive].reduce(
      (owner, key) => hidden(owner, key, refuse),
      { hooks: 4 },
    ),
    "{ hooks: 4 }",
  ],
]) {
  test(`prints ${text}`, (t) => {
    t.is(print(value), text);
  });
}

test("printing reads only what it shows", (t) => {
  let reads = 0;
  const text = print(
    range(10_000, () => ({
      get n() {
        return reads++;
      },
    })),
  );
  t.regex(text, /^\[\{ n: 0 \}, .*, … 9,9\d\d more\]$/);
  t.true(reads < 20);
});

test("printing uses up no iterator", (t) => {
  const iterator = [1].values();
  print({ iterator });
  t.deepEqual([...iterator], [1]);
});

test("only the whole part of a number is grouped", (t) => {
  t.deepEqual([999, 1000, -1234567, 1234.5678, 0.1234].map(grouped), [
    "999",
    "1,000",
    "-1,234,567",
    "1,234.5678",
    "0.1234",
  ]);
});

test("another library's matcher prints as its users wrote it", (t) => {
  t.is(
    print([expect.objectContaining({ a: expect.any(Number) })]),
    "[ObjectContaining({ a: Any<Number> })]",
  );
});
