import { Map as ImmutableMap } from "immutable";
import { LRUCache } from "lru-cache";
import { runInNewContext } from "node:vm";
import test from "ava";
import {
  beginWith,
  bePositive,
  defineType,
  equal,
  haveProperty,
  matchAnyField,
  matchElements,
  matchFields,
  not,
  satisfy,
  that,
} from "../../src/index.js";
import { Money } from "../equality/cases/fixtures.js";
import { fails, isMistake, passes, throwing, verdictOf } from "./support/verdicts.js";

const UNJUDGED = "cannot judge";
const key = Symbol("key");
const handWritten = {
  test: () => ({ passed: true, failureMessage: "", invertedFailureMessage: "" }),
};
const closed = new Error("closed");
const unreadable = (others = {}) =>
  Object.defineProperty(others, "a", { get: throwing(closed), enumerable: true });

/** Title, value, pattern, the verdict, and the verdict of matchFields if that differs. */
const CASES = [
  ["an equal primitive", 1, 1, true],
  ["NaN", NaN, NaN, true],
  ["the other zero", 0, -0, false],
  ["a number for a string", "1", 1, false],
  ["null for undefined", undefined, null, false],
  ["a matcher that passes", 1, bePositive(), true],
  ["a matcher that fails", 0, bePositive(), false],
  ["a matcher that cannot judge", "1", bePositive(), UNJUDGED],
  ["a RegExp that matches", "abc", /b/, true],
  ["a RegExp that does not", "abc", /x/, false],
  ["a RegExp that has been used", "abc", Object.assign(/a/g, { lastIndex: 2 }), true],
  ["a RegExp on a number", 1, /1/, false],
  ["a RegExp on an array", ["a"], /a/, false],
  ["a RegExp on its equal", /a/, /a/, true],
  ["a RegExp on another", /a/, /b/, false],
  ["an array of patterns", [1, "ab"], [bePositive(), /b/], true],
  ["a shorter array", [1, 2], [1], false],
  ["a longer array", [1], [1, undefined], false],
  ["an empty array", [1], [], false],
  ["an array in another order", [1, 2], [2, 1], false],
  ["an array on a Set", new Set([1]), [1], false],
  ["an array on a string", "a", ["a"], false],
  ["an array on its look-alike", { 0: 1, length: 1 }, [1], false],
  ["undefined on a hole", [,], [undefined], false],
  ["a hole on undefined", [undefined], [,], false],
  ["a hole on a hole", [, 1], [, 1], true],
  ["an array on the result of exec", /a/.exec("a"), ["a"], false, true],
  ["an array with a further key", [1], Object.assign([1], { a: 1 }), false],
  ["an array that has a further key", Object.assign([1], { total: 9 }), [1], false, true],
  ["an array that has a symbol key", Object.assign([1], { [key]: 9 }), [1], false, true],
  ["a key in place of a hole", Object.assign([, 1], { a: 1 }), [, 1], false, true],
  [
    "an array's key that is named",
    Object.assign([1], { a: 1 }),
    Object.assign([1], { a: 1 }),
    true,
  ],
  ["an empty record", {}, {}, true],
  ["an empty record without a prototype", Object.create(null), {}, true],
  ["an empty record on a full one", { a: 1 }, {}, false],
  ["an empty record on a Date", new Date(0), {}, false],
  ["an empty record on an instance", new (class {})(), {}, false],
  ["a record of patterns", { a: 1, b: "x" }, { b: /x/, a: bePositive() }, true],
  ["a record with fewer keys", { a: 1, b: 2 }, { a: 1 }, false, true],
  ["fewer keys deep inside", [{ a: { b: 1, c: 2 } }], [{ a: { b: 1 } }], false, true],
  ["a further key that is undefined", { a: 1, b: undefined }, { a: 1 }, false, true],
  ["a further symbol key", { a: 1, [key]: 1 }, { a: 1 }, false, true],
  ["a symbol key that differs", { [key]: 1 }, { [key]: 2 }, false],
  ["undefined on a missing key", {}, { a: undefined }, false],
  ["a negation on a missing key", {}, { a: not(equal(1)) }, false],
  ["a key that all objects inherit", {}, { toString: Object.prototype.toString }, false],
  ["an own key of that name", { toString: 1 }, { toString: 1 }, true],
  ["a class's key of that name", new Money(1), { constructor: Money }, false, true],
  [
    "a key of a prototype with no prototype",
    Object.create({ __proto__: null, a: 1 }),
    { a: 1 },
    false,
    true,
  ],
  ["an own __proto__", {}, JSON.parse('{"__proto__":{"a":1}}'), false],
  ["a record on null", null, { a: 1 }, false],
  ["a record on a string", "a", { length: 1 }, false],
  ["a record on an array", [1], { 0: 1 }, false, true],
  ["a record on a Map with that key", new Map([["a", 1]]), { a: 1 }, UNJUDGED],
  ["a record on a Map without it", new Map([["b", 1]]), { a: 1 }, false],
  ["a record on a function", Money, { name: "Money" }, false, true],
  ["a record on getters", new Money(1), { cents: 1 }, true],
  ["a record on getters that differ", new Money(2), { cents: 1 }, false],
  ["a record on an Error", new Error("p"), { name: "Error", message: /p/ }, true],
  ["a record of another realm", { a: 1, b: 2 }, runInNewContext("({ a: 1 })"), false, true],
  ["an empty Set on an array", [1], new Set(), false],
  ["an empty Set on a Set", new Set([1]), new Set(), false],
  ["an empty Map on a Map", new Map([[1, 1]]), new Map(), false],
  ["a record with fewer keys in a Set", new Set([{ a: 1, b: 2 }]), new Set([{ a: 1 }]), false],
  ["another Error", new Error("p"), new Error("q"), false],
  ["an equal Error", new Error("p"), new Error("p"), true],
  ["another Date", new Date(1), new Date(2), false],
  ["another URL", new URL("file:///p"), new URL("file:///q"), false],
  ["another promise", Promise.resolve(), Promise.resolve(), false],
  ["an instance with other hidden state", new Money(1), new Money(2), false],
  ["an instance on a record", { cents: 1 }, new Money(1), false],
  ["a predicate, which is data", 1, () => true, false],
  ["a hand-written matcher", 1, handWritten, true],
  ["a rule with that test function", { ...handWritten, use: 1 }, handWritten, false, true],
  ["a record whose test gives no result", 1, { test: () => true }, false],
  ["an asymmetric matcher that passes", 1, { asymmetricMatch: (n) => n === 1 }, true],
  ["an asymmetric matcher that fails", 2, { asymmetricMatch: (n) => n === 1 }, false],
  ["a matcher in a Set", new Set([1]), new Set([bePositive()]), true],
  ["that record on its equal", { ...handWritten }, handWritten, true],
  ["that record wrapped in satisfy", 1, satisfy(handWritten), true],
  ["a getter that throws", unreadable(), { a: 1 }, UNJUDGED],
  ["a difference beside that getter", unreadable({ b: 1 }), { a: 1, b: 2 }, false],
  ["a pattern that leaves that getter out", unreadable({ b: 1 }), { b: 1 }, false, true],
];

