import { isDeepStrictEqual } from "node:util";
import test from "ava";
import fc from "fast-check";
import isEqual from "lodash.isequal";
import { Hasher } from "../../src/equality/hash.js";
import { STRICT } from "../../src/equality/rules.js";
import {
  allOf,
  anyOf,
  AssertionError,
  beEmpty,
  beGreaterThan,
  containADigit,
  containDuplicates,
  containExactlyInAnyOrder,
  equal,
  haveLength,
  not,
  satisfy,
  that,
} from "../../src/index.js";
import { areEqual, outcome } from "./outcome.js";
import {
  build,
  changeOneLeaf,
  commonRecipes,
  graphs,
  jsonRecipes,
  recipes,
  related,
} from "./recipes.js";

function property(title, arbitraries, check) {
  test(title, (t) => {
    t.notThrows(() =>
      fc.assert(fc.property(...arbitraries, check), { seed: 20_240_607, numRuns: 500 }),
    );
  });
}

const options = fc.record(
  {
    ignoreClass: fc.boolean(),
    ignoreOrder: fc.boolean(),
    ignoreKeys: fc.constant(["a"]),
    tolerance: fc.constant(1),
  },
  { requiredKeys: [] },
);

property("equality is reflexive", [recipes, options], (recipe, chosen) => {
  const value = build(recipe);
  return areEqual(value, value, chosen) === true;
});

property("equality is symmetric", [related(recipes), options], ([first, second], chosen) => {
  const [left, right] = [build(first), build(second)];
  return areEqual(left, right, chosen) === areEqual(right, left, chosen);
});

property(
  "a deep copy is equal, in whatever order it was filled",
  [recipes, options],
  (recipe, chosen) => areEqual(build(recipe), build(recipe, { reversed: true }), chosen) === true,
);

property(
  "one changed leaf is not equal",
  [recipes, fc.nat()],
  (recipe, pick) => areEqual(build(recipe), build(changeOneLeaf(recipe, pick))) === false,
);

property(
  "an option only ever loosens",
  [related(recipes), options],
  ([first, second], chosen) =>
    !areEqual(build(first), build(second)) || areEqual(build(first), build(second), chosen),
);

property(
  "it agrees with util.isDeepStrictEqual on the kinds that both treat alike",
  [related(commonRecipes)],
  ([first, second]) => {
    const [left, right] = [build(first), build(second, { reversed: true })];
    return areEqual(left, right) === isDeepStrictEqual(left, right);
  },
);

property(
  "it agrees with lodash.isequal on JSON data",
  [related(jsonRecipes)],
  ([first, second]) => {
    const [left, right] = [build(first), build(second, { reversed: true })];
    return areEqual(left, right) === isEqual(left, right);
  },
);

const hashAlike = ([left, right]) => {
  const hasher = new Hasher(STRICT);
  return hasher.hash(left) === hasher.hash(right);
};

property("equal values hash alike", [related(recipes)], ([first, second]) => {
  const values = [build(first), build(second, { reversed: true })];
  return !areEqual(...values) || hashAlike(values);
});

property(
  "the hash changes no verdict, under any options",
  [related(recipes), options],
  ([first, second], chosen) => {
    const [left, right] = [build(first), build(second, { reversed: true })];
    return (
      areEqual(new Set([[left]]), new Set([[right]]), chosen) === areEqual(left, right, chosen)
    );
  },
);

property(
  "graphs with cycles are equal exactly where no walk tells them apart",
  [graphs],
  ({ left, right, areAlike }) =>
    areEqual(left, right) === areAlike && (!areAlike || hashAlike([left, right])),
);

/** Tries every pairing. */
const canPair = ([first, ...rest], others, fits) =>
  others.length === 0 ||
  others.some((other, at) => fits(first, other) && canPair(rest, others.toSpliced(at, 1), fits));
const numberPairs = fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { maxLength: 7 });
const unzip = (pairs) => [pairs.map(([left]) => left), pairs.map(([, right]) => right)];

