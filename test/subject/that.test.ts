import test from "ava";
import { beginWith, bePositive, matchFields, satisfyForAll, that } from "../../src/index.js";
import { failureOf } from "../support/failures.js";
import { fails, isMistake, passes, throwing } from "./support/verdicts.js";

const stock = new Map([
  ["a", 1],
  ["b", 0],
]);
const user = { name: "Kim", tags: ["x"], nickname: undefined };

test("a suite needs no other library, and no register", async (t) => {
  const users = new Map([[7, user]]);
  const order = { id: "REV-1", lines: [{ qty: 2, sku: "a" }] };
  t.is(
    that(users.get(7))
      .shouldBeSome()
      .map((u) => u.name)
      .shouldBeginWith("K").value,
    "Kim",
  );
  that(order).shouldMatchFields({
    id: beginWith("REV"),
    lines: satisfyForAll(matchFields({ qty: bePositive() })),
  });
  that(() => JSON.parse("{"))
    .shouldThrow(SyntaxError)
    .get("message")
    .shouldContain("JSON");
  (await that(Promise.resolve([1, 2, 3])).shouldResolve()).shouldHaveSize(3);
  that(stock, "stock after the sale").keys().shouldContainExactlyInAnyOrder(["a", "b"]);
  t.false("shouldEqual" in String.prototype);
});

test("a method returns its subject, which is no thenable", async (t) => {
  const subject = that(Promise.resolve(1));
  t.is(subject.shouldBeSome(), subject);
  t.is(await subject, subject);
  t.false("then" in subject);
});

test("a step leaves the subject that it started from as it was", (t) => {
  const subject = that(user, "the user");
  subject.get("name");
  t.is(subject.value, user);
  fails(
    t,
    () => subject.get("tags").shouldBeEmpty(),
    'the user.get("tags") should be empty',
    '  but was: ["x"]',
  );
});

test("a failure names the source text or the description, and then the steps", (t) => {
  fails(t, () => that(user.name).shouldBeEmpty(), "user.name should be empty", '  but was: "Kim"');
  fails(
    t,
    () => that(stock, "the stock").keys().shouldContain("c"),
    'the stock.keys() should contain "c"',
    '  but was: ["a", "b"]',
  );
  fails(
    t,
    () => that(stock).values().shouldNotContain(0),
    "stock.values() should not contain 0, but has it at index 1",
    "  but was: [1, 0]",
  );
  fails(
    t,
    () => that(user).get("tags").get(0).shouldEqual("y"),
    'user.get("tags").get(0) should equal "y"',
    '  but was: "x"',
  );
  fails(
    t,
    () => that(user).map(Object.keys).shouldBeEmpty(),
    "user.map(keys) should be empty",
    '  but was: ["name", "tags", "nickname"]',
  );
  fails(
    t,
    () =>
      that(user.nickname ?? user)
        .get("name")
        .shouldBeEmpty(),
    '(user.nickname ?? user).get("name") should be empty',
    '  but was: "Kim"',
  );
});

test("get finds fields, getters, members and Map values", (t) => {
  const key = Symbol("key");
  t.is(that(user).get("nickname").value, undefined);
  t.is(that({ [key]: 1 }).get(key).value, 1);
  t.is(that({ 7: "a" }).get(7).value, "a");
  t.is(that(new URL("file:///a")).get("pathname").value, "/a");
  t.is(that("abc").get(1).value, "b");
  t.is(that([5, 6]).get("length").value, 2);
  t.is(that(new Set([5, 6])).get(1).value, 6);
  t.is(that(stock).get("b").value, 0);
  t.is(that(new Map([[undefined, 1]])).get(undefined).value, 1);
  t.is(
    that(
      new Map([
        [{ id: 1 }, "a"],
        [{ id: 2 }, "b"],
      ]),
    ).get({ id: 1 }).value,
    "a",
  );
});

test("get fails on a missing key", (t) => {
  fails(
    t,
    () => that(stock).get("size"),
    'stock should have the key "size"',
    '  but was: Map { "a" => 1, "b" => 0 }',
  );
  fails(t, () => that(user.tags).get(1), "user.tags should have the key 1", '  but was: ["x"]');
  fails(
    t,
    () => that(user.nickname).get("length"),
    'user.nickname should have the key "length"',
    "  but was: undefined",
  );
  for (const [owner, key] of [
    [null, "a"],
    [{}, "toString"],
    [[1], -1],
    [[, 1], 0],
    [{ null: 1 }, null],
  ]) {
    failureOf(t, () => that(owner).get(key));
  }
});

