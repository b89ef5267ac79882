import { createRequire } from "node:module";
import { Temporal } from "@js-temporal/polyfill";
import test from "ava";
import Big from "big.js";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import { DateTime, Duration } from "luxon";
import moment from "moment";
import * as library from "../../src/index.js";
import { lines } from "../support/failures.js";
import { checkMistake, checkVerdicts, negatedMessage, plainMessage } from "../support/verdicts.js";

const { beGreaterThan, beInExclusiveRange, beSortedAscending } = library;

class Version {
  constructor(rank) {
    this.rank = rank;
  }
  compareTo(other) {
    return this.rank - other.rank;
  }
}

class Weight {
  constructor(grams) {
    this.grams = grams;
  }
}
const byGrams = (first, second) => first.grams - second.grams;
library.defineType(Weight, { content: (weight) => weight.grams, compare: byGrams });

// As text, 9 would come after 10; as a double, these decimals would all be level.
const TYPES = {
  compareTo: (rank) => new Version(rank),
  "a defined compare": (rank) => new Weight(rank),
  "a factory's compareTo": (rank) => ({ rank, compareTo: (other) => BigInt(rank - other.rank) }),
  "decimal.js": (rank) => new Decimal(`1.${String(rank).padStart(30, "0")}`),
  "big.js": (rank) => new Big(`1.${String(rank).padStart(30, "0")}`),
  "Temporal.Instant": (rank) => new Temporal.Instant(BigInt(rank)),
  "Temporal.PlainDate": (rank) => new Temporal.PlainDate(2024, 1, rank),
  "Temporal.PlainDateTime": (rank) => new Temporal.PlainDateTime(2024, 1, rank),
  "Temporal.Duration": (rank) => Temporal.Duration.from({ hours: rank }),
  "luxon's DateTime": (rank) => DateTime.fromMillis(rank),
  "luxon's Duration": (rank) => Duration.fromMillis(rank),
  moment: (rank) => moment(rank),
  "moment's duration": (rank) => moment.duration(rank),
  "Day.js": (rank) => dayjs(rank),
  Date: (rank) => new Date(rank),
  number: (rank) => rank,
};

for (const [name, of] of Object.entries(TYPES)) {
  const others = Object.values(TYPES).filter((other) => other !== of);

  test(`${name} is ordered against its own type alone`, (t) => {
    const cannotJudge = [...others.map((other) => other(10)), null, {}];
    const check = (matcher, passes, fails) =>
      checkVerdicts(t, matcher, { passes: passes.map(of), fails: fails.map(of), cannotJudge });
    check(beGreaterThan(of(9)), [10], [8, 9]);
    check(library.beLessThanEqualTo(of(9)), [8, 9], [10]);
    check(beInExclusiveRange(of(9), of(11)), [9, 10], [8, 11]);
    t.throws(() => beInExclusiveRange(of(10), of(9)), { message: /^The range is reversed/ });
    t.throws(() => beInExclusiveRange(of(9), others[0](10)), { message: /as "start" is/ });
  });

  test(`${name} is sorted and bounded`, (t) => {
    const cannotJudge = others.map((other) => [of(9), other(10)]);
    const check = (matcher, passes, fails) =>
      checkVerdicts(t, matcher, { passes: [passes.map(of)], fails: [fails.map(of)], cannotJudge });
    check(beSortedAscending(), [9, 9, 10], [10, 9]);
    check(library.beStrictlyDecreasing(), [10, 9], [9, 9]);
    check(library.haveUpperBound(of(9)), [8, 9], [8, 10]);
    check(library.haveMin(of(9)), [10, 9], [10, 8]);
  });
}

test("an invalid value cannot be judged, and is no bound", (t) => {
  for (const [valid, invalid] of [
    [new Version(1), new Version(NaN)],
    [new Weight(1), new Weight(NaN)],
    [new Decimal(1), new Decimal(NaN)],
    [DateTime.fromMillis(1), DateTime.fromISO("never")],
    [moment(1), moment.invalid()],
    [dayjs(1), dayjs("never")],
  ]) {
    t.regex(
      negatedMessage(t, invalid, beGreaterThan(valid)),
      /it is invalid or NaN, and has no order/,
    );
    checkVerdicts(t, beSortedAscending(), { cannotJudge: [[invalid], [valid, invalid]] });
    checkMistake(
      t,
      valid,
      () => beGreaterThan(invalid),
      RangeError,
      /"bound" must be a valid value/,
    );
  }
});

test("a subclass and a second copy of a package are the same type, and a sibling is not", (t) => {
  class Beta extends Version {}
  class Nightly extends Version {}
  checkVerdicts(t, beGreaterThan(new Beta(1)), {
    passes: [new Beta(2), new Version(2)],
    cannotJudge: [new Nightly(2)],
  });
  const Copy = createRequire(import.meta.url)("luxon").DateTime;
  t.not(Copy, DateTime);
  checkVerdicts(t, beGreaterThan(DateTime.fromMillis(1)), { passes: [Copy.fromMillis(2)] });
});

test("a defined compare beats a type's own, until it is undone", (t) => {
  const [first, second] = [new Version(1), new Version(2)];
  const reversed = { content: ({ rank }) => rank, compare: (a, b) => b.rank - a.rank };
  const undo = library.defineType(Version, reversed);
  checkVerdicts(t, beSortedAscending(), { passes: [[second, first]], fails: [[first, second]] });
  undo();
  checkVerdicts(t, beSortedAscending(), { passes: [[first, second]], fails: [[second, first]] });
});

test("a compareTo that gives no order decides nothing", (t) => {
  const giving = (answer) => ({
    compareTo(other) {
      return other === this ? 0 : answer();
    },
  });
  const nan = () => giving(() => NaN);
  t.regex(negatedMessage(t, nan(), beGreaterThan(nan())), /cannot be judged[^]* compare as NaN/);
  const message = "A type's compare or compareTo must return a number, but returned true";
  checkMistake(
    t,
    giving(() => true),
    () => beGreaterThan(giving(() => true)),
    TypeError,
    message,
  );
});

test("the messages say which type was wanted, or how to give one an order", (t) => {
  t.is(
    plainMessage(t, 2, beGreaterThan(new Version(1))),
    lines(
      "it should be greater than Version { rank: 1 }, but cannot be judged: it is not of the same type (Version)",
      "  but was: 2",
    ),
  );
  t.regex(plainMessage(t, 2, beGreaterThan(dayjs(1))), /same type \(Day\.js\)/);
  for (const bound of [{ valueOf: () => 1 }, new Temporal.PlainMonthDay(1, 1)]) {
    checkMistake(t, 1, () => beGreaterThan(bound), TypeError, /a compare with defineType/);
  }
});