for (const [title, value, pattern, verdict, partialVerdict = verdict] of CASES) {
  test(`pattern: ${title}`, (t) => {
    t.is(verdictOf(matchElements([pattern]), [value]), verdict);
    t.is(verdictOf(haveProperty("x", pattern), { x: value }), verdict);
    t.is(verdictOf(matchFields({ x: pattern }, { exact: true }), { x: value }), verdict);
    t.is(verdictOf(matchFields({ x: pattern }), { x: value }), partialVerdict);
    t.is(verdictOf(matchAnyField({ x: pattern }), { x: value }), partialVerdict);
  });
}

test("an exact {} is an empty record, and nothing else that shows no keys", (t) => {
  t.true(verdictOf(matchElements([{}]), [{}]));
  for (const value of [
    { a: 1 },
    [],
    new Map(),
    new Date(),
    Promise.resolve(),
    new Money(1),
    new Error(),
    1,
    null,
  ]) {
    t.false(verdictOf(matchElements([{}]), [value]));
  }
});

test("cycles end, and depth is no limit", (t) => {
  const ring = (id) => {
    const node = { id };
    return Object.assign(node, { next: node });
  };
  const nest = (leaf) => Array.from({ length: 20_000 }).reduce((inner) => ({ inner }), leaf);
  t.true(verdictOf(matchFields(ring(bePositive())), ring(1)));
  t.false(verdictOf(matchFields(ring(bePositive())), { id: 1, next: ring(0) }));
  t.true(verdictOf(matchFields(nest(1)), nest(1)));
  t.false(verdictOf(matchFields(nest(1)), nest(2)));
});

