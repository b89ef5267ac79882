import test from "ava";
import {
  contain,
  containAll,
  containAny,
  containDuplicates,
  containExactlyInAnyOrder,
  that,
} from "../../src/index.js";
import { failureOf, lines } from "../support/failures.js";
import { areEqual, outcome } from "./outcome.js";
import { range, revoked } from "./cases/fixtures.js";

const closed = new Error("closed");
const refuse = () => {
  throw closed;
};
const broken = (fields = {}) =>
  Object.defineProperty({ ...fields }, "bad", { get: refuse, enumerable: true });

class Socket {
  #port;
  get port() {
    return this.#port ?? refuse();
  }
}

test("a throwing getter cannot be judged, in either polarity", (t) => {
  const config = { servers: [{}, broken()] };
  const expected = { servers: [{}, { bad: 1 }] };
  const details = [
    "  at .servers[1].bad",
    '    threw: Error("closed")',
    `    thrown in: unnamed code (${/obstacles\.test\.ts:\d+/.exec(closed.stack)})`,
  ];
  const plain = failureOf(t, () => that(config).shouldEqual(expected));
  t.is(
    plain.message,
    lines(
      "config should equal the expected value, but cannot be judged: comparing threw",
      ...details,
    ),
  );
  t.is(plain.cause, closed);
  const negated = failureOf(t, () => that(expected).shouldNotEqual(...[config]));
  t.deepEqual(negated.message.split("\n").slice(1), details);
  t.is(negated.cause, closed);
});

for (const [path, make] of Object.entries({
  '.get("key").bad': () => new Map([["key", broken()]]),
  ".get({ id: 1 }).bad": () => new Map([[{ id: 1 }, broken()]]),
  "<member { bad: [getter threw] }>.bad": () => new Set([broken()]),
  ".cause.bad": () => new Error("x", { cause: broken() }),
  ".socket.port": () => ({ socket: new Socket() }),
  "[1]": () => Object.defineProperty([0, 0], 1, { get: refuse }),
  ".keys": () => ({ keys: new Proxy({}, { ownKeys: refuse }) }),
  ".prototype": () => ({ prototype: new Proxy({}, { getPrototypeOf: refuse }) }),
  ".reads.a": () => ({ reads: new Proxy({ a: 1 }, { get: refuse }) }),
  ".second.bad": () => ({ first: { fine: [1] }, second: broken(), third: { fine: [1] } }),
})) {
  test(`what throws is found at ${path}`, (t) => {
    const error = failureOf(t, () => that(make()).shouldEqual(make()));
    t.is(error.message.split("\n")[1], `  at ${path}`);
    t.is(error.cause, closed);
  });
}

test("a revoked proxy cannot be judged, unless it is compared with itself or a primitive", (t) => {
  const proxy = revoked();
  t.true(failureOf(t, () => that([proxy]).shouldEqual([{}])).cause instanceof TypeError);
  t.is(areEqual({}, proxy), undefined);
  t.true(areEqual([proxy], [proxy]));
  t.false(areEqual([proxy], [1]));
});

test("a getter that throws undefined is still an obstacle", (t) => {
  t.is(
    areEqual(
      {
        get a() {
          throw undefined;
        },
      },
      { a: undefined },
    ),
    undefined,
  );
});

test("a using that throws cannot be judged", (t) => {
  const using = (value) => (value === 2 ? refuse() : undefined);
  const error = failureOf(t, () => that({ a: [1, 2] }).shouldNotEqual({ a: [1, 2] }, { using }));
  t.is(error.message.split("\n")[1], "  at .a[1]");
  t.is(error.cause, closed);
});

test("a definite difference decides, wherever it lies", (t) => {
  t.false(areEqual(broken({ n: 1 }), broken({ n: 2 })));
  t.false(areEqual(Object.assign(broken(), { n: 1 }), Object.assign(broken(), { n: 2 })));
  t.false(areEqual([broken(), [1]], [broken(), [2]]));
  t.false(areEqual([[1], broken()], [[2], broken()]));
  t.false(areEqual(new Set([broken({ n: 1 })]), new Set([broken({ n: 2 })])));
  t.false(areEqual(broken(), {}));
});

