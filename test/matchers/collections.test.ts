import test from "ava";
import {
  beEmpty,
  beIn,
  beOdd,
  bePositive,
  beSameAs,
  beSameSizeAs,
  beSubsetOf,
  contain,
  containAll,
  containAllInOrder,
  containAllKeys,
  containAllValues,
  containAny,
  containAnyOfKeys,
  containAnyOfValues,
  containDuplicates,
  containExactlyInAnyOrder,
  containExactlyInOrder,
  containKey,
  containValue,
  equal,
  haveAtLeastLength,
  haveAtLeastSize,
  haveAtMostLength,
  haveAtMostSize,
  haveLength,
  haveLengthInExclusiveRange,
  haveLengthInInclusiveRange,
  haveSize,
  haveSizeInExclusiveRange,
  haveSizeInInclusiveRange,
  looselyEqual,
  matchElements,
  satisfyForAll,
  satisfyForAny,
  that,
} from "../../src/index.js";
import { lines } from "../support/failures.js";
import {
  checkMistake,
  checkVerdicts,
  mustBe,
  negatedMessage,
  plainMessage,
} from "../support/verdicts.js";

const map = (record) => new Map(Object.entries(record));
const OF_MEMBERS = [
  containAll,
  containAny,
  beSubsetOf,
  containExactlyInAnyOrder,
  containExactlyInOrder,
  containAllInOrder,
];
const OF_KEYS_OR_VALUES = new Map([
  [containAllKeys, "keys"],
  [containAnyOfKeys, "keys"],
  [containAllValues, "values"],
  [containAnyOfValues, "values"],
]);
const A_LIST = "an array or another iterable that is not a string";

const MEASURES = {
  length: {
    matchers: [
      haveLength,
      haveAtLeastLength,
      haveAtMostLength,
      haveLengthInInclusiveRange,
      haveLengthInExclusiveRange,
    ],
    makers: [
      (count) => "x".repeat(count),
      (count) => new Array(count),
      (count) => new Uint8Array(count),
      (length) => ({ length }),
      (count) => new Function(..."abcd".slice(0, count), ""),
    ],
    strangers: [new Set([1, 2]), { length: "2" }, { length: NaN }, {}, null, 2],
  },
  size: {
    matchers: [
      haveSize,
      haveAtLeastSize,
      haveAtMostSize,
      haveSizeInInclusiveRange,
      haveSizeInExclusiveRange,
    ],
    makers: [
      (count) => new Array(count),
      (count) => new Set(new Array(count).keys()),
      (count) => new Map(new Array(count).entries()),
      (count) => Object.fromEntries(new Array(count).entries()),
    ],
    strangers: ["ab", new Date(0), Promise.resolve([]), Math, new WeakSet(), null, 2],
  },
};

for (const [noun, { matchers, makers, strangers }] of Object.entries(MEASURES)) {
  const [exactly, atLeast, atMost, inclusive, exclusive] = matchers;

  test(`a ${noun} is judged on each side of its limits`, (t) => {
    const passing = (matcher, counts) =>
      checkVerdicts(t, matcher, {
        passes: makers.flatMap((make) => counts.map(make)),
        fails: makers.flatMap((make) =>
          [0, 1, 2, 3, 4].filter((count) => !counts.includes(count)).map(make),
        ),
        cannotJudge: strangers,
      });
    passing(exactly(0), [0]);
    passing(exactly(2), [2]);
    passing(atLeast(2), [2, 3, 4]);
    passing(atMost(2), [0, 1, 2]);
    passing(inclusive(1, 3), [1, 2, 3]);
    passing(exclusive(1, 3), [1, 2]);
    passing(exclusive(3, Infinity), [3, 4]);
  });

  test(`a ${noun} that nothing can have is a mistake`, (t) => {
    const whole = "a whole number, 0 or more";
    for (const matcher of [exactly, atLeast, atMost]) {
      checkMistake(t, [], () => matcher(-1), RangeError, mustBe(noun, whole, "-1"));
      checkMistake(t, [], () => matcher(1.5), RangeError, mustBe(noun, whole, "1.5"));
      checkMistake(t, [], () => matcher("0"), TypeError, mustBe(noun, "a number", '"0"'));
      checkMistake(t, [], () => matcher(), TypeError, mustBe(noun, "a number", "undefined"));
    }
    for (const matcher of [inclusive, exclusive]) {
      checkMistake(t, [], () => matcher(-1, 1), RangeError, mustBe("start", whole, "-1"));
      checkMistake(t, [], () => matcher(0, 1.5), RangeError, mustBe("end", whole, "1.5"));
      checkMistake(t, [], () => matcher(2, 1), RangeError, /^The range is reversed/);
    }
  });
}

