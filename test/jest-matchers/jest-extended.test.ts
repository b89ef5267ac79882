import test from "ava";
import { expect } from "expect";
import * as namespace from "jest-extended";
import { fn } from "jest-mock";
import { extend, that } from "../../src/index.js";
import { lines, messageOf } from "../support/failures.js";
import { verdictOn } from "../support/verdicts.js";
import { checkAgainstJest, fromJest, inJest, namesLeftOut } from "./support/both.js";

const matchers = namespace.default;
const factories = fromJest(namespace);
extend(factories);
expect.extend(matchers);

const [early, late] = [new Date(1), new Date(9)];
const [first, second] = [fn(), fn()];
first(1, { id: 1 });
second();
second();
const refuse = () => {
  throw new RangeError("too far");
};

const SUBJECTS = [
  ...[null, undefined, true, 2, 2.5, 1n, Symbol(), "", "a b", "#abc", "2020-01-01"],
  ...[early, new Date(5), late, new Date(NaN), first, second, refuse, new Set([1])],
  ...[[], [1, 2], [{ id: 1, name: "Kim" }], {}, { a: 1, b: [2] }, Object.freeze({ a: 2 })],
];
const each = (...values) => values.map((value) => [value]);
const DATES = each(early, late, null);
const MEMBERS = each([1], [2, 1], [], [expect.any(Object)], [{ id: 1, name: "Kim", x: undefined }]);
const ENTRIES = each(
  [["a", 1]],
  [
    ["b", [expect.any(Number)]],
    ["a", 1],
  ],
  [],
);
const PREDICATES = each((member) => member === 1, Boolean, undefined);
const ARGUMENTS = {
  toBeAfter: DATES,
  toBeAfterOrEqualTo: DATES,
  toBeBefore: DATES,
  toBeBeforeOrEqualTo: DATES,
  toBeBetween: [[early, new Date(6)]],
  toBeArrayOfSize: [[2], [0], []],
  toBeInRange: [
    [1, 3],
    [2, 3],
  ],
  toBeWithin: [[2, 2.5]],
  toBeOneOf: each([2, { a: 1, b: [2] }], [expect.any(Date)], []),
  toContainAllEntries: ENTRIES,
  toContainAnyEntries: ENTRIES,
  toContainEntries: ENTRIES,
  toContainEntry: each(["a", 1], ["b", [2]], []),
  toContainAnyKeys: each(["a", "z"], []),
  toContainKeys: each(["a", "b"], []),
  toContainAnyValues: each([[2], 7], []),
  toContainValues: each([[2], 1], []),
  toEqualCaseInsensitive: each("A B", ""),
  toEqualIgnoringWhitespace: each("ab", ""),
  toHaveBeenCalledExactlyOnceWith: [[1, { id: 1 }], [1, expect.anything()], [1], []],
  toInclude: each("a", ""),
  toIncludeAllMembers: MEMBERS,
  toIncludeAnyMembers: MEMBERS,
  toIncludeSameMembers: MEMBERS,
  toIncludeAllPartialMembers: each([{ id: 1 }], [{ id: 2 }], []),
  toIncludeSamePartialMembers: each([{ id: 1 }], [{ id: 2 }], []),
  toPartiallyContain: each({ id: 1 }, { id: 2 }, {}),
  toIncludeMultiple: each(["a", "b"], []),
  toIncludeRepeated: [
    ["01", 2],
    ["a", 0],
  ],
  toSatisfyAll: PREDICATES,
  toSatisfyAny: PREDICATES,
  toStartWith: each("a", ""),
  toThrowWithMessage: [[RangeError, "too far"], [RangeError, /near/], [TypeError, /far/], []],
};

/** A function that adds to a counter, and one that reads it. */
const counting =
  (step, ...more) =>
  () => {
    let count = 0;
    return [() => (count += step), () => count, ...more];
  };
const STATEFUL = {
  toChange: [counting(1), counting(0)],
  toChangeBy: [counting(1), counting(2), counting(2, 2)],
  toChangeTo: [counting(1, 1), counting(1, 2)],
};

const LEFT_OUT = namesLeftOut(matchers, factories);

test("the manual lists exactly the names that are left out", async (t) => {
  const { readFile } = await import("node:fs/promises");
  const page = await readFile(new URL("../../docs/other-libraries.md", import.meta.url), "utf8");
  const [item] = /^- From jest-extended:.*?\.$/ms.exec(page);
  t.deepEqual(item.match(/(?<=`)\w+(?=`)/g).sort(), [...LEFT_OUT].sort());
  t.deepEqual(Object.keys(fromJest(matchers)).sort(), Object.keys(factories).sort());
});

for (const name of Object.keys(matchers).filter((name) => !LEFT_OUT.includes(name))) {
  test(`${name} has Jest's verdicts in both polarities`, (t) => {
    const cases = SUBJECTS.flatMap((subject) =>
      (ARGUMENTS[name] ?? [[]]).map((args) => () => [subject, ...args]),
    );
    checkAgainstJest(t, name, STATEFUL[name] ?? cases);
  });
}

test("a built-in method keeps its own meaning", (t) => {
  t.regex(
    messageOf(t, () => that("2").shouldNotBeEven()),
    /cannot be judged/,
  );
});

test("messages are in our layout, and show the subject once", (t) => {
  const list = [1, 2];
  t.is(
    messageOf(t, () => that(list).shouldIncludeAllMembers([3])),
    lines(
      "list should include all members [3]",
      "  expected list to have all of the following members: [3]",
      "  received: [1, 2]",
    ),
  );
  t.is(
    messageOf(t, () => that(list).shouldNotBeArrayOfSize(2)),
    lines(
      "list should not be array of size 2",
      "  but was: [1, 2]",
      "  expected value to not be an array of size: 2",
      "  received",
      "    value: [1, 2]",
      "    length: 2",
    ),
  );
});

test("where Jest passes only because it overlooks a Set's members, neither form passes", (t) => {
  const sets = [new Set([1]), new Set([2])];
  t.deepEqual(
    inJest("toIncludeAllMembers", () => [sets, [new Set([3])]]),
    [true, false],
  );
  t.is(verdictOn(sets, factories.includeAllMembers([new Set([2])])), "passes");
  t.is(verdictOn(sets, factories.includeAllMembers([3])), "fails");
  t.is(verdictOn([new Map([[1, 1]])], factories.beOneOf([[new Map([[1, 2]])]])), "cannot judge");
  t.is(
    messageOf(t, () => that(sets).shouldIncludeAllMembers([new Set([3])])),
    lines(
      "sets should include all members [Set { 3 }], but cannot be judged: toIncludeAllMembers takes Sets or Maps with different members for equal",
      "  but was: [Set { 1 }, Set { 2 }]",
      "  note: built-in matchers, such as shouldContain, compare them",
    ),
  );
});

test("its async matchers are mistakes under any name", (t) => {
  const { settle } = fromJest({ toSettle: matchers.toResolve });
  t.throws(() => that(Promise.resolve()).shouldNot(settle()), {
    instanceOf: TypeError,
    message: /^toSettle is async, and a matcher must judge at once: await the value first/,
  });
});
