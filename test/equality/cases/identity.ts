import { Cat, differ, Dog, pair, same, shared, TAG, twice } from "./fixtures.js";

function* count(n) {
  for (let i = 0; i < n; i++) yield i;
}

class Page {
  constructor(items, cursor) {
    this.items = items;
    this.cursor = cursor;
  }
  *[Symbol.iterator]() {
    yield* this.items;
  }
}

class TaggedList {
  constructor(tag) {
    this[TAG] = tag;
  }
  *[Symbol.iterator]() {}
}

class SelfYielding {
  constructor(n) {
    this.n = n;
  }
  *[Symbol.iterator]() {
    yield this;
  }
}

export default [
  differ(
    "identity/functions: same text, two functions",
    twice(() => () => 1),
  ),
  same(
    "identity/function-shared: one function",
    shared(() => () => 1),
  ),
  differ(
    "identity/promise-twins: two promises are never equal",
    twice(() => Promise.resolve(1)),
  ),
  differ(
    "identity/weakmap: content cannot be inspected",
    pair((v) => new WeakMap([[Cat, v]]), 1, 2),
  ),
  differ(
    "identity/weakset: content cannot be inspected",
    pair((k) => new WeakSet([k]), Cat, Dog),
  ),
  same(
    "identity/weakmap-shared: one WeakMap",
    shared(() => new WeakMap()),
  ),
  differ(
    "identity/generator-twins: comparing would use them up",
    twice(() => count(2)),
  ),
  same(
    "identity/generator-shared: one generator",
    shared(() => count(2)),
  ),
  differ(
    "identity/map-iterators: iterators over different maps",
    pair((k) => new Map([[k, 0]]).keys(), "a", "b"),
  ),
  differ(
    "iterable/other-field: fields count besides the items",
    pair((c) => new Page([1], c), "p1", "p2"),
  ),
  differ(
    "iterable/symbol-field: symbol fields count too",
    pair((t) => new TaggedList(t), 1, 2),
  ),
  same(
    "iterable/yields-itself: an iterable that yields itself",
    twice(() => new SelfYielding(1)),
  ),
];
