import test from "ava";
import {
  beSubsetOf,
  containAll,
  containAllKeys,
  containAllValues,
  containAny,
  containDuplicates,
  containExactlyInAnyOrder,
  equal,
  that,
} from "../../src/index.js";
import { messageOf } from "../support/failures.js";
import { areEqual, outcome } from "./outcome.js";
import { chain, range } from "./cases/fixtures.js";

function nest(depth, wrap, leaf) {
  let value = leaf;
  for (let level = 0; level < depth; level++) value = wrap(value, level);
  return value;
}

const WRAPPERS = {
  records: (next) => ({ next }),
  arrays: (next) => [next],
  Sets: (next) => new Set([next]),
  "Map values": (next) => new Map([["next", next]]),
  "Map keys": (next) => new Map([[next, 0]]),
};

const collections = [WRAPPERS.Sets, WRAPPERS["Map values"], WRAPPERS["Map keys"]];

for (const [name, wrap] of Object.entries({
  records: WRAPPERS.records,
  arrays: WRAPPERS.arrays,
  "Sets and Maps": (next, level) => collections[level % 3](next),
})) {
  test(`${name} compare 1,000,000 deep`, (t) => {
    t.true(areEqual(nest(1_000_000, wrap, 1), nest(1_000_000, wrap, 1)));
  });
}

for (const [name, wrap] of Object.entries(WRAPPERS)) {
  test(`${name} show a difference deeper than the call stack`, (t) => {
    const [actual, expected] = [nest(20_000, wrap, "actual"), nest(20_000, wrap, "wanted")];
    const message = messageOf(t, () => that(actual).shouldEqual(expected));
    t.regex(message, /more steps[^]*"wanted"[^]*"actual"/);
    t.true(message.length <= 1500);
  });
}

test("a difference 1,000,000 deep is found", (t) => {
  t.false(areEqual(chain(1_000_000, 1), chain(1_000_000, 2)));
});

for (const [name, fork] of Object.entries({
  records: (below) => ({ l: below, r: below }),
  arrays: (below) => [below, below],
  Sets: (below) => new Set([[below], [below]]),
  Maps: (below) =>
    new Map([
      ["l", below],
      [[below], below],
    ]),
})) {
  test(`2^40 paths through ${name} compare, hash, print and diff`, (t) => {
    const graph = (leaf) => nest(40, fork, { leaf });
    t.true(areEqual(graph(1), graph(1)));
    t.true(areEqual(graph(1), graph(1.5), { tolerance: 1, ignoreOrder: true }));
    t.false(areEqual(graph(1), graph(3), { tolerance: 1, ignoreOrder: true }));
    t.true(outcome(containDuplicates(), [graph(1), graph(2), graph(1)]));
    t.regex(
      messageOf(t, () => that(graph(1)).shouldBeNull()),
      /but was: .*…/,
    );
    t.regex(
      messageOf(t, () => that(graph(1)).shouldEqual(graph(2))),
      /(expected|leaf): 2[^]*(but was|leaf): +1/,
    );
  });
}

const SIZE = 2000;
// Trying each member against each other one would take SIZE / 2 reads for each.
const MAX_READS_EACH = 30;

const keyed = (keys) => new Map(keys.map((key) => [key, 0]));
const SEARCHES = {
  "equal on Sets": (actual, expected) => outcome(equal(new Set(expected)), new Set(actual)),
  "equal on Maps": (actual, expected) => outcome(equal(keyed(expected)), keyed(actual)),
  ignoreOrder: (actual, expected) => areEqual(actual, expected, { ignoreOrder: true }),
  containExactlyInAnyOrder: (actual, expected) =>
    outcome(containExactlyInAnyOrder(expected), actual),
  containAll: (actual, expected) => outcome(containAll(expected), actual),
  containAny: (actual, expected) => outcome(containAny(expected), actual),
  beSubsetOf: (actual, expected) => outcome(beSubsetOf(expected), actual),
  containAllKeys: (actual, expected) => outcome(containAllKeys(expected), keyed(actual)),
  containAllValues: (actual, expected) =>
    outcome(containAllValues(expected), new Map(actual.entries())),
  containDuplicates: (actual) => !outcome(containDuplicates(), actual),
};

/** Whether a search passes on members in opposite orders, and how often it reads each. */
function measure(search, contentOf) {
  let reads = 0;
  const member = (n) => {
    const content = contentOf(n);
    return {
      get content() {
        reads++;
        return content;
      },
    };
  };
  const passed = search(range(SIZE, member), range(SIZE, member).reverse());
  return { passed, readsEach: reads / SIZE };
}

const nearLinear = test.macro((t, search, contentOf) => {
  const { passed, readsEach } = measure(search, contentOf);
  t.true(passed);
  t.true(readsEach <= MAX_READS_EACH, `${readsEach} reads for each member`);
});

for (const [name, search] of Object.entries(SEARCHES)) {
  test(`${name} reads each member a few times`, nearLinear, search, (n) => n);
}

