import test from "ava";
import * as library from "../../src/index.js";
import { lines } from "../support/failures.js";
import { checkVerdicts, negatedMessage, plainMessage } from "../support/verdicts.js";

const { beIn, bePositive, configure, contain, containAll, containExactlyInOrder, that } = library;

function withSettings(settings, run) {
  const before = configure(settings);
  try {
    run();
  } finally {
    configure(before);
  }
}

test("strict mode fails a claim about every member of none", (t) => {
  withSettings({ strict: true }, () => {
    for (const matcher of [
      library.satisfyForAll(bePositive()),
      library.beSubsetOf([1]),
      library.beSortedAscending(),
      library.beStrictlyDecreasing(),
      library.beSortedBy((first, second) => first - second),
      library.haveUpperBound(1),
      library.haveLowerBound(1),
    ]) {
      checkVerdicts(t, matcher, { passes: [[1]], cannotJudge: [[], new Set()] });
    }
    for (const matcher of [contain(1), library.satisfyForAny(bePositive()), library.haveMin(1)]) {
      checkVerdicts(t, matcher, { fails: [[]] });
    }
    t.is(
      plainMessage(t, [], library.satisfyForAll(bePositive())),
      lines(
        "it should have every element be positive, but cannot be judged: it has no elements",
        "  but was: []",
        "  strict mode: a claim about every element needs one; if none is right, use shouldBeEmpty()",
      ),
    );
  });
});

test("strict mode fails a search for an empty list or text", (t) => {
  withSettings({ strict: true }, () => {
    const names = /^(beIn|beSubsetOf|contain(All|Any)(InOrder|(Of)?Keys|(Of)?Values)?)$/;
    const matchers = Object.keys(library).filter((name) => names.test(name));
    t.is(matchers.length, 9);
    for (const name of matchers) {
      t.regex(negatedMessage(t, new Map([[1, 1]]), library[name]([])), /judged: the list is empty/);
    }
    checkVerdicts(t, contain(""), { passes: [[""]], cannotJudge: ["abc", ""] });
    checkVerdicts(t, beIn("abc"), { passes: ["a"], cannotJudge: [""] });
    checkVerdicts(t, beIn(""), { cannotJudge: ["a"] });
    checkVerdicts(t, contain([]), { passes: [[[]]] });
    checkVerdicts(t, containExactlyInOrder([]), { passes: [[]], fails: [[1]] });
  });
});

const [list, set] = [(member) => [member], (member) => new Set([member])];
const [asKey, asValue] = [(key) => new Map([[key, 1]]), (value) => new Map([[1, value]])];
const inList = (matcher) => (wanted) => matcher([wanted]);
const USES = [
  ...[list, set].flatMap((holding) => [
    [contain, holding],
    ...Object.keys(library)
      .filter((name) => /^(beSubsetOf|contain(All|Any|AllInOrder|Exactly.*))$/.test(name))
      .map((name) => [inList(library[name]), holding]),
    [(wanted) => beIn(holding(wanted)), (value) => value],
  ]),
  ...[library.containKey, (key) => contain(key, 1)].map((matcher) => [matcher, asKey]),
  ...[library.containAllKeys, library.containAnyOfKeys].map((of) => [inList(of), asKey]),
  ...[library.containValue, (value) => contain(1, value)].map((matcher) => [matcher, asValue]),
  ...[library.containAllValues, library.containAnyOfValues].map((of) => [inList(of), asValue]),
];
const isPrefix = (actual, expected) =>
  typeof actual === "string" && typeof expected === "string"
    ? actual.startsWith(expected)
    : undefined;

for (const [equality, wanted, equal, unequal] of [
  [{ tolerance: { absolute: 0.1 } }, 5, 5.05, 5.5],
  [{ ignoreKeys: ["at"] }, { id: 1, at: 1 }, { id: 1, at: 2 }, { id: 2, at: 1 }],
  [{ ignoreClass: true }, { id: 1 }, { __proto__: null, id: 1 }, { id: 2 }],
  [{ ignoreOrder: true }, [1, 2, 3], [3, 2, 1], [1, 2, 4]],
  [{ using: isPrefix }, "ab", "abc", "a"],
]) {
  test(`the project's ${Object.keys(equality)} holds in every member matcher, and in get`, (t) => {
    withSettings({ equality }, () => {
      for (const [matcher, holding] of USES) {
        checkVerdicts(t, matcher(wanted), { passes: [holding(equal)], fails: [holding(unequal)] });
      }
      checkVerdicts(t, library.containDuplicates(), { passes: [[equal, wanted]] });
      t.is(that(asKey(equal)).get(wanted).value, 1);
      t.throws(() => that(asKey(unequal)).get(wanted), { name: "AssertionError" });
    });
  });
}

test("ignoreOrder neither swaps a key with its value, nor undoes a matcher's own order", (t) => {
  withSettings({ equality: { ignoreOrder: true } }, () => {
    const [right, swapped] = [new Map([["a", "b"]]), new Map([["b", "a"]])];
    const entries = [["a", "b"]];
    for (const matcher of [
      contain(library.beginWith("a"), "b"),
      ...[containAll, library.beSubsetOf, library.containExactlyInAnyOrder].map((of) =>
        of(entries),
      ),
    ]) {
      checkVerdicts(t, matcher, { passes: [right], fails: [swapped] });
    }
    checkVerdicts(t, library.containDuplicates(), { fails: [new Map([...right, ...swapped])] });
    t.is(
      plainMessage(t, [2, 1], containExactlyInOrder([1, 2])),
      lines(
        "it should contain exactly the expected elements, in order",
        "  but was: [2, 1]",
        "  at [0]",
        "    expected: 1",
        "    but was:  2",
      ),
    );
    t.regex(plainMessage(t, [1], containExactlyInOrder([1, 2])), /but has 1 element, not 2\n/);
  });
});