property("a tolerance finds a pairing whenever there is one", [numberPairs], (pairs) => {
  const [left, right] = unzip(pairs);
  return (
    areEqual(left, right, { ignoreOrder: true, tolerance: 2 }) ===
    canPair(left, right, (a, b) => Math.abs(a - b) <= 2)
  );
});

property(
  "using finds a pairing whenever there is one",
  [numberPairs, fc.array(fc.boolean(), { minLength: 49, maxLength: 49 })],
  (pairs, table) => {
    const [left, right] = unzip(pairs);
    const fits = (a, b) => table[7 * a + b];
    const using = (a, b) => (typeof a === "number" ? fits(a, b) : undefined);
    return areEqual(left, right, { ignoreOrder: true, using }) === canPair(left, right, fits);
  },
);

property(
  "any-order matching agrees with trying every pairing",
  [fc.array(related(recipes), { maxLength: 4 })],
  (pairs) => {
    const [left, right] = unzip(pairs).map((side) => side.map((recipe) => build(recipe)));
    return (
      outcome(containExactlyInAnyOrder(right.toReversed()), left) ===
      canPair(left, right, (a, b) => areEqual(a, b))
    );
  },
);

function failureOf(action) {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof AssertionError) return error;
    throw error;
  }
}

/** Whether some fact shows a difference, and none shows two sides that print alike. */
function showsDifference(facts) {
  const sides = (pattern) =>
    facts.filter(({ label }) => pattern.test(label)).map(({ value }) => value);
  const [wanted, found] = [sides(/^(expected|missing)/), sides(/^(but was|unexpected)/)];
  const nested = facts.filter((fact) => fact.facts);
  return (
    wanted.length + found.length + nested.length > 0 &&
    !wanted.some((text) => found.includes(text)) &&
    nested.every((fact) => showsDifference(fact.facts))
  );
}

property(
  "a failed equal reports a difference whose two sides print differently",
  [related(recipes), options],
  ([first, second], chosen) => {
    const error = failureOf(() => that(build(first), "it").shouldEqual(build(second), chosen));
    if (!error) return true;
    const isRepeated = error.expectation === `should equal ${error.facts[0].value}`;
    // No generated value compares by identity, so none needs to be called "another one".
    return showsDifference(error.facts) && !isRepeated && !error.message.includes("(another one)");
  },
);

const subjects = fc.oneof(
  recipes.map((recipe) => build(recipe)),
  fc.constantFrom("", "ab", 0, 2, NaN, [], [1, 1]),
);
const { matcher: matchers } = fc.letrec((tie) => ({
  matcher: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      beEmpty(),
      beGreaterThan(1),
      haveLength(2),
      containADigit(),
      containDuplicates(),
      equal(0),
      satisfy((value) => value.length > 0),
    ),
    tie("matcher").map((inner) => not(inner)),
    tie("parts").map((parts) => allOf(...parts)),
    tie("parts").map((parts) => anyOf(...parts)),
  ),
  parts: fc.array(tie("matcher"), { minLength: 1, maxLength: 3 }),
}));

property(
  "should passes exactly on a pass, and shouldNot exactly on a plain failure",
  [subjects, matchers],
  (value, matcher) => {
    const verdict = outcome(matcher, value);
    const passes = (method) => !failureOf(() => that(value, "it")[method](matcher));
    return passes("should") === (verdict === true) && passes("shouldNot") === (verdict === false);
  },
);

property(
  "De Morgan's laws hold over the three outcomes",
  [subjects, matchers, matchers],
  (value, first, second) => {
    const agree = (left, right) => outcome(left, value) === outcome(right, value);
    return (
      agree(not(allOf(first, second)), anyOf(not(first), not(second))) &&
      agree(not(anyOf(first, second)), allOf(not(first), not(second))) &&
      agree(not(not(first)), first)
    );
  },
);
