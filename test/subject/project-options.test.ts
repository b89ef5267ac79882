import { mock } from "node:test";
import test from "ava";
import {
  beErr,
  beOk,
  bePositive,
  configure,
  haveBeenCalledWith,
  haveProperty,
  haveReturnedWith,
  haveThrown,
  matchAnyField,
  matchFields,
  matchJson,
  that,
} from "../../src/index.js";
import { Money } from "../equality/cases/fixtures.js";
import { fails, throwing, verdictOf } from "./support/verdicts.js";

function under(equality, action) {
  const before = configure({ equality });
  try {
    return action();
  } finally {
    configure(before);
  }
}

function mockThat(body, ...args) {
  const spy = mock.fn(body);
  try {
    spy(...args);
  } catch {
    // The mock has recorded it.
  }
  return spy;
}

/** The verdict of each kind of matcher that takes a pattern. */
const verdicts = (value, pattern) => [
  verdictOf(matchFields({ x: pattern }, { exact: true }), { x: value }),
  verdictOf(haveProperty("x", pattern), { x: value }),
  verdictOf(beOk(pattern), { ok: true, value }),
  verdictOf(beErr(pattern), { ok: false, error: value }),
  verdictOf(
    haveBeenCalledWith(pattern),
    mockThat(() => {}, value),
  ),
  verdictOf(
    haveReturnedWith(pattern),
    mockThat(() => value),
  ),
];

class Point {
  x = 1;
}
const caseless = (a, b) =>
  typeof a === "string" && typeof b === "string" ? a.toLowerCase() === b.toLowerCase() : undefined;
const byId = (a, b) => (a?.id && b?.id ? a.id === b.id : undefined);
const ring = (leaf) => {
  const list = [leaf];
  list.unshift(list);
  return list;
};

/** The options, a value, a pattern that it matches only under them, and one that it never does. */
const CASES = [
  [{ ignoreKeys: ["id"] }, { id: 1, a: 1 }, { id: 2, a: 1 }, { id: 1, a: 2 }],
  [{ ignoreKeys: ["id"] }, { id: 1, a: 1 }, { a: 1 }, { id: 1 }],
  [{ ignoreKeys: ["id"] }, { a: 1 }, { id: 1, a: 1 }, { b: 1, a: 1 }],
  [{ ignoreKeys: ["id", 1] }, Object.assign([, 1], { id: 1 }), [, 1], [, 2]],
  [{ ignoreUndefined: true }, { a: 1, b: undefined }, { a: 1 }, { a: 1, b: null }],
  [{ ignoreUndefined: true }, { a: 1 }, { a: 1, b: undefined }, { a: 1, b: {} }],
  [{ ignoreUndefined: true }, { b: undefined }, {}, { b: 1 }],
  [{ ignoreOrder: true }, [1, 2, 2], [2, 1, 2], [1, 1, 2]],
  [
    { ignoreOrder: true },
    [{ n: 1 }, { n: 2 }],
    [{ n: bePositive() }, { n: 1 }],
    [{ n: 1 }, { n: 1 }],
  ],
  [{ ignoreOrder: true }, ["ab", ["c", "d"]], [["d", /c/], /b/], [["d"], /b/]],
  [{ ignoreOrder: true }, Object.assign([1, 2], { a: 1 }), Object.assign([2, 1], { a: 1 }), [2, 1]],
  [{ ignoreOrder: true }, ring(1), ring(1).reverse(), ring(2)],
  [{ ignoreClass: true }, { x: 1 }, new Point(), Object.assign(new Point(), { x: 2 })],
  [{ tolerance: 0.1 }, { a: [1.05] }, { a: [1] }, { a: [2] }],
  [{ using: caseless }, { a: ["x"] }, { a: ["X"] }, { a: ["y"] }],
  [{ using: byId }, { id: 1, a: 1 }, { id: 1, a: 2 }, { id: 2, a: 1 }],
];

for (const [index, [options, value, loose, wrong]] of CASES.entries()) {
  test(`${Object.keys(options)} holds in every pattern, case ${index}`, (t) => {
    t.deepEqual(new Set(verdicts(value, loose)), new Set([false]));
    t.deepEqual(new Set(under(options, () => verdicts(value, loose))), new Set([true]));
    t.deepEqual(new Set(under(options, () => verdicts(value, wrong))), new Set([false]));
  });
}

