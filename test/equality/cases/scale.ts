import { chain, diamond, differ, pair, range, same, twice } from "./fixtures.js";

function* count(n) {
  for (let i = 0; i < n; i++) yield i;
}

class Ticker {
  constructor(step) {
    this.step = step;
  }
  *[Symbol.iterator]() {
    for (let i = 0; ; i += this.step) yield i;
  }
}

export default [
  same(
    "scale/deep: 10,000 levels",
    twice(() => chain(10_000, 1)),
  ),
  same(
    "scale/diamond: 41 objects, 2^40 paths",
    twice(() => diamond(40)),
  ),
  same("scale/set-primitives: 100,000 numbers, reversed", () => [
    new Set(range(100_000)),
    new Set(range(100_000).reverse()),
  ]),
  same("scale/set-objects: 5,000 records, reversed", () => [
    new Set(range(5_000, (id) => ({ id }))),
    new Set(range(5_000, (id) => ({ id })).reverse()),
  ]),
  same(
    "scale/bytes: 5 MB of equal bytes",
    twice(() => new Uint8Array(5_000_000).fill(7)),
  ),
  differ(
    "scale/bytes-all: 50 kB, every byte differs",
    pair((b) => Buffer.alloc(50_000, b), 1, 2),
  ),
  differ(
    "scale/string-one-line: 1 MB on one line, the end differs",
    pair((c) => "ab".repeat(500_000) + c, "x", "y"),
  ),
  differ("scale/records-vs-empty: 10,000 records against none", () => [
    range(10_000, (id) => ({ id })),
    [],
  ]),
  same(
    "scale/endless-iterable: instances with equal fields whose iterator never ends",
    twice(() => new Ticker(1)),
  ),
  differ(
    "scale/endless-generators: two endless generators are two generators",
    twice(() => count(Infinity)),
  ),
];
