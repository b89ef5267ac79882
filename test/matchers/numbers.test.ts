import test from "ava";
import {
  beAnInteger,
  beCloseTo,
  beEven,
  beFalse,
  beFinite,
  beGreaterThan,
  beGreaterThanEqualTo,
  beInExclusiveRange,
  beInExclusiveRangeWithTolerance,
  beInInclusiveRange,
  beInInclusiveRangeWithTolerance,
  beLessThan,
  beLessThanEqualTo,
  beNaN,
  beNegative,
  beOdd,
  bePositive,
  beTrue,
  beZero,
} from "../../src/index.js";
import { lines } from "../support/failures.js";
import {
  checkMistake,
  checkVerdicts,
  mustBe,
  negatedMessage,
  plainMessage,
} from "../support/verdicts.js";

const ORDERABLE = "a string, a number, a bigint or a valid Date";
const AMOUNT = "a finite number, 0 or more";
const INVALID_DATE = new Date(NaN);

test("only booleans are true or false", (t) => {
  checkVerdicts(t, beTrue(), { passes: [true], fails: [false], cannotJudge: [1, 0, "true"] });
  checkVerdicts(t, beFalse(), { passes: [false], fails: [true], cannotJudge: [1, 0, ""] });
});

test("both zeros are zero, and neither positive nor negative", (t) => {
  const zeros = [0, -0, 0n];
  const above = [Number.MIN_VALUE, Infinity, 1n];
  const below = above.map((value) => -value);
  checkVerdicts(t, beZero(), {
    passes: zeros,
    fails: [...above, ...below, NaN],
    cannotJudge: ["0", false],
  });
  checkVerdicts(t, bePositive(), {
    passes: above,
    fails: [...zeros, ...below],
    cannotJudge: [NaN, "1"],
  });
  checkVerdicts(t, beNegative(), {
    passes: below,
    fails: [...zeros, ...above],
    cannotJudge: [NaN, "-1"],
  });
});

test("only whole numbers are even or odd", (t) => {
  const even = [0, -0, 2, -4, 2 ** 60, -2n, 2n ** 80n];
  const odd = [1, -3, Number.MAX_SAFE_INTEGER, -3n, 2n ** 80n + 1n];
  const neither = [1.5, -0.5, NaN, Infinity];
  checkVerdicts(t, beEven(), { passes: even, fails: [...odd, ...neither], cannotJudge: ["2"] });
  checkVerdicts(t, beOdd(), { passes: odd, fails: [...even, ...neither], cannotJudge: ["1"] });
});

test("NaN, finite and integer are about numbers alone", (t) => {
  const cannotJudge = ["1", "x", 1n];
  checkVerdicts(t, beNaN(), { passes: [NaN], fails: [0, Infinity], cannotJudge });
  checkVerdicts(t, beFinite(), {
    passes: [0, Number.MAX_VALUE],
    fails: [NaN, Infinity, -Infinity],
    cannotJudge,
  });
  checkVerdicts(t, beAnInteger(), {
    passes: [-0, -3, 1e21],
    fails: [0.5, NaN, Infinity],
    cannotJudge,
  });
});

const SCALES = {
  numbers: { of: (rank) => rank, strangers: [NaN, "2", new Date(2), true, [2]] },
  bigints: { of: (rank) => 2n ** 64n + BigInt(rank), strangers: [NaN, "2"] },
  strings: { of: (rank) => ["", "10", "9", "Z", "a"][rank], strangers: [9, ["9"]] },
  Dates: { of: (rank) => new Date(rank), strangers: [INVALID_DATE, 2, "1970-01-01"] },
};

for (const [name, { of, strangers }] of Object.entries(SCALES)) {
  test(`${name} are ordered among themselves, and against nothing else`, (t) => {
    const passing = (matcher, ranks) =>
      checkVerdicts(t, matcher, {
        passes: ranks.map(of),
        fails: [0, 1, 2, 3, 4].filter((rank) => !ranks.includes(rank)).map(of),
        cannotJudge: strangers,
      });
    passing(beGreaterThan(of(2)), [3, 4]);
    passing(beGreaterThanEqualTo(of(2)), [2, 3, 4]);
    passing(beLessThan(of(2)), [0, 1]);
    passing(beLessThanEqualTo(of(2)), [0, 1, 2]);
    passing(beInInclusiveRange(of(1), of(3)), [1, 2, 3]);
    passing(beInExclusiveRange(of(1), of(3)), [1, 2]);
    passing(beInInclusiveRange(of(2), of(2)), [2]);
    passing(beInExclusiveRange(of(2), of(2)), []);
  });
}

