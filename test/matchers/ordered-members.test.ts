import test from "ava";
import {
  beMonotonicallyDecreasing,
  beMonotonicallyIncreasing,
  beSortedAscending,
  beSortedBy,
  beSortedDescending,
  beStrictlyDecreasing,
  beStrictlyIncreasing,
  haveLowerBound,
  haveMax,
  haveMaxInExclusiveRange,
  haveMaxInInclusiveRange,
  haveMin,
  haveMinInExclusiveRange,
  haveMinInInclusiveRange,
  haveUpperBound,
} from "../../src/index.js";
import { lines } from "../support/failures.js";
import {
  checkMistake,
  checkVerdicts,
  mustBe,
  negatedMessage,
  plainMessage,
} from "../support/verdicts.js";

const SCALES = {
  numbers: (rank) => rank * 5 - 10,
  bigints: (rank) => 2n ** 64n + BigInt(rank),
  strings: (rank) => ["", "10", "9", "Z", "a", "é"][rank],
  Dates: (rank) => new Date(rank),
};

for (const [name, of] of Object.entries(SCALES)) {
  /** Each sample is a string of ranks, such as "121". */
  const check = (t, matcher, passes, fails) => {
    const lists = (samples) => samples.map((ranks) => [...ranks].map(Number).map(of));
    checkVerdicts(t, matcher, { passes: lists(passes), fails: lists(fails) });
  };

  test(`bounds on ${name} are inclusive, and pass on empty`, (t) => {
    check(t, haveUpperBound(of(2)), ["", "1", "2", "021"], ["3", "311", "131", "113"]);
    check(t, haveLowerBound(of(2)), ["", "3", "2", "423"], ["1", "133", "313", "331"]);
  });

  test(`the minimum and maximum of ${name} are members, so empty has none`, (t) => {
    check(t, haveMin(of(2)), ["2", "243", "423", "432", "22"], ["", "3", "1", "21", "12"]);
    check(t, haveMax(of(2)), ["2", "201", "021", "012", "22"], ["", "3", "1", "23", "32"]);
    check(t, haveMinInInclusiveRange(of(1), of(3)), ["51", "25", "35"], ["", "02", "45"]);
    check(t, haveMinInExclusiveRange(of(1), of(3)), ["51", "25"], ["", "02", "35"]);
    check(t, haveMaxInInclusiveRange(of(1), of(3)), ["01", "20", "30"], ["", "0", "24"]);
    check(t, haveMaxInExclusiveRange(of(1), of(3)), ["01", "20"], ["", "0", "03"]);
  });

  test(`only the strict orders of ${name} reject ties, and empty passes all`, (t) => {
    const [short, mixed] = [
      ["", "1"],
      ["132", "213", "1201"],
    ];
    const [rising, risingWithTies] = [
      ["12", "01235"],
      ["112", "122"],
    ];
    const [falling, fallingWithTies] = [
      ["21", "53210"],
      ["221", "211"],
    ];
    const up = [...rising, ...risingWithTies];
    const down = [...falling, ...fallingWithTies];
    for (const matcher of [beSortedAscending, beMonotonicallyIncreasing])
      check(t, matcher(), [...short, "11", ...up], [...mixed, ...down]);
    for (const matcher of [beSortedDescending, beMonotonicallyDecreasing])
      check(t, matcher(), [...short, "11", ...down], [...mixed, ...up]);
    check(
      t,
      beStrictlyIncreasing(),
      [...short, ...rising],
      [...mixed, "11", ...risingWithTies, ...down],
    );
    check(
      t,
      beStrictlyDecreasing(),
      [...short, ...falling],
      [...mixed, "11", ...fallingWithTies, ...up],
    );
  });
}

test("numbers and bigints may be mixed", (t) => {
  checkVerdicts(t, beStrictlyIncreasing(), { passes: [[1, 2n, 2.5]], fails: [[1, 1n]] });
  checkVerdicts(t, haveMax(2), { passes: [[1, 2n]] });
});

test("members that share no order cannot be judged, even beside a plain failure", (t) => {
  const cannotJudge = [
    [NaN],
    [1, NaN],
    [9, 0, 9, NaN],
    [1, "2"],
    ["1", 2],
    [1, , 3],
    [null],
    [{}],
    [new Date(NaN)],
    "12",
  ];
  const matchers = [
    ...[
      beSortedAscending,
      beSortedDescending,
      beMonotonicallyIncreasing,
      beMonotonicallyDecreasing,
      beStrictlyIncreasing,
      beStrictlyDecreasing,
    ].map((matcher) => matcher()),
    ...[haveUpperBound, haveLowerBound, haveMin, haveMax].map((matcher) => matcher(1)),
    haveMinInInclusiveRange(0, 5),
    haveMaxInExclusiveRange(0, 5),
  ];
  for (const matcher of matchers) checkVerdicts(t, matcher, { cannotJudge });
  checkVerdicts(t, haveUpperBound(5), { cannotJudge: [["1"], [new Date(1)]] });
  checkVerdicts(t, haveMinInInclusiveRange("0", "5"), { cannotJudge: [[1]] });
});

