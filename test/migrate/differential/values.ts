import { types } from "node:util";

class Point {
  a = 1;
}
class Hidden {
  a = 1;
  #secret = 2;
  get secret() {
    return this.#secret;
  }
}
class Computed {
  get a() {
    return 1;
  }
}
class Tagged {
  a = 1;
  get [Symbol.toStringTag]() {
    return "Tagged";
  }
}
class Bag {
  items: unknown[];
  constructor(...items) {
    this.items = items;
  }
  *[Symbol.iterator]() {
    yield* this.items;
  }
}
class Amount {
  size: number;
  constructor(size) {
    this.size = size;
  }
  compareTo(other) {
    return this.size - other.size;
  }
}
class List extends Array {}
export class Refusal extends Error {}

const symbol = Symbol("key");
const coded = (error) => Object.assign(error, { code: "E" });

/** Each makes a new value, since a check may use its subject up. */
export const VALUES: (() => any)[] = [
  ...[() => undefined, () => null, () => true, () => false, () => NaN, () => Infinity],
  ...[() => 0, () => -0, () => 0.5, () => 1, () => 1.004, () => 2, () => 1n, () => 0n],
  ...[() => "", () => "1", () => "a", () => "b", () => "abc", () => Object("a"), () => Object(1)],
  ...[() => Object(true), () => /b/, () => new Date(1), () => new Date(2), () => symbol],
  ...[() => [], () => [1], () => [1, 1], () => [1, 2], () => [2, 1], () => [1, 2, 3], () => ["a"]],
  ...[() => [NaN], () => [0], () => [-0], () => [undefined], () => [,], () => [{}], () => [[]]],
  ...[() => [{ a: 1 }], () => [{ a: 1, b: undefined }], () => [new Point()], () => ["abc"]],
  ...[() => Object.assign([1], { extra: 2 }), () => new Uint8Array([1, 2]), () => new Uint8Array()],
  ...[() => ["a"].values(), () => [].values(), () => new Bag(), () => new Bag("a", 1)],
  ...[() => new Set(), () => new Set([1, 2]), () => new Set(["a"]), () => new WeakSet()],
  ...[() => new Map(), () => new Map([["a", 1]]), () => new Map([[1, "a"]])],
  ...[() => ({}), () => ({ a: 1 }), () => ({ a: 2 }), () => ({ a: "1" }), () => ({ a: 1, b: 2 })],
  ...[() => ({ a: undefined }), () => ({ a: 1, b: undefined }), () => ({ a: 1, [symbol]: 2 })],
  ...[
    () => ({ a: NaN }),
    () => ({ a: 0 }),
    () => ({ a: -0 }),
    () => ({ a: [] }),
    () => ({ a: {} }),
  ],
  ...[() => ({ a: "abc" }), () => ({ a: /b/ }), () => ({ a: new Point() }), () => ({ a: [1, 2] })],
  ...[() => ({ a: { b: 1 } }), () => ({ a: { b: 1, c: 2 } }), () => ({ "a.b": 1 })],
  ...[
    () => ({ a: { b: 1, c: undefined } }),
    () => ({ a: new Set([1]) }),
    () => ({ a: new Set([2]) }),
  ],
  ...[
    () => ({ length: 2 }),
    () => Object.assign([], { a: 1 }),
    () => new Point(),
    () => new Hidden(),
  ],
  ...[() => new Amount(1), () => new Amount(2), () => () => {}, () => async () => {}],
  ...[() => new Error("bad"), () => new Error("bad input"), () => new TypeError("bad")],
  ...[() => new Refusal("bad"), () => coded(new Error("bad")), () => Promise.resolve(1)],
];

const ERRORS: (() => any)[] = [
  ...[() => new Error("bad"), () => new Error("bad input"), () => new Error("good")],
  ...[() => new TypeError("bad"), () => new Refusal("bad"), () => new Error("bad", { cause: 1 })],
  ...[() => coded(new TypeError("bad")), () => ({ message: "bad" }), () => ({ code: "E" })],
  ...[() => "bad", () => 1, () => null, () => Object.assign(new Error(), { code: /E/ })],
];

const throwing = (error) => () => {
  throw error;
};

const rejected = (reason) => {
  const promise = Promise.reject(reason);
  promise.catch(() => {});
  return promise;
};

const FEW = [() => 1, () => 2, () => NaN, () => "abc", () => null, () => [1, 2], () => ({ a: 1 })];
const RECORDS = [
  () => Object.assign(Object.create(null), { a: 1 }),
  () => ({ a: 1, b: undefined }),
  () => new Point(),
  () => ({ a: 1, b: 2 }),
];