test("one value is checked against each pattern that it meets", (t) => {
  const shared = { a: 1 };
  t.false(verdictOf(matchElements([{ a: 1 }, { a: 2 }]), [shared, shared]));
});

test("a getter is read once for the verdict, and a predicate runs once, failure included", (t) => {
  const log = [];
  const pattern = { a: satisfy(() => log.push("predicate") < 0) };
  t.false(
    matchFields(pattern).test({
      get a() {
        return log.push("getter");
      },
    }).passed,
  );
  t.throws(() => that({ a: 1 }).shouldMatchFields(pattern));
  t.deepEqual(log, ["getter", "predicate", "predicate"]);
});

const order = { id: "INV-1", lines: [{ qty: 1 }, { qty: 0 }], note: null };

test("matchFields gives the path of each failing field, in the pattern's order", (t) => {
  fails(
    t,
    () =>
      that(order).shouldMatchFields({
        id: beginWith("REV"),
        paid: true,
        lines: [{ qty: 1 }, { qty: bePositive() }],
      }),
    "order should match the pattern",
    '  at .id: should begin with "REV"',
    '    but was: "INV-1"',
    "  at .paid: should be there, but is missing",
    '    looked in: { id: "INV-1", lines: [{ qty: 1 }, { qty: 0 }], note: null }',
    "  at .lines[1].qty: should be positive",
    "    but was: 0",
  );
  fails(
    t,
    () => that(order).shouldMatchFields({ id: /^REV/ }),
    "order should match { id: /^REV/ }",
    "  at .id: should match /^REV/",
    '    but was: "INV-1"',
  );
  fails(
    t,
    () => that(order).shouldMatchFields({ id: "INV-2" }),
    'order should match { id: "INV-2" }',
    '  at .id: should equal "INV-2"',
    '    but was: "INV-1"',
    '    differs at index 4: "1", not "2"',
  );
  fails(
    t,
    () => that(order).shouldMatchFields({ lines: [1], note: { a: 1 } }),
    "order should match { lines: [1], note: { a: 1 } }",
    "  at .lines: should be an array of 1 element, but has 2 elements",
    "    but was: [{ qty: 1 }, { qty: 0 }]",
    "  at .note: should be an object",
    "    but was: null",
  );
  fails(
    t,
    () => that(order).shouldMatchFields({ id: ["a"] }),
    'order should match { id: ["a"] }',
    "  at .id: should be an array of 1 element",
    '    but was: "INV-1"',
  );
  fails(
    t,
    () => that(order).shouldMatchFields([1]),
    "order should match [1]",
    '  but was: { id: "INV-1", lines: [{ qty: 1 }, { qty: 0 }], note: null }',
  );
  fails(
    t,
    () => that(order).shouldMatchFields({ id: {}, note: null }, { exact: true }),
    "order should match { id: {}, note: null }",
    "  at .id: should be a record",
    '    but was: "INV-1"',
    "  at .lines: should not be there",
    "    but was: [{ qty: 1 }, { qty: 0 }]",
  );
  fails(
    t,
    () => that(order).shouldNotMatchFields({ id: /^INV/ }),
    "order should not match { id: /^INV/ }",
    '  but was: { id: "INV-1", lines: [{ qty: 1 }, { qty: 0 }], note: null }',
  );
  passes(t, () => that(order).shouldMatchFields({ note: null }, { exact: false }));
  passes(t, () => that(order).shouldNotMatchFields({ note: null }, { exact: true }));
});