test("the member that has no place is named", (t) => {
  const start = "it should not be sorted ascending, but cannot be judged: an element is not";
  t.is(
    negatedMessage(t, [1, "2"], beSortedAscending()),
    lines(`${start} a number or a bigint`, '  at [1]: "2"'),
  );
  t.is(
    negatedMessage(t, [{}], beSortedAscending()),
    lines(
      `${start} a string, a number, a bigint or a valid Date`,
      "  at [0]: {}",
      "  note: sort by a key or a comparator, or give the type a compare with defineType",
    ),
  );
  t.regex(plainMessage(t, [1, NaN], haveMax(1)), /judged: NaN has no order\n {2}at \[1\]: NaN$/);
});

test("a tie is called a tie", (t) => {
  t.is(
    plainMessage(t, [1, 2, 2], beStrictlyIncreasing()),
    lines(
      "it should be strictly increasing, but has a tie at index 2",
      "  at [1]: 2",
      "  at [2]: 2",
    ),
  );
});

test("an extreme is reported at its first place, or as absent", (t) => {
  t.regex(plainMessage(t, [5, 1, 1], haveMin(2)), /its minimum is 1, at index 1\n/);
  t.regex(plainMessage(t, [5, 1, 5], haveMax(2)), /its maximum is 5, at index 0\n/);
  t.is(
    plainMessage(t, [], haveMin(1)),
    lines("it should have the minimum 1, but is empty", "  but was: []"),
  );
});

test("a bound that has no place in an order is a mistake", (t) => {
  const orderable = "a string, a number, a bigint or a valid Date";
  const names = [
    [haveUpperBound, "bound"],
    [haveLowerBound, "bound"],
    [haveMin, "expected"],
    [haveMax, "expected"],
  ];
  for (const [matcher, name] of names) {
    checkMistake(t, [], () => matcher(), TypeError, mustBe(name, orderable, "undefined"));
    checkMistake(t, [], () => matcher(NaN), RangeError, mustBe(name, orderable, "NaN"));
  }
  for (const matcher of [
    haveMinInInclusiveRange,
    haveMinInExclusiveRange,
    haveMaxInInclusiveRange,
    haveMaxInExclusiveRange,
  ]) {
    checkMistake(t, [], () => matcher(2, 1), RangeError, /^The range is reversed/);
  }
});

const byLength = (first, second) => first.length - second.length;

test("a comparator orders anything, and allows ties", (t) => {
  checkVerdicts(t, beSortedBy(byLength), {
    passes: [[], [null], ["b", "a", [1, 2]]],
    fails: [
      ["aa", "b"],
      ["", "aa", "b"],
    ],
  });
});

test("a comparator that returns NaN, or throws, cannot judge", (t) => {
  checkVerdicts(t, beSortedBy(byLength), {
    cannotJudge: [
      ["a", 1],
      ["a", null],
    ],
  });
  t.is(
    negatedMessage(t, ["a", 1], beSortedBy(byLength)),
    lines(
      "it should not be sorted by byLength, but cannot be judged: the comparator returned NaN",
      '  at [0]: "a"',
      "  at [1]: 1",
    ),
  );
});

test("a comparator is asked once for each pair, failure included", (t) => {
  const pairs = [];
  const compare = (first, second) => {
    pairs.push(`${first}${second}`);
    return first - second;
  };
  plainMessage(t, [1, 3, 2], beSortedBy(compare));
  t.deepEqual(pairs, ["13", "32"]);
});

test("a comparator that is none, or returns no number, is a mistake", (t) => {
  checkMistake(
    t,
    [],
    () => beSortedBy("length"),
    TypeError,
    mustBe("compare", "a function", '"length"'),
  );
  const refusal = 'The argument "compare" must return a number, but returned';
  checkMistake(
    t,
    [1, 2],
    () => beSortedBy((first, second) => first > second),
    TypeError,
    `${refusal} false`,
  );
  checkMistake(
    t,
    [1, 2],
    () => beSortedBy(() => Promise.reject(new Error("late"))),
    TypeError,
    `${refusal} [Promise]`,
  );
});
