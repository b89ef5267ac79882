import { bare, differ, pair, same, twice, withProps } from "./fixtures.js";

class Registry extends Map {}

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
];