class Id {
  #n;
  constructor(n) {
    this.#n = n;
  }
  get n() {
    return this.#n;
  }
}
const IDENTITIES = range(SIZE, () => ({
  symbol: Symbol(),
  function: () => {},
  opaque: new WeakMap(),
}));
const bits = (n) => range(11, (bit) => (n >> bit) % 2 === 1);

for (const [name, contentOf] of Object.entries({
  fractions: (n) => 1 + n * Number.EPSILON,
  bigints: BigInt,
  strings: String,
  "the middle of long strings": (n) => `${"x".repeat(300)}${n}${"x".repeat(300)}`,
  "the order of booleans": bits,
  "null against undefined": (n) => bits(n).map((bit) => (bit ? null : undefined)),
  "the kind of empty parts": (n) => bits(n).map((bit) => (bit ? new Set() : new Map())),
  keys: (n) => ({ [n]: 0 }),
  dates: (n) => new Date(n),
  bytes: (n) => Uint16Array.of(n),
  "one of many bytes": (n) => new Uint8Array(SIZE).fill(1, n, n + 1),
  "Set members": (n) => new Set([[n]]),
  "Map values": (n) => new Map([["key", n]]),
  "a deep leaf": (n) => chain(20, n),
  "hidden state": (n) => new Id(n),
  "a field on a cycle": (n) => {
    const node = { data: { n } };
    node.data.owner = node;
    return node;
  },
  symbols: (n) => IDENTITIES[n].symbol,
  functions: (n) => IDENTITIES[n].function,
  "opaque objects": (n) => IDENTITIES[n].opaque,
  nothing: () => 0,
})) {
  test(
    `members that differ in ${name} are each read a few times`,
    nearLinear,
    SEARCHES["equal on Sets"],
    contentOf,
  );
}

test(
  "with a tolerance, members that differ in more than numbers are each read a few times",
  nearLinear,
  (actual, expected) => areEqual(actual, expected, { ignoreOrder: true, tolerance: 1 }),
  (n) => ({ id: `${n}`, n }),
);

test("a failing search reads each member a few times, message included", (t) => {
  const failing = (actual, expected) =>
    containExactlyInAnyOrder(expected.slice(0, SIZE / 2))
      .test(actual.slice(0, SIZE / 2))
      .failureMessage.includes("missing (1,000)");
  const { passed, readsEach } = measure(failing, (n) => n);
  t.true(passed);
  t.true(readsEach <= MAX_READS_EACH, `${readsEach} reads for each member`);
});

test("a Set of 100,000 records compares", (t) => {
  const records = () => range(100_000, (id) => ({ id }));
  t.true(areEqual(new Set(records()), new Set(records().reverse())));
});

test("a member is found whether its look-alikes are among the members or among the wanted", (t) => {
  const [first, second] = [1, 2].map((n) => () => ({ kind: "a", inner: { n } }));
  t.true(outcome(containAll([second()]), [first(), second()]));
  t.true(outcome(containAny([first(), second()]), [second()]));
  t.false(outcome(containAll([second(), second()]), [first(), second()]));
});

test("the keys of a wide record are listed a few times, however many places share it", (t) => {
  for (const lastValue of [999, "another"]) {
    let listings = 0;
    const wide = () => Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [`k${n}`, n]));
    const ownKeys = (target) => (listings++, Reflect.ownKeys(target));
    const [left, right] = [new Proxy({ ...wide(), k999: lastValue }, { ownKeys }), wide()];
    const places = (shared) => Array.from({ length: 500 }, () => ({ shared }));
    const { passed } = containAny([{ shared: right }]).test(places(left));
    t.is(passed, lastValue === 999);
    t.is(equal(places(right)).test(places(left)).passed, lastValue === 999);
    t.true(listings < 20, `${listings} listings`);
  }
});

test("a long array's further keys and holes count, as a short one's do", (t) => {
  const long = () => Array.from({ length: 5000 }, (_, at) => at);
  const withHole = long();
  delete withHole[7];
  const others = [
    Object.assign(long(), { total: 1 }),
    Object.assign(long(), { [Symbol.for("tag")]: 1 }),
    new Proxy(long(), {
      ownKeys: (list) => [...Reflect.ownKeys(list), "more"],
      getOwnPropertyDescriptor: (list, key) =>
        Reflect.getOwnPropertyDescriptor(list, key) ?? { enumerable: true, configurable: true },
    }),
    long().with(0, -0),
  ];
  t.true(areEqual(long(), long()));
  for (const other of others)
    t.deepEqual([areEqual(long(), other), areEqual(other, long())], [false, false]);
  t.false(areEqual(withHole, long().with(7, undefined)));
});

test("a long list does not make the getters at its ends look endless", (t) => {
  const chain = (levels) => ({
    get next() {
      return levels > 0 ? chain(levels - 1) : null;
    },
  });
  const list = () => [chain(200), ...range(210_000, () => new Set()), chain(200)];
  t.true(areEqual(list(), list()));
});