test("numbers and bigints share one order, without rounding", (t) => {
  checkVerdicts(t, beGreaterThan(2 ** 53), { passes: [2n ** 53n + 1n], fails: [2n ** 53n] });
  checkVerdicts(t, beInInclusiveRange(1n, Infinity), { passes: [1, Infinity], fails: [0.5] });
});

test("a subject that has no place in the order is told why", (t) => {
  t.is(
    negatedMessage(t, NaN, beLessThan(1)),
    lines("it should not be less than 1, but cannot be judged: NaN has no order", "  but was: NaN"),
  );
  t.is(
    plainMessage(t, 1, beLessThan("a")),
    lines('it should be less than "a", but cannot be judged: it is not a string', "  but was: 1"),
  );
  t.regex(
    plainMessage(t, INVALID_DATE, beLessThan(new Date(0))),
    /cannot be judged: it is not a valid Date\n/,
  );
});

test("a bound that has no place in an order is a mistake", (t) => {
  for (const matcher of [beGreaterThan, beGreaterThanEqualTo, beLessThan, beLessThanEqualTo]) {
    checkMistake(t, 1, () => matcher(), TypeError, mustBe("bound", ORDERABLE, "undefined"));
    checkMistake(t, 1, () => matcher(true), TypeError, mustBe("bound", ORDERABLE, "true"));
    checkMistake(t, 1, () => matcher(NaN), RangeError, mustBe("bound", ORDERABLE, "NaN"));
    checkMistake(
      t,
      1,
      () => matcher(INVALID_DATE),
      RangeError,
      mustBe("bound", ORDERABLE, "Date(invalid)"),
    );
  }
});

test("a reversed, mixed or incomplete range is a mistake", (t) => {
  for (const matcher of [beInInclusiveRange, beInExclusiveRange]) {
    checkMistake(
      t,
      1,
      () => matcher(5, 1),
      RangeError,
      'The range is reversed: the argument "start" (5) is after "end" (1)',
    );
    checkMistake(
      t,
      1,
      () => matcher(1, "5"),
      TypeError,
      mustBe("end", 'a number or a bigint, as "start" is', '"5"'),
    );
    checkMistake(t, 1, () => matcher(1), TypeError, mustBe("end", ORDERABLE, "undefined"));
    checkMistake(t, 1, () => matcher(NaN, 1), RangeError, mustBe("start", ORDERABLE, "NaN"));
  }
});

test("a tolerance moves the bound of the two EqualTo forms outwards", (t) => {
  const cannotJudge = [NaN, 2n, "2"];
  checkVerdicts(t, beGreaterThanEqualTo(2, { absolute: 0.5 }), {
    passes: [1.5, 2, 99],
    fails: [1.49],
    cannotJudge,
  });
  checkVerdicts(t, beLessThanEqualTo(2, { absolute: 0.5 }), {
    passes: [2.5, 2, -99],
    fails: [2.51],
    cannotJudge,
  });
  t.is(
    plainMessage(t, 3, beLessThanEqualTo(2, { ulps: 1 })),
    lines("it should be less than or equal to 2, within { ulps: 1 }", "  but was: 3"),
  );
  checkMistake(
    t,
    "a",
    () => beLessThanEqualTo("a", { ulps: 1 }),
    TypeError,
    mustBe("bound", "a number", '"a"'),
  );
});

test("close means by default relative 1e-9 or absolute 1e-12", (t) => {
  checkVerdicts(t, beCloseTo(0.3), {
    passes: [0.1 + 0.2],
    fails: [0.3001],
    cannotJudge: [NaN, "0.3", 0n, new Date(0)],
  });
  checkVerdicts(t, beCloseTo(1e9), { passes: [1e9 + 1, 1e9 - 0.9], fails: [1e9 + 1.1, 1e9 - 1.1] });
  checkVerdicts(t, beCloseTo(0), { passes: [-0, 1e-12, -1e-12], fails: [1.1e-12, -1.1e-12] });
});

test("each tolerance is inclusive, and replaces the default", (t) => {
  checkVerdicts(t, beCloseTo(2, { absolute: 0.5 }), { passes: [1.5, 2.5], fails: [1.49, 2.51] });
  checkVerdicts(t, beCloseTo(0.3, { absolute: 0 }), { passes: [0.3], fails: [0.1 + 0.2] });
  const step = Number.EPSILON;
  checkVerdicts(t, beCloseTo(1, { ulps: 2 }), {
    passes: [1 + 2 * step, 1 - step],
    fails: [1 + 3 * step, 1 - 1.5 * step],
  });
  const least = Number.MIN_VALUE;
  checkVerdicts(t, beCloseTo(least, { ulps: 2 }), { passes: [-least], fails: [-2 * least] });
});