test("a string's length counts code units", (t) => {
  checkVerdicts(t, haveLength(2), { passes: ["😀"] });
});

test("a hole or an undefined member is still a member", (t) => {
  checkVerdicts(t, beEmpty(), {
    passes: [[], new Uint8Array(0)],
    fails: [[undefined], new Array(1)],
  });
  checkVerdicts(t, contain(undefined), { passes: [[undefined], [1, , 3]], fails: [[], [null]] });
});

test("sizes compare across kinds of collection", (t) => {
  checkVerdicts(t, beSameSizeAs(map({ a: 1 })), {
    passes: [[9], new Set([9])],
    fails: [[], [1, 2]],
  });
  checkMistake(
    t,
    [1],
    () => beSameSizeAs("a"),
    TypeError,
    mustBe("other", "a collection or a plain record", '"a"'),
  );
});

test("members, keys and values compare as in equal", (t) => {
  const inList = (member) => [member];
  const asKey = (key) => new Map([[key, 1]]);
  const asValue = (value) => new Map([[1, value]]);
  const uses = [
    [contain, inList],
    [contain, (member) => new Set([member])],
    ...OF_MEMBERS.map((matcher) => [(wanted) => matcher([wanted]), inList]),
    [(wanted) => beIn([wanted]), (value) => value],
    [containKey, asKey],
    [(key) => contain(key, 1), asKey],
    [containValue, asValue],
    [(value) => contain(1, value), asValue],
    ...[...OF_KEYS_OR_VALUES].map(([matcher, side]) => [
      (wanted) => matcher([wanted]),
      side === "keys" ? asKey : asValue,
    ]),
  ];
  for (const [matcher, holding] of uses) {
    checkVerdicts(t, matcher({ id: [1] }), {
      passes: [holding({ id: [1] })],
      fails: [{ id: ["1"] }, { id: [1], more: undefined }, {}].map(holding),
    });
    checkVerdicts(t, matcher(NaN), { passes: [holding(NaN)], fails: [holding("NaN")] });
    checkVerdicts(t, matcher(-0), { fails: [holding(0)] });
  }
});

test("a member of a list of strings is a whole string", (t) => {
  checkVerdicts(t, contain("a"), { passes: [["a"]], fails: [["ab"], [["a"]]] });
});

test("containAll counts repeats, and says so", (t) => {
  checkVerdicts(t, containAll(["p", "p"]), {
    passes: [["p", "q", "p"]],
    fails: [["p"], ["p", "q"], new Set(["p"])],
  });
  t.is(
    plainMessage(t, ["p"], containAll(["p", "p", "q"])),
    lines(
      'it should contain all of ["p", "p", "q"]',
      '  but was:     ["p"]',
      '  missing (2): "p", "q"',
      "  note: a value must occur as often as it is listed",
    ),
  );
});

test("an empty list is contained in all, and shares a member with none", (t) => {
  checkVerdicts(t, containAll([]), { passes: [[], [1]] });
  checkVerdicts(t, containAllInOrder([]), { passes: [[], [1]] });
  checkVerdicts(t, containAny([]), { fails: [[], [1]] });
  checkVerdicts(t, beIn([]), { fails: [undefined, 1] });
  for (const matcher of [beSubsetOf, containExactlyInAnyOrder, containExactlyInOrder]) {
    checkVerdicts(t, matcher([]), { passes: [[]], fails: [[undefined]] });
  }
});

test("one member is enough for containAny, and a subset may repeat", (t) => {
  checkVerdicts(t, containAny([1, 2]), {
    passes: [[1], [2], [3, 2, 1]],
    fails: [[], [3]],
    cannotJudge: ["12"],
  });
  checkVerdicts(t, beSubsetOf([1, 2]), {
    passes: [[], [1, 1, 1], [2, 1]],
    fails: [[3], [1, 2, 3]],
    cannotJudge: [""],
  });
});

test("duplicates are equal members, wherever they stand", (t) => {
  checkVerdicts(t, containDuplicates(), {
    passes: [[1, 1], [1, 2, 1], [NaN, NaN], new Set([{ a: 1 }, { a: 1 }])],
    fails: [[], [1], [1, "1"], [0, -0], [{ a: 1 }, { a: 2 }]],
    cannotJudge: ["aa"],
  });
  t.is(
    negatedMessage(t, ["a", "b", "a", "a"], containDuplicates()),
    lines("it should not contain duplicates", '  at [0] and [2]: "a"', '  at [0] and [3]: "a"'),
  );
});

