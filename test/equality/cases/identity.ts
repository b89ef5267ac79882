import { Cat, differ, Dog, pair, same, shared, TAG, told, twice, withProps } from "./fixtures.js";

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

class Cursor {
  position = 0;
  next() {
    return { value: this.position++ };
  }
  [Symbol.iterator]() {
    return this;
  }
}
class Feed {
  position = 0;
  async next() {
    return { value: this.position++ };
  }
  [Symbol.asyncIterator]() {
    return this;
  }
}
class Link {
  constructor(next) {
    this.next = next;
  }
  *[Symbol.iterator]() {}
}
class Wizard {
  constructor(step) {
    this.step = step;
  }
  next() {}
}
class Pager extends Wizard {
  *[Symbol.iterator]() {}
}
const BY_IDENTITY = {
  "array iterator": () => [1].values(),
  "typed array iterator": () => Uint8Array.of(1).entries(),
  "string iterator": () => "a"[Symbol.iterator](),
  "Set iterator": () => new Set([1]).values(),
  "Map iterator": () => new Map([[1, 1]]).entries(),
  "match iterator": () => "a".matchAll(/a/g),
  "params iterator": () => new URLSearchParams("a=1").keys(),
  "Headers iterator": () => new Headers({ a: "1" }).keys(),
  "segment iterator": () => new Intl.Segmenter().segment("a")[Symbol.iterator](),
  "async generator": async function* () {},
  "iterator class": () => new Cursor(),
  "async iterator class": () => new Feed(),
  "labelled generator": () => withProps(count(1), { label: "a" }),
  "labelled promise": () => withProps(Promise.resolve(), { label: "a" }),
  "labelled WeakMap": () => withProps(new WeakMap(), { label: "a" }),
  "labelled WeakSet": () => withProps(new WeakSet(), { label: "a" }),
  "labelled WeakRef": () => withProps(new WeakRef(Cat), { label: "a" }),
  "labelled FinalizationRegistry": () => withProps(new FinalizationRegistry(count), { label: "a" }),
  "bound function": () => count.bind(null),
  class: () => class {},
};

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

  ...Object.entries(BY_IDENTITY).flatMap(([name, make]) => [
    differ(`identity/${name}: two are never equal`, twice(make)),
    same(`identity/${name}: one equals itself`, shared(make)),
  ]),
  differ("identity/vs-empty: a promise is not an empty object", () => [Promise.resolve(), {}]),
  ...told("iterable/next-field: a next field makes no iterator", (next) => new Link(next), 1, 2),
  ...told("iterable/next-method: nor does a next method alone", (step) => new Wizard(step), 1, 2),
  ...told(
    "iterable/next-and-iterable: nor one beside another iterator",
    (step) => new Pager(step),
    1,
    2,
  ),
];
