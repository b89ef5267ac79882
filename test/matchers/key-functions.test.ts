import test from "ava";
import {
  beSortedAscending,
  beSortedBy,
  beSortedDescending,
  containDuplicates,
} from "../../src/index.js";
import { lines } from "../support/failures.js";
import { checkMistake, checkVerdicts, negatedMessage, plainMessage } from "../support/verdicts.js";

const rows = (...ids) => ids.map((id, at) => ({ id, at }));
const idOf = (row) => row.id;

test("members are sorted by their keys", (t) => {
  const cannotJudge = [rows(1, "2"), rows(1, undefined), rows(NaN), [null], null];
  const [up, down] = [rows(1, 1, 2), rows("b", "a")];
  checkVerdicts(t, beSortedAscending(idOf), { passes: [up, []], fails: [down], cannotJudge });
  checkVerdicts(t, beSortedDescending(idOf), { passes: [down, []], fails: [up], cannotJudge });
  t.is(
    plainMessage(t, rows(2, 1), beSortedAscending(idOf)),
    lines(
      "it should be sorted ascending by idOf, but is out of order at index 1",
      "  at [0]: 2",
      "    key of: { id: 2, at: 0 }",
      "  at [1]: 1",
      "    key of: { id: 1, at: 1 }",
    ),
  );
});

test("members are duplicates if their keys are equal", (t) => {
  checkVerdicts(t, containDuplicates(idOf), {
    passes: [rows(1, 2, 1), rows([1], [1])],
    fails: [rows(1, 2), rows(1, undefined), []],
    cannotJudge: [rows(undefined, undefined), [null], null],
  });
  t.is(
    negatedMessage(t, rows(7, 8, 7), containDuplicates(idOf)),
    lines("it should not contain duplicates by idOf", "  at [0] and [2]: 7"),
  );
});

test("a key function gets each member once, and nothing else", (t) => {
  const calls = [];
  plainMessage(
    t,
    [2, 1],
    beSortedAscending((...args) => calls.push(args) && args[0]),
  );
  t.deepEqual(calls, [[2], [1]]);
});

test("a comparator, a field's name or an async function is no key function", (t) => {
  const compare = (first, second) => (first > second ? 1 : -1);
  for (const matcher of [beSortedAscending, beSortedDescending, containDuplicates]) {
    checkMistake(
      t,
      [],
      () => matcher(compare),
      TypeError,
      /must take one member, but compare takes 2/,
    );
    checkMistake(t, [], () => matcher("id"), TypeError, /"keyOf" must be a function/);
    checkMistake(t, [], () => matcher(async (row) => row), TypeError, /must not be async/);
  }
});

test("a key function is no comparator", (t) => {
  const message =
    'The argument "compare" must take two members, but idOf takes one: for a key, use beSortedAscending(keyOf)';
  checkMistake(t, [], () => beSortedBy(idOf), TypeError, message);
  checkMistake(t, [], () => beSortedBy(Math.sign), TypeError, /sign takes one/);
  for (const compare of [
    (first, second = 0) => first - second,
    (first, ...rest) => first - rest[0],
    new Intl.Collator("en").compare,
  ]) {
    checkVerdicts(t, beSortedBy(compare), { passes: [[1, 2]], fails: [[2, 1]] });
  }
});
