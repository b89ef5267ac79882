import test from "ava";
import {
  bePositive,
  beSome,
  matchElements,
  satisfyForAll,
  satisfyForAny,
  that,
} from "../../src/index.js";
import { fails, isMistake, passes, throwing, verdictOf } from "./support/verdicts.js";

const UNJUDGED = "cannot judge";

test("one deciding member settles for-all and for-any, and otherwise doubt remains", (t) => {
  const cases = [
    [[], true, false],
    [[1, 2], true, true],
    [[1, 0], false, true],
    [[0, 1], false, true],
    [[0, -1], false, false],
    [[1, "a"], UNJUDGED, true],
    [["a", 0], false, UNJUDGED],
    [new Set([1, 0]), false, true],
    ["12", UNJUDGED, UNJUDGED],
  ];
  for (const [members, forAll, forAny] of cases) {
    t.is(verdictOf(satisfyForAll(bePositive()), members), forAll);
    t.is(verdictOf(satisfyForAny(bePositive()), members), forAny);
  }
  t.false(verdictOf(satisfyForAll(beSome()), [1, , 3]));
});

test("a predicate gets each member once, and nothing else", (t) => {
  const calls = [];
  t.throws(() => that([1, 2]).shouldSatisfyForAll((...args) => calls.push(args) < 0));
  t.deepEqual(calls, [[1], [2]]);
});

test("the messages name the members to blame", (t) => {
  const [counts, mixed] = [
    [1, 0, -1],
    [1, "a"],
  ];
  const isLarge = (count) => count > 9;
  fails(
    t,
    () => that(counts).shouldSatisfyForAll(bePositive()),
    "counts should have every element be positive, but 2 of 3 do not",
    "  at [1]: should be positive",
    "    but was: 0",
    "  at [2]: should be positive",
    "    but was: -1",
  );
  fails(
    t,
    () => that(counts).shouldSatisfyForAny(isLarge),
    "counts should have at least one element satisfy isLarge",
    "  but was: [1, 0, -1]",
  );
  fails(
    t,
    () => that(counts).shouldNotSatisfyForAny(bePositive()),
    "counts should not have at least one element be positive, but 1 of 3 does",
    "  at [0]: should not be positive",
    "    but was: 1",
  );
  fails(
    t,
    () => that(counts).shouldNotSatisfyForAll(beSome()),
    "counts should not have every element not be null or undefined",
    "  but was: [1, 0, -1]",
  );
  fails(
    t,
    () => that(mixed).shouldNotSatisfyForAll(bePositive()),
    "mixed should not have every element be positive, but 1 of 2 cannot be judged",
    "  at [1]: should be positive, but cannot be judged: it is not a number or a bigint",
    '    but was: "a"',
  );
});

test("a predicate that throws cannot judge, and one with no verdict is a mistake", (t) => {
  const cause = new Error("broken");
  t.is(t.throws(() => that([1]).shouldNotSatisfyForAny(throwing(cause))).cause, cause);
  isMistake(
    t,
    () => that([1]).shouldSatisfyForAll(async () => false),
    /must return a boolean, but returned a promise/,
  );
  isMistake(t, () => that([1]).shouldSatisfyForAll(bePositive), /returned a matcher/);
  isMistake(t, () => that([]).shouldSatisfyForAll(1), /"predicateOrMatcher" must be/);
});

test("matchElements takes one pattern for each member", (t) => {
  const names = new Set(["ann", "bo"]);
  passes(t, () => that(names).shouldMatchElements(new Set([/^a/, "bo"])));
  passes(t, () => that(names).shouldNotMatchElements(["bo", "ann"]));
  fails(
    t,
    () => that(names).shouldMatchElements([/^a/, /^c/]),
    "names should match [/^a/, /^c/]",
    "  at [1]: should match /^c/",
    '    but was: "bo"',
  );
  fails(
    t,
    () => that(names).shouldMatchElements([/^a/]),
    "names should match [/^a/], but has 2 elements",
    '  but was: Set { "ann", "bo" }',
  );
  fails(
    t,
    () => that(names).shouldNotMatchElements([/^a/, /^b/]),
    "names should not match [/^a/, /^b/]",
    '  but was: Set { "ann", "bo" }',
  );
  t.is(verdictOf(matchElements(["a"]), "a"), UNJUDGED);
  isMistake(t, () => that(names).shouldMatchElements("ab"), /"patterns" must be an array/);
  passes(t, () => that([new Set([1])]).shouldMatchElements([new Set([beSome()])]));
});

test("a verdict stops at the member that decides, and a message counts them all", (t) => {
  const seen = [];
  that([1, 2, 3]).shouldSatisfyForAny((count) => seen.push(count) === 2);
  t.deepEqual(seen, [1, 2]);
  const many = [...Array(20).fill("a"), ...Array(30).fill(0), 1];
  const { message } = t.throws(() => that(many).shouldSatisfyForAll(bePositive()));
  t.regex(message, /but 50 of 51 do not\n {2}at \[0\][^]*… and 44 more elements$/);
});