test("exactly means one to one", (t) => {
  const fails = [[1, 2], [1, 2, 2], [1, 1, 2, 2], [1, 1, 2, 3], []];
  checkVerdicts(t, containExactlyInAnyOrder([1, 1, 2]), {
    passes: [
      [1, 1, 2],
      [2, 1, 1],
    ],
    fails,
  });
  checkVerdicts(t, containExactlyInOrder([1, 1, 2]), {
    passes: [[1, 1, 2], Uint8Array.of(1, 1, 2)],
    fails: [...fails, [2, 1, 1]],
  });
});

test("containAllInOrder allows gaps, and uses each member once", (t) => {
  checkVerdicts(t, containAllInOrder([1, 1, 2]), {
    passes: [
      [1, 1, 2],
      [2, 1, 0, 1, 0, 2, 1],
    ],
    fails: [[1, 2], [1, 2, 1], [2, 1, 1], []],
  });
  const message = (rest) => `it should contain all of [1, 2], in order, but has no ${rest}`;
  t.is(plainMessage(t, [2], containAllInOrder([1, 2])), lines(message("1"), "  but was: [2]"));
  t.is(
    plainMessage(t, [1], containAllInOrder([1, 2])),
    lines(message("2 after index 0"), "  but was: [1]"),
  );
});

test("a missing object is shown against the member most like it", (t) => {
  const [members, wanted] = [[7, { a: 1, b: 2, c: 3 }], { a: 1, b: 2, c: 4 }];
  const closest = (place) =>
    lines(`  the closest is ${place}`, "    at .c", "      expected: 4", "      but was:  3");
  t.true(plainMessage(t, members, contain(wanted)).endsWith(closest("at index 1")));
  t.true(plainMessage(t, members, containAll([7, wanted])).endsWith(closest("at index 1")));
  t.true(
    plainMessage(t, map({ x: 7, y: members[1] }), containValue(wanted)).endsWith(
      closest('under the key "y"'),
    ),
  );
  t.notRegex(plainMessage(t, members, containAll([wanted, 8])), /closest/);
  t.notRegex(plainMessage(t, members, contain({ z: 0 })), /closest/);
});

test("a member that cannot be read leaves the verdict open, unless another decides", (t) => {
  const unreadable = {
    get id() {
      throw new Error("locked");
    },
  };
  const wanted = { id: 1 };
  for (const matcher of [
    contain(wanted),
    containAll([wanted]),
    containAny([wanted]),
    containAllInOrder([wanted]),
  ]) {
    checkVerdicts(t, matcher, { passes: [[unreadable, { id: 1 }]], cannotJudge: [[unreadable]] });
  }
  checkVerdicts(t, beSubsetOf([wanted]), { fails: [[unreadable, 2]], cannotJudge: [[unreadable]] });
  checkVerdicts(t, containExactlyInAnyOrder([wanted]), {
    fails: [[unreadable, 2]],
    cannotJudge: [[unreadable]],
  });
  checkVerdicts(t, containDuplicates(), {
    passes: [[unreadable, 2, 2]],
    cannotJudge: [[unreadable, wanted]],
  });
  checkVerdicts(t, beIn([wanted]), { cannotJudge: [unreadable] });
});

test("for-all passes on empty, and for-any fails", (t) => {
  for (const condition of [bePositive(), (number) => number > 0]) {
    checkVerdicts(t, satisfyForAll(condition), {
      passes: [[], [1, 2]],
      fails: [
        [0, 1],
        [1, 0],
      ],
    });
    checkVerdicts(t, satisfyForAny(condition), {
      passes: [
        [0, 1],
        [1, 0],
      ],
      fails: [[], [0, -1]],
    });
  }
});

test("one element decides for-all and for-any, and doubt remains otherwise", (t) => {
  checkVerdicts(t, satisfyForAll(bePositive()), { fails: [["x", -1]], cannotJudge: [["x", 1]] });
  checkVerdicts(t, satisfyForAny(bePositive()), { passes: [["x", 1]], cannotJudge: [["x", -1]] });
});

test("matchElements takes one pattern for each element", (t) => {
  checkVerdicts(t, matchElements([beOdd(), /^a/, { id: bePositive() }]), {
    passes: [[1, "ab", { id: 1 }]],
    fails: [
      [1, "ab"],
      [1, "ab", { id: 1 }, 4],
      [1, "ba", { id: 1 }],
      [1, "ab", { id: 1, more: 2 }],
    ],
  });
});

