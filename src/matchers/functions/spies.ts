import type { Matcher } from "../../core/judging/matcher.js";
import { mistake, requireInteger } from "../../core/mistakes.js";
import { verdict } from "../../core/judging/verdict.js";
import { count } from "../../report/printing/words.js";
import { listCalls, onCalls, type AnyMock } from "./calls.js";

export * from "./call-arguments.js";
export * from "./call-endings.js";
export * from "./call-order.js";
export type { AnyMock, Mock } from "./calls.js";

/**
 * Passes on a mock that has been called.
 * @example that(mock.fn()).shouldNotHaveBeenCalled()
 */
export function haveBeenCalled(): Matcher<AnyMock> {
  if (arguments.length > 0) {
    throw mistake(
      "haveBeenCalled takes no argument: use haveBeenCalledWith or haveBeenCalledTimes",
    );
  }
  return onCalls("have been called", (calls) => verdict(calls.count > 0, () => listCalls(calls)));
}

/**
 * Passes on a mock that has been called exactly this often.
 * @example that(mock.fn()).shouldHaveBeenCalledTimes(0)
 */
export function haveBeenCalledTimes(times: number): Matcher<AnyMock> {
  requireInteger("times", times);
  return onCalls(
    () => `have been called ${count(times, "time")}`,
    (calls) => verdict(calls.count === times, () => listCalls(calls)),
  );
}