test("matchFields cannot judge a primitive, or a field that its matcher or getter refuses", (t) => {
  const account = unreadable();
  fails(
    t,
    () => that(order.note).shouldNotMatchFields({ a: 1 }),
    "order.note should not match { a: 1 }, but cannot be judged: it is not an object",
    "  but was: null",
  );
  fails(
    t,
    () => that(order).shouldNotMatchFields({ id: bePositive() }),
    "order should not match { id: <should be positive> }, but cannot be judged",
    "  at .id: should be positive, but cannot be judged: it is not a number or a bigint",
    '    but was: "INV-1"',
  );
  const error = fails(
    t,
    () => that(account).shouldNotMatchFields({ a: 1 }),
    "account should not match { a: 1 }, but cannot be judged",
    "  at .a: should be readable, but cannot be judged: its getter threw",
    '    threw: Error("closed")',
    `    thrown in: unnamed code (${/patterns\.test\.ts:\d+/.exec(closed.stack)})`,
  );
  t.is(error.cause.message, "closed");
});

test("a pattern that would check nothing is a mistake", (t) => {
  isMistake(
    t,
    () => that(order).shouldMatchFields({}),
    'The argument "pattern" holds an empty {}, which any object would match: name a field, or use equal({})',
  );
  isMistake(
    t,
    () => that(order).shouldMatchFields(new Map()),
    'The argument "pattern" must be a plain object, an array or an instance with fields, but was Map {}',
  );
  isMistake(t, () => that(order).shouldMatchFields(), /"pattern" must be a plain object, an array/);
  isMistake(
    t,
    () => that(order).shouldMatchFields({ a: 1 }, { exactly: true }),
    /"options" .* no keys but exact/,
  );
  isMistake(
    t,
    () => that(order).shouldMatchFields({ a: 1 }, { exact: 1 }),
    /"exact" must be a boolean/,
  );
  isMistake(
    t,
    () => that(order).shouldMatchAnyField({}),
    'The argument "pattern" must be a plain object with at least one field, but was {}',
  );
  isMistake(t, () => that(order).shouldMatchAnyField([1]), /at least one field/);
  passes(t, () => that([]).shouldMatchFields([]));
  passes(t, () => that({}).shouldMatchFields({}, { exact: true }));
});

test("matchAnyField needs one field to match", (t) => {
  const contact = { mail: "", phone: "123" };
  passes(t, () => that(contact).shouldMatchAnyField({ mail: bePositive(), phone: /\d/ }));
  passes(t, () => that(contact).shouldNotMatchAnyField({ mail: /@/, fax: /\d/ }));
  fails(
    t,
    () => that(contact).shouldMatchAnyField({ mail: /@/, fax: /\d/ }),
    "contact should match any field of { mail: /@/, fax: /\\d/ }",
    "  at .mail: should match /@/",
    '    but was: ""',
    "  at .fax: should be there, but is missing",
    '    looked in: { mail: "", phone: "123" }',
  );
  fails(
    t,
    () => that(contact).shouldNotMatchAnyField({ mail: /@/, phone: /\d/ }),
    'contact should not match any field of { mail: /@/, phone: /\\d/ }, but matches "phone"',
    '  but was: { mail: "", phone: "123" }',
  );
  fails(
    t,
    () => that(contact).shouldNotMatchAnyField({ mail: /@/, phone: bePositive() }),
    "contact should not match any field of the pattern, but cannot be judged",
    "  at .mail: should match /@/",
    '    but was: ""',
    "  at .phone: should be positive, but cannot be judged: it is not a number or a bigint",
    '    but was: "123"',
  );
  t.is(verdictOf(matchAnyField({ length: 1 }), "a"), UNJUDGED);
});