test("a Map's keys and values are kept apart", (t) => {
  const [passes, fails] = [[map({ a: "b" })], [map({ b: "a" }), map({})]];
  const matchers = [
    containKey("a"),
    containAllKeys(["a"]),
    containAnyOfKeys(["z", "a"]),
    containValue("b"),
    containAllValues(["b"]),
    containAnyOfValues(["z", "b"]),
    contain("a", "b"),
  ];
  for (const matcher of matchers) {
    checkVerdicts(t, matcher, {
      passes,
      fails,
      cannotJudge: [new Date(0), [["a", "b"]], new Set(["a", "b"]), "ab"],
    });
  }
});

test("an entry is a key with its own value", (t) => {
  const fails = [map({ a: 2, b: 1 })];
  checkVerdicts(t, contain("a", 1), { passes: [map({ a: 1 }), map({ b: 2, a: 1 })], fails });
  checkVerdicts(t, containAll([["a", 1]]), { fails });
  checkVerdicts(t, containAny(map({ a: 1, b: 2 })), { fails });
  checkVerdicts(t, contain("a", undefined), { passes: [map({ a: undefined })], fails: [map({})] });
  checkVerdicts(t, contain([1], "y"), {
    passes: [
      new Map([
        [[1], "x"],
        [[1], "y"],
      ]),
    ],
  });
  t.is(
    plainMessage(t, fails[0], contain("a", 1)),
    lines(
      'it should contain "a" => 1, but has another value under that key',
      "  expected: 1",
      "  but was:  2",
    ),
  );
});

test("repeats count among a Map's values, but not among its keys", (t) => {
  checkVerdicts(t, containAllValues([1, 1]), {
    passes: [map({ a: 1, b: 1 })],
    fails: [map({ a: 1, b: 2 })],
  });
  checkVerdicts(t, containAllKeys(["a", "a"]), { passes: [map({ a: 1 })] });
});

test("asking a Map for anything but entries is a mistake", (t) => {
  const subject = map({ a: 1 });
  checkMistake(
    t,
    subject,
    () => contain("a"),
    TypeError,
    'The argument "value" is missing: a Map contains a key with a value. See containKey and containValue.',
  );
  for (const matcher of OF_MEMBERS) {
    for (const stray of ["ab", ["a"], ["a", 1, 2]]) {
      checkMistake(
        t,
        subject,
        () => matcher([["a", 1], stray]),
        TypeError,
        /^The argument "members" must be a list of \[key, value\] entries, for a Map/,
      );
    }
  }
});

test("several members given to contain point to containAll", (t) => {
  t.is(
    negatedMessage(t, [1, 2], contain(1, 2)),
    lines(
      "it should not contain 1 => 2, but cannot be judged: it is not a Map (for several members, use containAll)",
      "  but was: [1, 2]",
    ),
  );
  checkMistake(
    t,
    map({ a: 1 }),
    () => contain("a", 1, 2),
    TypeError,
    'The argument "member" must come alone: for several members, use containAll',
  );
});

test("a string, or what is not iterable, given as a list is a mistake", (t) => {
  const names = [
    ...OF_MEMBERS.map((matcher) => [matcher, "members"]),
    ...OF_KEYS_OR_VALUES,
    [matchElements, "patterns"],
  ];
  for (const [matcher, name] of names) {
    checkMistake(t, ["a"], () => matcher("a"), TypeError, mustBe(name, A_LIST, '"a"'));
    checkMistake(
      t,
      ["a"],
      () => matcher({ length: 0 }),
      TypeError,
      mustBe(name, A_LIST, "{ length: 0 }"),
    );
    checkMistake(t, ["a"], () => matcher(), TypeError, mustBe(name, A_LIST, "undefined"));
  }
  checkMistake(t, 1, () => beIn(1), TypeError, /^The argument "candidates" must be/);
});

test("an argument that may be undefined may not be left out", (t) => {
  const names = [
    [equal, "expected"],
    [beSameAs, "expected"],
    [looselyEqual, "expected"],
    [contain, "member"],
    [containKey, "key"],
    [containValue, "value"],
  ];
  for (const [matcher, name] of names) {
    checkMistake(t, [undefined], () => matcher(), TypeError, `The argument "${name}" is missing`);
    t.notThrows(() => matcher(undefined));
  }
});