test("a step that throws is a failure, with the error as its cause", (t) => {
  const cause = new RangeError("closed");
  const account = Object.defineProperty({}, "balance", { get: throwing(cause) });
  const open = () => account.balance;
  const thrownIn = `  thrown in: unnamed code (${/that\.test\.ts:\d+/.exec(cause.stack)})`;
  t.is(
    fails(
      t,
      () => that(account).get("balance"),
      'account should have the key "balance", but get() threw',
      "  but was: {}",
      '  threw: RangeError("closed")',
      thrownIn,
    ).cause,
    cause,
  );
  t.is(
    fails(
      t,
      () => that(user.name).map(open),
      "user.name should be mapped by open, but map() threw",
      '  but was: "Kim"',
      '  threw: RangeError("closed")',
      thrownIn,
    ).cause,
    cause,
  );
  failureOf(t, () => that(1).map(throwing(undefined)));
});

test("keys and values list records and collections", (t) => {
  const iterable = {
    *[Symbol.iterator]() {
      yield* "xy";
    },
    keys: () => 1,
  };
  const cases = [
    [{ a: 1 }, ["a"], [1]],
    [Object.assign(() => {}, { a: 1 }), ["a"], [1]],
    [stock, ["a", "b"], [1, 0]],
    [["x"], [0], ["x"]],
    [new Set(["x"]), ["x"], ["x"]],
    [new URLSearchParams("a=1"), ["a"], ["1"]],
    [iterable, [0, 1], ["x", "y"]],
    [new Set(["x"]).values(), [0], ["x"]],
  ];
  for (const [owner, keys, values] of cases) {
    t.deepEqual(that(owner).keys().value, keys);
    t.deepEqual(that(owner).values().value, values);
  }
});

test("keys and values fail where there is nothing to list, so that no emptiness check passes", (t) => {
  fails(t, () => that(user.name).keys(), "user.name should have keys", '  but was: "Kim"');
  for (const value of [null, 1, Promise.resolve({ a: 1 }), new WeakMap()]) {
    failureOf(t, () => that(value).keys());
    failureOf(t, () => that(value).values());
  }
});

test("typed arrays and other iterables are collections, and an iterator is read once", (t) => {
  let reads = 0;
  function* numbers() {
    reads++;
    yield* [1, 2, 3];
  }
  passes(t, () => that(Uint8Array.of(1, 2)).shouldContain(2).shouldBeSortedAscending());
  t.is(that(numbers()).shouldHaveSize(3).shouldContain(1).shouldNotBeEmpty().get(2).value, 3);
  failureOf(t, () => that(numbers()).shouldHaveSize(3).shouldBeEmpty());
  t.is(reads, 2);
});

test("a value of the wrong kind passes neither a method nor its negation", (t) => {
  const nothing = null;
  fails(
    t,
    () => that(nothing).shouldNotBeEmpty(),
    "nothing should not be empty, but cannot be judged: it is not a string or a collection",
    "  but was: null",
  );
  const onCollections = [
    ["HaveSize", 0],
    ["HaveAtMostSize", 9],
    ["ContainAll", ["a"]],
    ["ContainAny", ["a"]],
    ["BeSubsetOf", ["a"]],
    ["ContainDuplicates"],
    ["ContainExactlyInAnyOrder", []],
    ["SatisfyForAll", () => true],
    ["SatisfyForAny", () => true],
    ["MatchElements", []],
    ["BeSortedAscending"],
    ["HaveUpperBound", "z"],
    ["ContainKey", "a"],
  ];
  const onOthers = [
    ["BeEmpty"],
    ["Contain", "a"],
    ["HaveLength", 0],
    ["BePositive"],
    ["BeTrue"],
    ["Match", /a/],
  ];
  for (const [values, methods] of [
    [["a", "", new WeakSet(), null, undefined, 1], onCollections],
    [[new WeakSet(), null, undefined], onOthers],
  ]) {
    for (const value of values) {
      for (const [name, ...args] of methods) {
        for (const prefix of ["should", "shouldNot"]) {
          t.regex(
            failureOf(t, () => that(value)[prefix + name](...args)).message,
            /cannot be judged/,
          );
        }
      }
    }
  }
});

test("mistakes name the argument", (t) => {
  isMistake(t, () => that(), 'The argument "value" is missing');
  isMistake(t, () => that(1, 2), 'The argument "description" must be a string, but was 2');
  isMistake(t, () => that(user).get(), 'The argument "key" is missing');
  isMistake(
    t,
    () => that(user).map("name"),
    'The argument "transform" must be a function, but was "name"',
  );
  isMistake(t, () => that(user).map(() => that()), 'The argument "value" is missing');
});

test("a that() is no value to start a chain on", (t) => {
  t.throws(() => that(that(null)).shouldBeSome(), {
    instanceOf: TypeError,
    message: /is a that\(…\) already/,
  });
});