test("haveProperty follows a path", (t) => {
  const cases = [
    [order, "lines[1].qty", true],
    [order, "lines.1.qty", true],
    [order, ["lines", 1, "qty"], true],
    [order, "id.length", true],
    [order, "note", true],
    [order, "lines[2]", false],
    [order, "note.text", false],
    [order, "valueOf", false],
    [[[...Array(11).keys()]], "[0][10]", true],
    [[...Array(11).keys()], "[10]", true],
    [{ a: undefined }, "a", true],
    [{ a: undefined }, "a.b", false],
    [{ "a.b": 1 }, "a.b", false],
    [{ "a.b": 1 }, ["a.b"], true],
    [{ [key]: 1 }, [key], true],
    [new Money(1), "cents", true],
    [unreadable(), "a", UNJUDGED],
    [null, "a", UNJUDGED],
    [undefined, "a", UNJUDGED],
  ];
  for (const [value, path, verdict] of cases) t.is(verdictOf(haveProperty(path), value), verdict);
  t.false(verdictOf(haveProperty("id", undefined), order));
  t.false(verdictOf(haveProperty("paid", undefined), order));
});

test("the messages of haveProperty", (t) => {
  fails(
    t,
    () => that(order.lines[0]).shouldHaveProperty("sku"),
    "order.lines[0] should have the property .sku, but .sku is missing",
    "  but was: { qty: 1 }",
  );
  fails(
    t,
    () => that(order).shouldHaveProperty("lines[1].sku.code"),
    "order should have the property .lines[1].sku.code, but .lines[1].sku is missing",
    "  at .lines[1]: { qty: 0 }",
  );
  fails(
    t,
    () => that(order).shouldHaveProperty("lines[1].qty", 2),
    "order should have the property .lines[1].qty matching 2",
    "  at .lines[1].qty: should equal 2",
    "    but was: 0",
  );
  fails(
    t,
    () => that(order).shouldHaveProperty("lines[1]", { qty: bePositive() }),
    "order should have the property .lines[1] matching { qty: <should be positive> }",
    "  at .lines[1]: should match { qty: <should be positive> }",
    "    at .qty: should be positive",
    "      but was: 0",
  );
  fails(
    t,
    () => that(order).shouldNotHaveProperty("note"),
    "order should not have the property .note",
    "  at .note: null",
  );
  fails(
    t,
    () => that(order).shouldNotHaveProperty("id", /INV/),
    "order should not have the property .id matching /INV/",
    '  at .id: should not match /INV/, but has "INV" at index 0',
    '    but was: "INV-1"',
  );
  fails(
    t,
    () => that(order).shouldNotHaveProperty("id", bePositive()),
    "order should not have the property .id matching <should be positive>, but cannot be judged",
    "  at .id: should be positive, but cannot be judged: it is not a number or a bigint",
    '    but was: "INV-1"',
  );
  fails(
    t,
    () => that(order.note).shouldNotHaveProperty("id"),
    "order.note should not have the property .id, but cannot be judged: it is not a value with properties",
    "  but was: null",
  );
});

test("a malformed path is a mistake", (t) => {
  isMistake(
    t,
    () => that(order).shouldNotHaveProperty("a..b"),
    'The argument "path" must be a path such as "a.b[0]", or an array of one or more keys, but was "a..b"',
  );
  for (const path of [
    "",
    ".a",
    "a.",
    "a[b]",
    "a[0",
    "a[0]b",
    "[x]",
    [],
    ["a", null],
    1,
    undefined,
  ]) {
    isMistake(t, () => haveProperty(path), /"path" must be/);
  }
});

test("a matcher speaks the asymmetric protocol of Jest and Vitest", (t) => {
  const matcher = matchFields({ a: bePositive() });
  t.true(matcher.asymmetricMatch({ a: 1, b: 2 }));
  t.false(matcher.asymmetricMatch({ a: 0 }));
  t.false(matcher.asymmetricMatch(null));
  t.false(not(matcher).asymmetricMatch(null));
  t.is(bePositive().toAsymmetricMatcher(), "<should be positive>");
  t.is(matcher.$$typeof, Symbol.for("jest.asymmetricMatcher"));
});