test("a matcher may stand anywhere in an expected value", (t) => {
  for (const around of [
    (part) => part,
    (part) => ({ deep: [new Set([part])] }),
    (part) => new Map([["key", part]]),
    (part) => new Map([[part, "value"]]),
    (part) => new Error("x", { cause: part }),
  ]) {
    const wanted = around(beOdd());
    const takes = (matcher, hold) =>
      checkVerdicts(t, matcher, { passes: [hold(around(1))], fails: [hold(around(2))] });
    takes(equal(wanted), (value) => value);
    takes(beIn([wanted]), (value) => value);
    takes(contain(wanted), (value) => [value]);
    for (const matcher of OF_MEMBERS) takes(matcher([wanted]), (value) => [value]);
    const twice = (value) => new Map([[value, value]]);
    for (const [matcher] of OF_KEYS_OR_VALUES) takes(matcher([wanted]), twice);
    takes(containKey(wanted), twice);
    takes(containValue(wanted), twice);
    takes(contain(wanted, wanted), twice);
    checkMistake(t, 1, () => looselyEqual(wanted), TypeError, /"expected" must be plain data/);
  }
});

test("a matcher equals itself", (t) => {
  const matcher = beOdd();
  checkVerdicts(t, equal(matcher), { passes: [matcher, 1], fails: [2], cannotJudge: [beOdd()] });
});

test("a matcher that equality does not look at is no mistake", (t) => {
  const holder = (n) => Object.defineProperty({ n }, "rule", { value: beOdd() });
  const cache = Object.assign(new WeakMap(), { rule: beOdd() });
  checkVerdicts(t, contain(holder(1)), { passes: [[holder(1)]], fails: [[holder(2)]] });
  checkVerdicts(t, contain(cache), { passes: [[cache]], fails: [[]] });
});

test("an iterator that has new members to give is judged by those", (t) => {
  const waiting = [1];
  const queue = {
    next: () => ({ done: waiting.length === 0, value: waiting.shift() }),
    [Symbol.iterator]: () => queue,
  };
  checkVerdicts(t, containExactlyInOrder([1]), { passes: [queue] });
  waiting.push(2, 3);
  checkVerdicts(t, containExactlyInOrder([2, 3]), { passes: [queue] });
});

test("the error of an iterator is the cause, each time it is judged", (t) => {
  const cause = new Error("closed");
  const failing = (function* () {
    yield 1;
    throw cause;
  })();
  t.is(haveSize(1).test(failing).cause, cause);
  t.is(haveSize(0).test(failing).cause, cause);
});

test("an iterator given as an argument is read once, for every use of the matcher", (t) => {
  for (const matcher of [...OF_MEMBERS, matchElements]) {
    checkVerdicts(t, matcher([1, 2].values()), { passes: [[1, 2], new Set([1, 2])], fails: [[3]] });
  }
  checkVerdicts(t, beIn([1, 2].values()), { passes: [2, 1], fails: [3] });
});

test("an iterator given as the subject is read once, for the whole chain", (t) => {
  const pulled = [];
  function* numbers() {
    for (const number of [1, 2, 3]) yield pulled.push(number);
  }
  const subject = that(numbers()).shouldContain(1).shouldHaveSize(3).shouldBeStrictlyIncreasing();
  t.throws(() => subject.shouldBeEmpty(), { name: "AssertionError" });
  t.throws(() => subject.shouldNotContain(3), { name: "AssertionError" });
  t.deepEqual(pulled, [1, 2, 3]);
});

test("an iterator that throws cannot be judged, then or later", (t) => {
  function* broken() {
    yield 1;
    throw new Error("broken");
  }
  const iterator = broken();
  checkVerdicts(t, contain(2), { cannotJudge: [iterator] });
  checkVerdicts(t, beEmpty(), { cannotJudge: [iterator] });
});

test("an endless iterable is refused, as the subject and as an argument", (t) => {
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 0, done: false }) }) };
  const refusal = (name) => ({
    instanceOf: RangeError,
    message: new RegExp(
      `^The iterable given as ${name} has more than 5,000,000 members, and may be endless`,
    ),
  });
  t.throws(() => that(endless).shouldNotContain(1), refusal("the subject"));
  t.throws(() => that([0]).shouldContainAny(endless), refusal('the argument "members"'));
  t.true(haveSize(5_000_000).test(new Uint8Array(5_000_000).values()).passed);
  t.throws(() => haveSize(0).test(new Uint8Array(5_000_001).values()), refusal("the subject"));
});
