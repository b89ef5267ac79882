import { beEven, containADigit, eventually, haveSize, not, that } from "clearshould";

/** The part of `jest` and `vi` that these cases use. */
interface Mocking {
  fn(implementation: (value: number) => number): (value: number) => number;
  spyOn(owner: Math, name: "abs"): { mockRestore(): unknown };
  useFakeTimers(options: { now: number }): unknown;
  useRealTimers(): unknown;
  advanceTimersByTime(milliseconds: number): unknown;
}

type Expect = (value: unknown) => {
  toEqual(expected: unknown): void;
  toStrictEqual(expected: unknown): void;
  toHaveBeenCalledWith(expected: unknown): void;
  toThrow(text: string): void;
  not: { toEqual(expected: unknown): void };
};

/** What must pass with the mocks, matchers and fake timers of both Jest and Vitest. */
export function mockingCases(mocking: Mocking, expect: Expect): Record<string, () => unknown> {
  const withFakeTimers = (body: (real: Date) => unknown) => async () => {
    const real = new Date("2020-02-29T12:00:00Z");
    mocking.useFakeTimers({ now: real.getTime() });
    try {
      await body(real);
    } finally {
      mocking.useRealTimers();
    }
  };

  return {
    "the runner's mocks": () => {
      const double = mocking.fn((value) => value * 2);
      that(double).shouldNotHaveBeenCalled();
      double(1);
      double(4);
      that(double)
        .shouldHaveBeenCalledTimes(2)
        .shouldHaveBeenCalledWith(1)
        .shouldHaveBeenLastCalledWith(beEven())
        .shouldHaveReturnedWith(8);
      expect(() => that(double).shouldHaveBeenCalledWith(7)).toThrow("double should have been");
    },
    "the runner's spies": () => {
      const spy = mocking.spyOn(Math, "abs");
      Math.abs(-3);
      that(Math.abs).shouldHaveBeenCalledWith(-3).shouldHaveReturnedWith(3);
      spy.mockRestore();
    },
    "our matchers inside the runner's": () => {
      expect({ id: "a1", tags: [1] }).toEqual({ id: containADigit(), tags: haveSize(1) });
      expect({ id: "a" }).toStrictEqual({ id: not(containADigit()) });
      expect({ id: "a" }).not.toEqual({ id: containADigit() });
      expect(() => expect({ id: "a" }).toEqual({ id: containADigit() })).toThrow("contain a digit");
      const double = mocking.fn((value) => value * 2);
      double(2);
      expect(double).toHaveBeenCalledWith(beEven());
    },
    "dates under fake timers": withFakeTimers((real) => {
      new Date().shouldHaveYear(2020).shouldEqual(real).shouldBeOnSameDateAs(real);
      real.shouldEqual(new Date());
      that({ at: real }).shouldEqual({ at: new Date() });
      that(real).shouldBeInstanceOf(Date);
      new Date().shouldHaveDay(1, { timeZone: "Pacific/Kiritimati" });
      expect(() => new Date().shouldHaveYear(1999)).toThrow("2020-02-29T12:00:00");
    }),
    "eventually under fake timers": withFakeTimers(async () => {
      let hasFired = false;
      setTimeout(() => (hasFired = true), 3000);
      const advance = () => {
        mocking.advanceTimersByTime(1000);
        hasFired.shouldBeTrue();
      };
      await eventually(advance, { timeout: 60_000 });
      await that(eventually(() => false, { timeout: 30 })).shouldReject("timed out");
    }),
  };
}