test("a factory that was not called is a mistake at any depth of a pattern", (t) => {
  for (const pattern of [{ qty: bePositive }, { lines: [{ qty: bePositive }] }]) {
    t.throws(() => that({ qty: 1 }).shouldNotMatchFields(pattern), {
      instanceOf: TypeError,
      message: /"pattern" must be a pattern whose matcher factories are called.*bePositive/,
    });
  }
  const onChange = () => {};
  t.true(matchFields({ onChange }).test({ onChange }).passed);
});

test("a that() is a mistake in a pattern, and so is a factory far down a large one", (t) => {
  for (const pattern of [that(1), { a: that(1) }, { a: [new Set([that(1)])] }]) {
    isMistake(t, () => that({ a: [new Set([1])] }).shouldNotMatchFields(pattern), /holds a that/);
  }
  isMistake(t, () => that({}).shouldNotHaveProperty("a", that(1)), /holds a that/);
  const rows = (last) => [...Array.from({ length: 200 }, () => ({ n: 1 })), { n: last }];
  isMistake(t, () => that(rows(1)).shouldNotMatchFields(rows(bePositive)), /write bePositive\(\)/);
});

test("an instance as the whole pattern stands for its fields", (t) => {
  class Dog {
    constructor(legs = 4) {
      this.legs = legs;
    }
  }
  const cases = [
    [new Dog(), new Dog(), true],
    [Object.assign(new Dog(), { name: "Rex" }), new Dog(), true],
    [{ legs: 4 }, new Dog(), true],
    [new Dog(), new Dog(bePositive()), true],
    [new Dog(3), new Dog(), false],
    [Object.assign(new Error("a"), { code: 1 }), new Error("a"), true],
    [new Error("b"), new Error("a"), false],
    [new Money(1), new Money(1), true],
    [new Money(2), new Money(1), false],
    [{ a: 1 }, new (class {})(), false],
    [{ a: 1 }, { asymmetricMatch: ({ a }) => a === 1 }, true],
    [{ a: 1 }, haveProperty("b"), false],
    [null, new Dog(), UNJUDGED],
  ];
  for (const [value, pattern, verdict] of cases)
    t.is(verdictOf(matchFields(pattern), value), verdict);
  t.false(verdictOf(matchFields(new Dog(), { exact: true }), { legs: 4, name: "Rex" }));
  const dog = new Dog(3);
  fails(
    t,
    () => that(dog).shouldMatchFields(new Dog()),
    "dog should match { legs: 4 }",
    "  at .legs: should equal 4",
    "    but was: 3",
  );
});

test("an instance's hidden state counts beside its visible fields", (t) => {
  class Price {
    currency = "EUR";
    #cents;
    constructor(cents) {
      this.#cents = cents;
    }
    get cents() {
      return this.#cents;
    }
  }
  t.true(verdictOf(matchFields(new Price(1)), new Price(1)));
  t.false(verdictOf(matchFields(new Price(1)), new Price(2)));
});