test("a relative tolerance is a share of the larger magnitude", (t) => {
  checkVerdicts(t, beCloseTo(4, { relative: 0.5 }), { passes: [2, 8], fails: [1.99, 8.01] });
  checkVerdicts(t, beCloseTo(-4, { relative: 0.5 }), {
    passes: [-2, -8],
    fails: [-1.99, -8.01, 4],
  });
});

test("any one tolerance suffices", (t) => {
  const tolerance = { absolute: 1, relative: 0.01 };
  checkVerdicts(t, beCloseTo(0, tolerance), { passes: [1], fails: [2] });
  checkVerdicts(t, beCloseTo(1000, tolerance), { passes: [990], fails: [989] });
});

test("an infinity is close to itself alone", (t) => {
  checkVerdicts(t, beCloseTo(Infinity, { relative: 1, ulps: 9 }), {
    passes: [Infinity],
    fails: [Number.MAX_VALUE, -Infinity],
  });
  checkVerdicts(t, beCloseTo(1, { relative: 1 }), { fails: [Infinity] });
  t.regex(negatedMessage(t, Infinity, beCloseTo(Infinity)), /\n {2}difference: 0\n/);
});

test("a wrong tolerance is a mistake", (t) => {
  for (const matcher of [beCloseTo, beGreaterThanEqualTo, beLessThanEqualTo]) {
    const refuses = (tolerance, Kind, message) =>
      checkMistake(t, 1, () => matcher(1, tolerance), Kind, message);
    refuses(2, TypeError, mustBe("tolerance", "an object such as { absolute: 0.01 }", "2"));
    refuses(
      {},
      TypeError,
      mustBe("tolerance", "an object with one of absolute, relative, ulps", "{}"),
    );
    refuses(
      { abs: 1 },
      TypeError,
      mustBe("tolerance", "an object with no keys but absolute, relative, ulps", "{ abs: 1 }"),
    );
    refuses(null, TypeError, /^The argument "tolerance" must be/);
    refuses({ absolute: -1 }, RangeError, mustBe("tolerance.absolute", AMOUNT, "-1"));
    refuses({ relative: Infinity }, RangeError, mustBe("tolerance.relative", AMOUNT, "Infinity"));
    refuses({ ulps: NaN }, RangeError, mustBe("tolerance.ulps", "a number", "NaN"));
  }
});

test("being close to what is no number is a mistake", (t) => {
  checkMistake(
    t,
    1,
    () => beCloseTo("1"),
    TypeError,
    mustBe("expected", "a number or a Date", '"1"'),
  );
  checkMistake(t, 1, () => beCloseTo(NaN), RangeError, mustBe("expected", "a number", "NaN"));
});

test("a tolerance widens both ends of a range", (t) => {
  const cannotJudge = [NaN, 3n, "3"];
  checkVerdicts(t, beInInclusiveRangeWithTolerance(1, 5, 0.5), {
    passes: [0.5, 3, 5.5],
    fails: [0.49, 5.51],
    cannotJudge,
  });
  checkVerdicts(t, beInExclusiveRangeWithTolerance(1, 5, 0.5), {
    passes: [0.5, 5, 5.49],
    fails: [0.49, 5.5],
    cannotJudge,
  });
  checkVerdicts(t, beInExclusiveRangeWithTolerance(1, 5, 0), { passes: [1], fails: [0.99, 5] });
});

test("a tolerance does not mend a reversed range, and is a plain amount", (t) => {
  for (const matcher of [beInInclusiveRangeWithTolerance, beInExclusiveRangeWithTolerance]) {
    checkMistake(t, 1, () => matcher(2, 1, 5), RangeError, /^The range is reversed/);
    checkMistake(t, 1, () => matcher(1, 5, -1), RangeError, mustBe("tolerance", AMOUNT, "-1"));
    checkMistake(
      t,
      1,
      () => matcher(1, 5),
      TypeError,
      mustBe("tolerance", "a number", "undefined"),
    );
    checkMistake(t, 1, () => matcher("1", "5", 1), TypeError, mustBe("start", "a number", '"1"'));
    checkMistake(t, 1, () => matcher(1, 5n, 1), TypeError, mustBe("end", "a number", "5n"));
  }
});
