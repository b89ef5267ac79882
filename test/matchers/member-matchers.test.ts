import test from "ava";
import { expect } from "expect";
import sinon from "sinon";
import {
  beIn,
  beOdd,
  bePositive,
  beSubsetOf,
  contain,
  containAll,
  containAllInOrder,
  containAllKeys,
  containAllValues,
  containExactlyInAnyOrder,
  containExactlyInOrder,
  matchFields,
} from "../../src/index.js";
import { lines } from "../support/failures.js";
import { checkVerdicts, negatedMessage, plainMessage } from "../support/verdicts.js";

const mapOf = (numbers) => new Map(numbers.map((number) => [number, number]));

test("each matcher gets a member of its own, even if another must give one up", (t) => {
  for (const [matcher, holding] of [
    [containAll, (numbers) => numbers],
    [containAll, (numbers) => new Set(numbers)],
    [containAll, (numbers) => Int8Array.from(numbers)],
    [containExactlyInAnyOrder, (numbers) => numbers],
    [containAllKeys, mapOf],
    [containAllValues, mapOf],
  ]) {
    const [passes, fails] = [
      [
        [1, 2],
        [2, 1],
      ].map(holding),
      [[1], [1, -2]].map(holding),
    ];
    checkVerdicts(t, matcher([bePositive(), beOdd()]), { passes, fails });
    checkVerdicts(t, matcher([bePositive(), 1]), { passes, fails });
  }
});

test("beside a matcher, a key that is listed twice is still one key", (t) => {
  checkVerdicts(t, containAllKeys([2, 2, beOdd()]), {
    passes: [mapOf([1, 2])],
    fails: [mapOf([2])],
  });
});

test("one matcher may allow many members of a subset", (t) => {
  checkVerdicts(t, beSubsetOf([beOdd(), 2]), {
    passes: [[1, 3, 2]],
    fails: [[1, 4]],
    cannotJudge: [[1, "a"]],
  });
});

test("a matcher in the subject is data", (t) => {
  checkVerdicts(t, contain(1), { fails: [[beOdd()]] });
  checkVerdicts(t, beSubsetOf([1]), { fails: [[beOdd()]] });
  checkVerdicts(t, beIn([1]), { fails: [beOdd()] });
});

test("the matchers of other libraries stand in for members", (t) => {
  for (const number of [expect.any(Number), sinon.match.number]) {
    for (const matcher of [contain(number), containAll([number]), containAllInOrder([number])]) {
      checkVerdicts(t, matcher, { passes: [["a", 1]], fails: [["a"]] });
    }
    checkVerdicts(t, beIn(new Set(["a", number])), { passes: [1, "a"], fails: ["b"] });
  }
});

test("a large Set of candidates has its matchers honoured, as it changes", (t) => {
  const candidates = new Set(Array.from({ length: 500 }, (_, at) => `id${at}`));
  const [matcher, odd] = [beIn(candidates), beOdd()];
  checkVerdicts(t, matcher, { fails: [1] });
  candidates.add(odd);
  checkVerdicts(t, matcher, { passes: [1], fails: [2] });
  candidates.add("other").delete(odd);
  checkVerdicts(t, matcher, { fails: [1] });
});

test("the messages name the matcher that found no member", (t) => {
  t.is(
    plainMessage(t, [1, -2], containAll([bePositive(), beOdd()])),
    lines(
      "it should contain all of [<should be positive>, <should be odd>]",
      "  but was:     [1, -2]",
      "  missing (1): <should be odd>",
      "  note: each value or matcher that is listed needs a member of its own",
    ),
  );
  t.is(
    negatedMessage(t, [{ id: 1 }], contain(matchFields({ id: 1 }))),
    lines(
      "it should not contain <should match { id: 1 }>, but has it at index 0",
      "  but was: [{ id: 1 }]",
    ),
  );
  t.is(
    plainMessage(t, [1, 2], containExactlyInOrder([1, beOdd()])),
    lines(
      "it should contain exactly the expected elements, in order, but differs in 1 place",
      "  at [1]",
      "    should be odd",
      "    but was: 2",
    ),
  );
  t.is(
    plainMessage(t, new Map([["a", 2]]), contain("a", beOdd())),
    lines(
      'it should contain "a" => <should be odd>, but has another value under that key',
      "  should be odd",
      "  but was: 2",
    ),
  );
});