export type Pairs = (() => [subject: any, expected?: any])[];

const alone = (makers): Pairs => makers.map((make) => () => [make()]);

/** Each of some values in a subject, against itself, against its twin, and against others. */
const against = (makers, wrap, others = []): Pairs =>
  makers.flatMap((make) => [
    () => ((value) => [wrap(value), value])(make()),
    ...[make, ...others].map((other) => () => [wrap(make()), other()]),
  ]);

const ALIKE = [
  [() => new Set([1, 2]), () => new Uint8Array([1, 2]), () => [1, 2]],
  [() => [], () => [undefined], () => [,], () => ({}), () => new List()],
  [() => new Error("bad"), () => new Refusal("bad"), () => new TypeError("bad")],
  [() => 0, () => -0, () => 0n, () => ""],
  [() => 1, () => 2, () => "1", () => 1n, () => Object(1), () => 1.004],
  [() => "a", () => "b", () => "abc", () => /b/],
  [() => new Date(1), () => new Date(2), () => new Amount(1), () => new Amount(2)],
  [() => ({ a: 1 }), ...RECORDS],
  [
    () => ({ a: { b: 1 } }),
    () => ({ a: { b: 1, c: 2 } }),
    () => ({ a: "abc" }),
    () => ({ a: /b/ }),
  ],
];

/** The originals use an iterator up, or fail to print a weak collection, as they compare it. */
const isComparable = (make) => !(make() instanceof WeakSet || make()?.next);

const related = (wrap): Pairs => [
  ...against(VALUES.filter(isComparable), wrap),
  ...ALIKE.flatMap((group) => against(group, wrap, group)),
];

const SOUGHT = [() => "bad", () => "", () => /^bad$/, () => TypeError, () => ({ code: "E" })];
const THROWN = [...ERRORS, () => new Error("")];

/** `ignoreClass` takes these for `{ a: 1 }`, which the manual lists as a limit. */
const DISGUISED = [
  () => new Computed(),
  () => new Tagged(),
  () => Object.assign(Object.create({ inherited: 1 }), { a: 1 }),
  () => ({ a: 1 }),
];

/** The sets of subjects, `x`, and expected values, `y`, on which forms are run. */
export const PAIRS = {
  values: alone(VALUES),
  pairs: related((value) => value),
  members: [...related((value) => [value]), ...against(ALIKE[2], (one) => one, ALIKE[2])],
  lists: [
    ...related((value) => [value]).map((make) => () => ((pair) => [pair[0], [pair[1]]])(make())),
  ] as Pairs,
  classes: against(DISGUISED, (one) => one, DISGUISED),
  fields: related((value) => ({ a: value })),
  calls: alone([
    ...FEW,
    () => () => 1,
    () => async () => 1,
    ...ERRORS.map((make) => () => throwing(make())),
  ]),
  errors: against(THROWN, throwing, [...SOUGHT, ERRORS[0]]),
  promises: alone([
    ...[() => 1, () => async () => 1, () => () => rejected(new Error("bad"))],
    ...[...FEW, ...RECORDS, ...ERRORS].flatMap((make) => [
      () => Promise.resolve(make()),
      () => rejected(make()),
    ]),
  ]),
  reasons: against(THROWN, rejected, [...SOUGHT, ERRORS[0]]),
};

/** `value.should` opens a boxed primitive and is missing without a prototype: another listed limit. */
export const withShould = (pairs: Pairs): Pairs =>
  pairs.filter((make) => {
    const [subject] = make();
    const isOdd = typeof subject === "object" && subject && !(subject instanceof Object);
    return !isOdd && !types.isBoxedPrimitive(subject);
  });

const ARGUMENTS = [
  ...[[], [[]], [[1]], [[2]], [[1, 2]], [[1, undefined]], [[1], [2]], [[2], [1]], [[1], [1], [1]]],
  ...[[["abc"]], [[/b/]], [[{ a: 1 }]], [[{ a: 1, b: 2 }]], [[{ a: 1, b: undefined }]]],
  ...[[[new Point()]], [[{ a: "abc" }]], [["throw"]]],
];

/** Mocks that return their first argument, each with another history of calls. */
export const spiesFrom = (mock): Pairs => [
  () => [() => {}],
  ...ARGUMENTS.map((calls) => (): [unknown] => {
    const spy = mock((first) => (first === "throw" ? throwing(new Error("bad"))() : first));
    for (const args of calls) {
      try {
        spy(...args);
      } catch {
        // The mock has recorded it.
      }
    }
    return [spy];
  }),
];
