import { bare, Cat, differ, Dog, hidden, pair, same, told, twice, withProps } from "./fixtures.js";

class Registry extends Map {}

class Tags extends Set {}
/** Overrides every way to look inside. */
const secretive = (Collection) =>
  class extends Collection {
    has() {
      return true;
    }
    get() {
      return 0;
    }
    get size() {
      return 0;
    }
    *[Symbol.iterator]() {}
  };
const [SecretiveMap, SecretiveSet] = [secretive(Map), secretive(Set)];
/** Like the reactive collections of UI frameworks. */
const reactive = (target) =>
  new Proxy(target, {
    get: (inner, key) =>
      typeof inner[key] === "function" && key !== "constructor"
        ? inner[key].bind(inner)
        : inner[key],
  });
const setOf = (...members) => new Set(members);

export default [
  same("set/object-order: object members are unordered too", () => [
    new Set([{ a: 1 }, { a: 2 }]),
    new Set([{ a: 2 }, { a: 1 }]),
  ]),
  differ("set/subset: a subset is not equal", () => [new Set([1]), new Set()]),
  differ("set/twin-members: two twins cannot both match one member", () => [
    new Set([{ a: 1 }, { a: 1 }]),
    new Set([{ a: 1 }, { a: 2 }]),
  ]),
  same("set/twins-reordered: AAB is BAA", () => [
    new Set([[1], [1], [2]]),
    new Set([[2], [1], [1]]),
  ]),
  differ("set/inner-array-order: arrays inside a set stay ordered", () => [
    new Set([[1, 2]]),
    new Set([[2, 1]]),
  ]),
  differ("set/boxed-members: boxes are not primitives in a set", () => [
    new Set([1, 2]),
    new Set([Object(1), Object(1)]),
  ]),
  differ("set/member-undefined-key: strictness reaches members", () => [
    new Set([{ a: undefined }]),
    new Set([{}]),
  ]),
  same(
    "set/nan: NaN members",
    twice(() => new Set([NaN, 1])),
  ),
  same("set/zero: a Set stores -0 as +0", () => [new Set([-0]), new Set([0])]),
  same(
    "set/null-proto-members: dictionaries cannot be sorted as strings",
    twice(() => new Set([bare({ a: 1 }), bare({ a: 2 })])),
  ),
  differ(
    "set/extra-prop: own props count on sets",
    pair((label) => withProps(new Set([1]), { label }), "x", "y"),
  ),
  same("map/order: maps are unordered", () => [
    new Map([
      ["a", 1],
      ["b", 2],
    ]),
    new Map([
      ["b", 2],
      ["a", 1],
    ]),
  ]),
  differ("map/key-value-swapped: a key is not a value", () => [
    new Map([["in", "out"]]),
    new Map([["out", "in"]]),
  ]),
  same("map/object-keys: object keys match deeply", () => [
    new Map([
      [{ id: 1 }, "a"],
      [{ id: 2 }, "b"],
    ]),
    new Map([
      [{ id: 2 }, "b"],
      [{ id: 1 }, "a"],
    ]),
  ]),
  same(
    "map/twin-keys: twin keys in one order",
    twice(
      () =>
        new Map([
          [[], "a"],
          [[], "b"],
        ]),
    ),
  ),
  differ("map/twin-key-counts: entries match one-to-one", () => [
    new Map([
      [[], 1],
      [[], 1],
      [[], 2],
    ]),
    new Map([
      [[], 1],
      [[], 2],
      [[], 2],
    ]),
  ]),
  differ(
    "map/undefined-values: get() is undefined on both sides, the keys differ",
    pair((k) => new Map([[k, undefined]]), "a", "b"),
  ),
  differ(
    "map/key-types: keys are not coerced",
    pair((k) => new Map([[k, 0]]), 1, "1"),
  ),
  differ("map/vs-object: a map is not a record", () => [new Map([["a", 1]]), { a: 1 }]),
  differ("map/subclass: a Map subclass is not Map", () => [
    new Registry([["a", 1]]),
    new Map([["a", 1]]),
  ]),
  differ(
    "map/extra-prop: own props count on maps",
    pair((label) => withProps(new Map(), { label }), "x", "y"),
  ),

  same(
    "set/empty: two empty Sets",
    twice(() => new Set()),
  ),
  differ("set/vs-map: empty, but of two kinds", () => [new Set(), new Map()]),
  differ("set/vs-array: a Set is not a list", () => [setOf(1), [1]]),
  differ("set/other-primitive: as many members", () => [setOf(1, 2), setOf(1, 3)]),
  differ("set/further-object: one more twin", () => [setOf({}, {}), setOf({})]),
  differ("set/object-vs-primitive: as many members, of other types", () => [
    setOf(1, {}),
    setOf(1, 2),
  ]),
  differ("set/shared-member: a shared member does not hide the others", () => {
    const both = { n: 1 };
    return [setOf(both, { n: 1 }), setOf(both, { n: 2 })];
  }),
  ...told("set/nested: Sets of Sets", (n) => setOf(setOf(1, setOf(n)), setOf(1, setOf(3))), 1, 2),
  same(
    "set/same-surface: members that differ only further in, reordered",
    pair((ns) => new Set(ns.map((n) => ({ kind: "a", inner: { n } }))), [1, 2, 3], [3, 1, 2]),
  ),
  differ("set/same-surface-one-side: a surface that repeats on one side", () => [
    setOf([1, [1]], [1, [2]]),
    setOf([1, [1]], [2, [2]]),
  ]),
  same("set/key-order: members with their keys in another order", () => [
    setOf({ a: 1, b: 2 }, { a: 2, b: 1 }, 0),
    setOf(0, { b: 1, a: 2 }, { b: 2, a: 1 }),
  ]),
  same(
    "set/nan-bits: members with NaNs of other bits",
    pair(
      (bits) =>
        new Set(
          [1, 2].map((n) => ({ inner: [n, new Float64Array(BigInt64Array.of(bits).buffer)] })),
        ),
      -1n,
      -2n,
    ),
  ),
  same(
    "set/empty-bytes: members with no bytes",
    twice(() => setOf(new Uint8Array(), new ArrayBuffer(0))),
  ),
  ...told("set/functions: members by identity", (member) => setOf(member, [member]), Cat, Dog),
  ...told("set/subclass: by its members", (n) => new Tags([{ n }]), 1, 2),
  ...told("set/overrides: methods cannot hide members", (n) => new SecretiveSet([n]), 1, 2),
  differ(
    "set/own-overrides: nor can own methods",
    pair((n) => hidden(setOf(n), "has", () => true), 1, 2),
  ),
  differ("set/borrowed-prototype: inheriting makes no Set", () => [
    Object.create(Set.prototype),
    new Set(),
  ]),
  differ(
    "set/beside-field: a search does not hide a field",
    pair((n) => ({ a: { n }, set: setOf({}), z: { n } }), 1, 2),
  ),
  differ(
    "set/field-after-search: nor a field of the Set itself",
    pair((n) => withProps(setOf({}), { field: { n } }), 1, 2),
  ),
  same(
    "map/empty: two empty Maps",
    twice(() => new Map()),
  ),
  differ("map/further-entry: one more entry", () => [
    new Map([[1, 1]]),
    new Map([
      [1, 1],
      [2, undefined],
    ]),
  ]),
  differ("map/object-vs-primitive-key: as many entries", () => [
    new Map([[{}, 1]]),
    new Map([[1, 1]]),
  ]),
  differ("map/swapped-values: values belong to their keys", () => [
    new Map([
      [{ id: 1 }, "a"],
      [{ id: 2 }, "b"],
    ]),
    new Map([
      [{ id: 1 }, "b"],
      [{ id: 2 }, "a"],
    ]),
  ]),
  differ("map/swapped-objects: an object key is not a value", () => [
    new Map([[[1], [2]]]),
    new Map([[[2], [1]]]),
  ]),
  same("map/shared-key: a shared key may pair with its twin", () => {
    const key = {};
    return [
      new Map([
        [key, 1],
        [{}, 2],
      ]),
      new Map([
        [key, 2],
        [{}, 1],
      ]),
    ];
  }),
  ...told(
    "map/mixed-keys: the value of a primitive key, beside object keys",
    (n) =>
      new Map([
        [{}, 0],
        ["a", { n }],
        [NaN, 1],
      ]),
    1,
    2,
  ),
  ...told("map/zero-value: a value keeps its sign", (zero) => new Map([["a", zero]]), 0, -0),
  ...told("map/overrides: methods cannot hide entries", (n) => new SecretiveMap([["a", n]]), 1, 2),
  ...told(
    "map/own-overrides: nor can own methods",
    (n) => hidden(new Map([["a", n]]), "get", () => 0),
    1,
    2,
  ),
  differ("map/borrowed-prototype: inheriting makes no Map", () => [
    Object.create(Map.prototype),
    new Map(),
  ]),
  ...Object.entries({
    record: (n) => ({ n }),
    array: (n) => [n],
    instance: (n) => new Cat(n),
    Set: (n) => setOf({ n }),
    Map: (n) => new Map([["a", n]]),
    "Map subclass": (n) => new Registry([["a", n]]),
    Date: (n) => new Date(n),
    RegExp: (n) => new RegExp(`${n}`),
    error: (n) => new Error(`${n}`),
  }).flatMap(([name, make]) => [
    same(`proxy/${name}: equals what it stands for`, () => [reactive(make(1)), make(1)]),
    differ(`proxy/${name}: and nothing else`, () => [reactive(make(1)), make(2)]),
  ]),
  same("proxy/traps: what the traps answer is the content", () => [
    new Proxy({ n: 1 }, { get: (_, key) => (key === "n" ? 2 : undefined) }),
    { n: 2 },
  ]),
  differ("map/one-more-key: every entry of the smaller Map is in the larger", () => [
    new Map(Object.entries({ a: 1 })),
    new Map(Object.entries({ a: 1, b: 2 })),
  ]),
];
