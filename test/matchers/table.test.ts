import test from "ava";
import * as library from "../../src/index.js";
import "../../src/register.js";
import { lines, messageOf } from "../support/failures.js";
import { checkVerdicts } from "../support/verdicts.js";
import { dateRows } from "./rows/dates.js";
import { collectionRows } from "./rows/members.js";
import { numberRows } from "./rows/numbers.js";
import { orderedMemberRows } from "./rows/ordered-members.js";
import { orderingRows } from "./rows/ordering.js";
import { BUT_WAS, show } from "./rows/row.js";
import { sizeRows } from "./rows/sizes.js";
import { textRows } from "./rows/text.js";
import { valueRows } from "./rows/values.js";

const { that } = library;
const RECEIVERS = [String, Number, BigInt, Boolean, Date, Array, Set, Map];
const JUDGE_ANYTHING = ["", "equal", "looselyEqual", "beSameAs", "satisfy", "beIn"];

/** A function has a length, and a plain record has a size and keys. */
const strangersTo = (matcher) => [
  null,
  undefined,
  Symbol(),
  /Size|Empty|Key/.test(matcher) ? new WeakSet() : {},
  /Length/.test(matcher) ? new WeakSet() : () => 1,
];

const rows = [
  ...valueRows,
  ...orderingRows,
  ...numberRows,
  ...textRows,
  ...sizeRows,
  ...dateRows,
  ...collectionRows,
  ...orderedMemberRows,
].map((row) => {
  const suffix = row.matcher.replace(/^./, (initial) => initial.toUpperCase());
  const receiver = row.passing.value.constructor.name;
  return { ...row, receiver, plain: `should${suffix}`, negated: `shouldNot${suffix}` };
});

const passes = test.macro((t, method, args, { value }) => {
  t.is(value[method](...args), value);
  const subject = that(value);
  t.is(subject[method](...args), subject);
});

const fails = test.macro((t, method, args, { value, expectation, facts }) => {
  const butWas = `but was: ${show(value)}`;
  const details = facts.map((fact) => (fact === BUT_WAS ? butWas : fact));
  const message = (name, shown) =>
    lines(`${name} ${expectation}`, ...shown.map((line) => `  ${line}`));
  t.is(
    messageOf(t, () => that(value, "it")[method](...args)),
    message("it", details),
  );
  // A computed call has no source to quote, so the value is its name. It is then shown again
  // only as one side of a difference.
  const isRepeat = (line) =>
    line.replace(/: +/, ": ") === butWas && !details[0].startsWith("expected:");
  t.is(
    messageOf(t, () => value[method](...args)),
    message(
      show(value),
      details.filter((line) => !isRepeat(line)),
    ),
  );
});

for (const { matcher, args, passing, failing, receiver, plain, negated } of rows) {
  test(`${receiver} ${plain} passes`, passes, plain, args, passing);
  test(`${receiver} ${plain} fails`, fails, plain, args, failing);
  test(`${receiver} ${negated} passes`, passes, negated, args, failing);
  test(`${receiver} ${negated} fails`, fails, negated, args, passing);
  if (matcher === "") continue;

  test(`${receiver} ${matcher} is exported, and judges nothing of another type`, (t) => {
    checkVerdicts(t, library[matcher](...args), {
      passes: [passing.value],
      fails: [failing.value],
      cannotJudge: JUDGE_ANYTHING.includes(matcher) ? [] : strangersTo(matcher),
    });
  });
}

test("each installed method has a row, and each row an installed method", (t) => {
  const installed = RECEIVERS.flatMap(({ name, prototype }) =>
    Object.getOwnPropertyNames(prototype)
      .filter((key) => key.startsWith("should"))
      .map((key) => `${name} ${key}`),
  );
  const tested = rows.flatMap((row) =>
    [row.plain, row.negated].map((key) => `${row.receiver} ${key}`),
  );
  t.deepEqual(installed.sort(), tested.sort());
});

/** Printing a string, a count or a Date goes through one of these, and so does taking a stack. */
const COSTLY = [
  [String.prototype, "replace"],
  [Date.prototype, "toISOString"],
  [Error, "captureStackTrace"],
];

function costlyCallsIn(action) {
  const called = new Set();
  const originals = COSTLY.map(([owner, name]) => owner[name]);
  COSTLY.forEach(([owner, name], at) => {
    owner[name] = function (...args) {
      called.add(name);
      return originals[at].apply(this, args);
    };
  });
  try {
    action();
  } finally {
    COSTLY.forEach(([owner, name], at) => (owner[name] = originals[at]));
  }
  return [...called].sort();
}

test("no passing assertion formats text or captures a stack", (t) => {
  for (const { args, passing, failing, receiver, plain, negated } of rows) {
    const calls = costlyCallsIn(() => {
      passing.value[plain](...args);
      failing.value[negated](...args);
      that(passing.value)[plain](...args);
      that(failing.value)[negated](...args);
    });
    t.deepEqual(calls, [], `${receiver} ${plain}`);
  }
});

test("a failing assertion does both, so the check above can see them", (t) => {
  const calls = costlyCallsIn(() => t.throws(() => new Date(0).shouldEqual("never")));
  t.deepEqual(calls, ["captureStackTrace", "replace", "toISOString"]);
});
