import test from "ava";
import { err, ok } from "neverthrow";
import * as library from "../../src/index.js";
import { lines } from "../support/failures.js";
import { checkMistake, checkVerdicts, negatedMessage } from "../support/verdicts.js";

const { beEmpty, beIn, bePositive, contain, containAll, haveSize, match, that } = library;
const OF_LISTS = [
  containAll,
  library.containAny,
  library.beSubsetOf,
  library.containAllInOrder,
  library.containExactlyInOrder,
  library.containExactlyInAnyOrder,
];

test("a RegExp cannot judge a string that it matches", (t) => {
  const [list, map] = [(member) => [member], (part) => new Map([[part, part]])];
  const uses = [
    [contain, list],
    [contain, (member) => new Set([member])],
    ...OF_LISTS.map((matcher) => [(wanted) => matcher([wanted]), list]),
    [(wanted) => beIn([wanted]), (value) => value],
    [library.containKey, map],
    [library.containValue, map],
    [(wanted) => library.containAnyOfKeys([wanted]), map],
    [(wanted) => contain("k", wanted), (value) => new Map([["k", value]])],
  ];
  for (const [matcher, holding] of uses) {
    const [secret, other] = [holding("a secret"), holding("other")];
    const passes = [holding(/secret/g)];
    checkVerdicts(t, matcher(/secret/g), { passes, fails: [other], cannotJudge: [secret] });
    checkVerdicts(t, matcher(match(/secret/)), { passes: [secret], fails: [other] });
  }
  checkVerdicts(t, containAll([/secret/, "absent"]), { fails: [["secret"]] });
  t.is(
    negatedMessage(t, ["secret"], contain(/secret/)),
    lines(
      "it should not contain /secret/, but cannot be judged: a RegExp is compared as a value, but matches a string",
      '  but was: ["secret"]',
      "  note: to look for a string that it matches, write match(regExp) in its place",
    ),
  );
});

test("an uncalled factory, or a that(), is no member and no candidate", (t) => {
  for (const [wrong, message] of [
    [bePositive, /write bePositive\(\)/],
    [that(1), /holds a that/],
  ]) {
    for (const subject of [[1], new Set([1])]) {
      checkMistake(t, subject, () => contain(wrong), TypeError, message);
      for (const matcher of OF_LISTS)
        checkMistake(t, subject, () => matcher([wrong]), TypeError, message);
    }
    checkMistake(t, 1, () => beIn(new Set([wrong])), TypeError, message);
    checkMistake(t, { a: 1 }, () => library.containKey(wrong), TypeError, message);
  }
});

test("a Result is no collection, although it is iterable", (t) => {
  const message =
    "The iterable given as the subject is a Result, not a collection: take its value first, as that(result).shouldBeOk() does";
  for (const matcher of [contain(1), beEmpty(), haveSize(0), library.satisfyForAll(bePositive())]) {
    for (const result of [ok([1]), err("x")])
      checkMistake(t, result, () => matcher, TypeError, message);
  }
  checkMistake(t, 1, () => beIn(ok([1])), TypeError, /"candidates" is a Result/);
  that(ok([1]))
    .shouldBeOk()
    .shouldContain(1);
});

const ONCE = {
  "shares an iterator": (members) => {
    const rest = members.values();
    return {
      *[Symbol.iterator]() {
        yield* rest;
      },
    };
  },
  "empties itself": (members) => ({
    *[Symbol.iterator]() {
      while (members.length > 0) yield members.shift();
    },
  }),
  "refuses a second walk": (members) => {
    let walks = 0;
    return {
      [Symbol.iterator]() {
        if (walks++ > 0) throw new Error("already read");
        return members.values();
      },
    };
  },
};

for (const [name, once] of Object.entries(ONCE)) {
  test(`an iterable that ${name} keeps its members for the chain`, (t) => {
    const subject = that(once([1, 2]))
      .shouldHaveSize(2)
      .shouldContainExactlyInOrder([1, 2]);
    t.is(subject.get(1).value, 2);
    t.throws(() => subject.shouldNotContain(1), { name: "AssertionError" });
    t.throws(() => subject.shouldBeEmpty(), { name: "AssertionError" });
  });
}

test("an iterable that can be walked again is read afresh, and left closed", (t) => {
  const members = [1, 2];
  let [open, at] = [0, 0];
  const view = {
    *[Symbol.iterator]() {
      open++;
      try {
        yield* members;
      } finally {
        open--;
      }
    },
  };
  const rewinding = {
    next: () => ({ done: at >= members.length, value: members[at++] }),
    [Symbol.iterator]: () => ((at = 0), rewinding),
  };
  checkVerdicts(t, haveSize(2), { passes: [view, rewinding] });
  members.length = 0;
  checkVerdicts(t, beEmpty(), { passes: [view, rewinding] });
  t.is(open, 0);
});