test("a key of a keyed collection, asked for as a property or a field, cannot be judged", (t) => {
  const form = new FormData();
  form.append("token", "x");
  const collections = [
    new Map([["token", "x"]]),
    new Headers({ Token: "x" }),
    new URLSearchParams("token=x"),
    form,
    ImmutableMap({ token: "x" }),
    new LRUCache({ max: 2 }).set("token", "x"),
  ];
  for (const keyed of collections) {
    const verdicts = (name) => [
      verdictOf(haveProperty(name), keyed),
      verdictOf(haveProperty(`in.${name}`, "x"), { in: keyed }),
      verdictOf(matchFields({ [name]: "x" }), keyed),
      verdictOf(matchAnyField({ [name]: "x" }), keyed),
      verdictOf(matchElements([{ [name]: "x" }]), [keyed]),
    ];
    t.false(
      verdicts("token")
        .slice(0, 4)
        .some((verdict) => verdict !== UNJUDGED),
    );
    t.not(verdicts("token")[4], true);
    t.deepEqual(verdicts("other"), [false, false, false, false, false]);
  }
  t.is(verdictOf(haveProperty("[1]"), new Map([[1, "a"]])), UNJUDGED);
  t.is(verdictOf(haveProperty("sort", "up"), new URLSearchParams("sort=up")), UNJUDGED);
  t.is(verdictOf(matchFields({ sort: "up" }), new URLSearchParams("sort=up")), UNJUDGED);
  t.true(verdictOf(matchFields({ size: 1 }), new Map([["size", 5]])));
  const session = new Map([["token", "x"]]);
  fails(
    t,
    () => that(session).shouldNotHaveProperty("token"),
    'session should not have the property .token, but cannot be judged: "token" is the key of an entry, not a property',
    '  but was: Map { "token" => "x" }',
    '  note: use containKey("token"), or that(…).get("token") for its value',
  );
  fails(
    t,
    () => that(session).shouldNotMatchFields({ token: "x" }),
    'session should not match { token: "x" }, but cannot be judged',
    '  at .token: should be a field, but cannot be judged: "token" is the key of an entry, not a property',
    '    but was: Map { "token" => "x" }',
    '    note: use containKey("token"), or that(…).get("token") for its value',
  );
});

test("a missing field shows its object once, and a wide one's likeliest keys", (t) => {
  const user = { nmae: "Kim" };
  fails(
    t,
    () => that(user).shouldMatchFields({ name: "Kim", age: 3 }),
    'user should match { name: "Kim", age: 3 }',
    "  at .name: should be there, but is missing",
    '    looked in: { nmae: "Kim" }',
    "  at .age: should be there, but is missing",
  );
  const wide = Object.fromEntries(Array.from({ length: 50 }, (_, at) => [`field${at}`, at]));
  wide.userID = 7;
  for (const matcher of [matchFields({ userId: 7 }), haveProperty("userId")]) {
    t.regex(matcher.test(wide).failureMessage, /its keys \(51\): "userID", "field0"/);
  }
});

test("a sparse array costs what its elements do", (t) => {
  const sparse = (last) => Object.assign([], { 3_999_999_999: last });
  for (const exact of [true, false]) {
    const matcher = matchFields({ list: sparse(bePositive()) }, { exact });
    t.true(verdictOf(matcher, { list: sparse(1) }));
    t.false(verdictOf(matcher, { list: sparse(0) }));
    t.false(verdictOf(matcher, { list: Object.assign(sparse(1), { 5: 1 }) }));
  }
});

test("objects that are shared at every level are gone through once", (t) => {
  const tower = (leaf, width, height) =>
    Array.from({ length: height }).reduce((below) => Array(width).fill(below), leaf);
  t.true(verdictOf(matchFields(tower(bePositive(), 2, 80)), tower(1, 2, 80)));
  t.true(verdictOf(matchFields(tower(bePositive(), 200, 6)), tower(1, 200, 6)));
});

test("a defined type keeps its fields for a record, and its definition as a pattern", (t) => {
  const isTag = (value) => value?.type === "tag";
  const undo = [
    defineType(Money, { content: ({ cents }) => cents }),
    defineType({ is: isTag, content: ({ name }) => name }),
  ];
  try {
    const tag = (name, hits) => ({ type: "tag", name, hits });
    const cases = [
      [new Money(1), { cents: 1 }, true],
      [new Money(2), { cents: 1 }, false],
      [new Money(1), {}, false],
      [tag("a", 1), tag("a", 2), true],
      [tag("a", 1), tag(/a/, 1), true],
      [tag("a", 1), tag("b", 1), false],
      [tag("a", 1), { name: "a" }, false],
    ];
    for (const [value, pattern, verdict] of cases) {
      t.is(verdictOf(matchElements([pattern]), [value]), verdict);
    }
    t.true(verdictOf(matchFields(new Money(1)), new Money(1)));
    t.false(verdictOf(matchFields(new Money(1)), new Money(2)));
  } finally {
    for (const restore of undo) restore();
  }
});
