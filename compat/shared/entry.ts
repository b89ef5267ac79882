import { because, defineHelper, eventually, softly, that } from "clearshould";

/* eslint-disable clearshould/no-floating-assertion -- dropping checks is what these tests do */

/** The part of Jest's and Vitest's API that these cases use. */
interface Runner {
  test: Declare & { concurrent: Declare };
  describe(title: string, body: () => void): void;
  beforeEach(body: () => void): void;
  expect: { assertions(count: number): void; hasAssertions(): void };
}

type Declare = (title: string, body: () => Promise<void>) => void;

const never = () => new Promise<void>(() => {});
const pause = (milliseconds = 5) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** What a runner's set-up entry does. `checks/entries.js` says which of these must fail, and how. */
export function declareEntryCases({ test, describe, beforeEach, expect }: Runner): void {
  test("adds no methods", async () => void that("shouldEqual" in Object("a")).shouldBeFalse());

  test("drops eventually", async () => {
    eventually(() => false, { timeout: 50 });
  });
  test("outlasts the check that the test before dropped", async () => void (await pause(200)));
  test("drops shouldResolve", async () => {
    that(never()).shouldResolve();
  });
  test("drops shouldReject", async () => {
    that(never()).shouldReject().then(never);
  });
  test("drops softly", async () => {
    softly(never);
  });
  test("drops because", async () => {
    because("row 1", () => that(never).shouldResolve());
  });
  const waitForever = defineHelper(never);
  test("drops a helper", async () => {
    waitForever();
  });
  test("drops a check that fails at once", async () => {
    that(Promise.resolve(1), "job").shouldReject();
  });

  test("awaits later", async () => {
    const check = that(pause(20)).shouldResolve();
    await pause();
    await because("row 1", () => check);
  });
  test("returns", () => softly(async () => void that(await pause()).shouldBeUndefined()));
  test("loses a race", async () => void (await Promise.race([softly(never), pause()])));
  describe("", () => {
    let ready: Promise<unknown>;
    beforeEach(() => void (ready = that(pause()).shouldResolve()));
    test("awaits the check of a hook", async () => void (await ready));
  });

  test("counts", async () => {
    expect.assertions(6);
    that({ id: 1 }).get("id").shouldBeOdd().shouldNotBeZero();
    softly(() => that(1).shouldBeOdd());
    await that(pause()).shouldResolve();
    let attempts = 0;
    await eventually(() => that(++attempts).shouldBePositive().shouldEqual(3), { timeout: 60_000 });
    try {
      that(1).shouldBeEven();
    } catch {
      // The runner counts its own failed assertions too.
    }
  });
  test("counts too few", async () => {
    expect.assertions(2);
    that(1).shouldBeOdd();
  });
  test("has assertions", async () => {
    expect.hasAssertions();
    that(1).shouldBeOdd();
  });
  test("has no assertion", async () => expect.hasAssertions());

  describe("", () => {
    test.concurrent("ends while another holds a check", async () => void (await pause()));
    test.concurrent("holds a check while another ends", async () => {
      const check = that(pause(100)).shouldResolve();
      await pause(50);
      await check;
    });
  });
}
