import assert from "node:assert";
import { expect as chai } from "chai";
import { expect as earl } from "earl";
import { expect as jest } from "expect";
import should from "should/as-function.js";
import { Bench } from "tinybench";
import { configure } from "../dist/esm/index.js";
import "../dist/esm/register.js";
import { messageOf, shuffled, users, withOneWrongField } from "./data.js";
import { duration, printRow } from "./harness.js";
import { deepEquality, fastEquals, warmUp } from "./warm-up.js";

/** For each library, an assertion that throws unless its two arguments are as they should be. */
type Contenders<T> = Record<string, (actual: T, expected: T) => unknown>;

interface Race<T> {
  readonly title: string;
  readonly contenders: Contenders<T>;
  readonly timed: readonly [actual: T, expected: T];
  /** A pair with the other verdict, which proves that the work is not skipped. */
  readonly opposite: readonly [actual: T, expected: T];
  readonly timesFailure?: boolean;
  /** Calls in one sample, for work that is shorter than the timer's own cost. */
  readonly batch?: number;
}

warmUp();
race({
  title: "Two passing string assertions",
  contenders: {
    clearshould: (text) => text.shouldContainADigit().shouldNotBeEmpty(),
    "node:assert": (text) => [assert.match(text, /\d/), assert.notStrictEqual(text, "")].length,
    "should.js": (text) => should(text).match(/\d/).and.not.be.empty(),
    chai: (text) => chai(text).to.match(/\d/).and.not.be.empty,
    earl: (text) => [earl(text).toMatchRegex(/\d/), earl(text).not.toBeEmpty()].length,
    Jest: (text) => [jest(text).toMatch(/\d/), jest(text).not.toHaveLength(0)].length,
  },
  timed: ["P@ssw0rd1", ""],
  opposite: ["password", ""],
  batch: 1000,
});
race({
  title: "1,000 equal records",
  contenders: { ...deepEquality, ...fastEquals },
  timed: [users(1000), users(1000)],
  opposite: [withOneWrongField(users(1000)), users(1000)],
});
race({
  title: "The same, with ignoreClass for the whole project",
  contenders: {
    clearshould: deepEquality.clearshould,
    ignoreClass: (actual, expected) => {
      const before = configure({ equality: { ignoreClass: true } });
      try {
        deepEquality.clearshould(actual, expected);
      } finally {
        configure(before);
      }
    },
  },
  timed: [users(1000), users(1000)],
  opposite: [withOneWrongField(users(1000)), users(1000)],
});
race({
  title: "Two equal Sets of 5,000 records, shuffled",
  contenders: {
    clearshould: deepEquality.clearshould,
    "node:assert": deepEquality["node:assert"],
    ...fastEquals,
  },
  timed: [new Set(users(5000)), new Set(shuffled(users(5000)))],
  opposite: [new Set(withOneWrongField(users(50))), new Set(users(50))],
});
race({
  title: "2,000 records in any order",
  contenders: {
    clearshould: (actual, expected) => actual.shouldContainExactlyInAnyOrder(expected),
    earl: (actual, expected) => earl(actual).toEqualUnsorted(expected),
    chai: (actual, expected) => chai(actual).to.have.deep.members(expected),
  },
  timed: [users(2000), shuffled(users(2000))],
  opposite: [withOneWrongField(users(50)), users(50)],
});
race({
  title: "One wrong field in 10,000 records, message included",
  // earl overflows the stack as it writes this message.
  contenders: Object.fromEntries(Object.entries(deepEquality).filter(([name]) => name !== "earl")),
  timed: [withOneWrongField(users(10_000)), users(10_000)],
  opposite: [users(50), users(50)],
  timesFailure: true,
});

function race<T>({ title, contenders, timed, opposite, timesFailure, batch = 1 }: Race<T>): void {
  const bench = new Bench({
    time: 700,
    iterations: 3,
    warmupTime: 300,
    warmupIterations: 1,
    throws: true,
  });
  for (const [name, check] of Object.entries(contenders)) {
    const [passing, failing] = timesFailure ? [opposite, timed] : [timed, opposite];
    const fail = (): string => messageOf(() => check(...failing));
    const pass = (): void => {
      for (let call = 0; call < batch; call++) check(passing[0], passing[1]);
    };
    (timesFailure ? pass : fail)();
    bench.add(name, timesFailure ? fail : pass);
  }
  const times = bench.runSync().map(({ name, result }) => {
    if (result.state !== "completed") throw new Error(`${name} did not complete`);
    return { name, time: result.latency.p50 / batch };
  });
  console.log(`\n${title}`);
  const ours = times[0]?.time as number;
  for (const { name, time } of times)
    printRow(name, duration(time), `${(time / ours).toFixed(2)} ×`);
}