test("the difference is reported, not the obstacle beside it", (t) => {
  const { message } = failureOf(t, () => that(broken({ n: 1 })).shouldEqual(broken({ n: 2 })));
  t.deepEqual(message.split("\n").slice(1), ["  at .n", "    expected: 2", "    but was:  1"]);
});

test("an obstacle in a trial that fails anyway does not count", (t) => {
  const both = broken();
  const members = () => [
    { n: [1], part: both },
    { n: [2], part: { bad: 1 } },
  ];
  t.true(areEqual(new Set(members()), new Set(members().reverse())));
});

test("an obstacle outlasts a failed trial elsewhere", (t) => {
  const both = broken();
  const value = (order) => [broken(), new Set(order.map((n) => ({ n, both }))), broken()];
  t.is(areEqual(value([1, 2]), value([2, 1])), undefined);
  // No hash tells these apart, so the first trial fails.
  const close = (order) => broken({ numbers: new Set(order) });
  t.is(areEqual(close([1, 5]), close([5, 1]), { tolerance: 0.5 }), undefined);
});

test("a search is judged only where the unreadable member makes no difference", (t) => {
  const members = [broken(), { bad: 1 }];
  t.true(outcome(contain({ bad: 1 }), members));
  t.is(outcome(contain({ bad: 2 }), members), undefined);
  t.false(outcome(contain({ other: 1 }), members));
  t.true(outcome(containAny([{ bad: 2 }, { bad: 1 }]), members));
  t.is(outcome(containAll([{ bad: 1 }, { bad: 2 }]), members), undefined);
  t.false(outcome(containAll([{ bad: 2 }, { bad: 3 }]), members));
  t.is(outcome(containExactlyInAnyOrder([{ bad: 1 }, { bad: 2 }]), members), undefined);
  t.is(outcome(containDuplicates(), members), undefined);
});

test("a search names the member that threw", (t) => {
  const error = failureOf(t, () => that([1, broken()]).shouldContain({ bad: 1 }));
  t.is(error.message.split("\n")[1], "  at [1].bad");
  t.is(error.cause, closed);
});

test("a large unreadable pair is not remembered as equal", (t) => {
  const [actual, expected] = range(2, () => broken({ padding: range(200, (id) => ({ id })) }));
  t.is(outcome(contain([expected]), [[actual], [actual]]), undefined);
});

test("own getters that make objects without end cannot be judged", (t) => {
  const endless = () => ({
    get next() {
      return endless();
    },
  });
  const error = failureOf(t, () => that(endless()).shouldNotEqual(endless()));
  t.true(error.cause instanceof RangeError);
  t.regex(error.message, /still goes on/);
});

test("no comparison uses up an iterator", (t) => {
  const [first, second] = range(2, () => [1, 2].values());
  failureOf(t, () => that({ first }).shouldEqual({ first: second }));
  failureOf(t, () => that(new Set([first])).shouldEqual(new Set([second])));
  failureOf(t, () => that([first]).shouldContain(second));
  t.deepEqual([...first, ...second], [1, 2, 1, 2]);
});

test("a mistake inside a getter stays a mistake", (t) => {
  const careless = () =>
    Object.defineProperty({}, "ok", { get: () => containAll("text"), enumerable: true });
  const expectation = { instanceOf: TypeError, message: /^The argument "members"/ };
  t.throws(() => that(careless()).shouldEqual(careless()), expectation);
  t.throws(() => that(careless()).shouldNotEqual(careless()), expectation);
});

test("a difference decides on either side of a value that cannot be opened", (t) => {
  t.false(areEqual([{ n: 1 }, revoked()], [{ n: 2 }, revoked()]));
  t.false(areEqual([revoked(), { n: 1 }], [revoked(), { n: 2 }]));
});

test("the path of an obstacle leaves out the values that wait beside it", (t) => {
  const make = () => ({ first: new Date(0), middle: broken(), last: new Date(0) });
  const { message } = failureOf(t, () => that(make()).shouldEqual(make()));
  t.regex(message, /\n {2}at \.?middle\.bad\n/);
});