test("no option reorders or drops arguments", (t) => {
  const spy = mockThat(() => {}, 1, 2);
  under({ ignoreOrder: true, ignoreUndefined: true, ignoreKeys: [0] }, () => {
    t.false(verdictOf(haveBeenCalledWith(2, 1), spy));
    t.false(verdictOf(haveBeenCalledWith(3, 2), spy));
    t.false(verdictOf(haveBeenCalledWith(1, 2, undefined), spy));
  });
});

test("the options hold among many calls", (t) => {
  const spy = mockThat(() => {}, 5, { n: 5 });
  spy(1.05, { n: 1.05 });
  t.true(under({ tolerance: 0.1 }, () => verdictOf(haveBeenCalledWith(1, { n: 1 }), spy)));
});

test("an ignored key cannot carry a pattern alone", (t) => {
  under({ ignoreKeys: ["id"] }, () => {
    const user = { id: 1, name: "Kim" };
    t.false(verdictOf(matchAnyField({ id: 2, name: "Lee" }), user));
    t.is(verdictOf(matchAnyField({ id: 2 }), user), "cannot judge");
    t.false(verdictOf(haveProperty("id", 2), user));
    fails(
      t,
      () => that(user).shouldMatchFields({ id: 2 }),
      "user should match { id: 2 }, but cannot be judged: ignoreKeys leaves out every field of the pattern",
      '  but was: { id: 1, name: "Kim" }',
      "  note: haveProperty checks such a field",
    );
  });
});

test("no option takes hidden state or an entry for nothing", (t) => {
  under({ ignoreClass: true, ignoreUndefined: true }, () => {
    t.false(verdictOf(matchFields({ x: {} }), { x: new Money(1) }));
    t.is(verdictOf(matchFields({ a: undefined }), new Map([["a", 1]])), "cannot judge");
  });
});

test("the messages under the options", (t) => {
  const post = { tags: ["a", "b"], author: { id: 1 } };
  under({ ignoreOrder: true, using: byId }, () => {
    fails(
      t,
      () => that(post).shouldMatchFields({ tags: [/c/, "a"], author: { id: 2 } }),
      'post should match { tags: [/c/, "a"], author: { id: 2 } }',
      "  at .tags: should have matching elements, in any order",
      "    missing (1):    /c/",
      '    unexpected (1): "b"',
      "  at .author: should match { id: 2 }",
      "    but was: { id: 1 }",
      "    note: the option using says that they differ",
    );
  });
});

test("the options hold for errors", (t) => {
  const failing = mockThat(throwing(Object.assign(new Error("a"), { id: 1, ratio: 0.51 })));
  const matchers = [{ ratio: 0.5 }, Object.assign(new Error("a"), { ratio: 0.5 })].map((one) =>
    haveThrown(one),
  );
  const all = () => matchers.map((matcher) => verdictOf(matcher, failing));
  t.deepEqual(all(), [false, false]);
  t.deepEqual(under({ tolerance: 0.1, ignoreKeys: ["id"] }, all), [true, true]);
});

test("the options hold for JSON, whose long integers stay exact", (t) => {
  const cases = [
    [{ ignoreKeys: ["id"] }, '{"id":1,"a":1}', '{"a":1}', '{"a":2}'],
    [{ ignoreOrder: true }, "[1,2]", "[2,1]", "[2,2]"],
    [{ tolerance: 0.1 }, "[1.000000000000000001]", "[1.05]", "[2]"],
    [{ tolerance: 0.1 }, "[9007199254740993,1]", "[9007199254740993,1.01]", "[9007199254740992,1]"],
    [{ using: caseless }, '["a"]', '["A"]', '["b"]'],
  ];
  for (const [options, text, loose, wrong] of cases) {
    t.false(verdictOf(matchJson(loose), text));
    t.true(under(options, () => verdictOf(matchJson(loose), text)));
    t.false(under(options, () => verdictOf(matchJson(wrong), text)));
  }
  t.true(under({ ignoreOrder: true }, () => verdictOf(matchJson([2, 1]), "[1,2]")));
});
