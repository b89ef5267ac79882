import { explanationOf } from "../../core/judging/explanation.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { requireInteger } from "../../core/mistakes.js";
import { outcomeOf, verdict, type Verdict } from "../../core/judging/verdict.js";
import { printEach } from "../../report/printing/print.js";
import { listMatcher } from "../objects/patterns.js";
import { callFact, listCalls, onCalls, someCall, type AnyMock } from "./calls.js";
import { plainlyDiffersFrom } from "./telltales.js";

/**
 * Passes on a mock with a call whose arguments match these patterns, one for each.
 * @example const send = mock.fn((to: string) => to); send("kim"); that(send).shouldHaveBeenCalledWith(/^k/)
 */
export function haveBeenCalledWith(...patterns: unknown[]): Matcher<AnyMock> {
  return withArguments("have been called", patterns, (count) => [0, count]);
}

/**
 * Passes on a mock whose last call's arguments match these patterns, one for each.
 * @example const send = mock.fn((to: string) => to); send("kim"); that(send).shouldHaveBeenLastCalledWith("kim")
 */
export function haveBeenLastCalledWith(...patterns: unknown[]): Matcher<AnyMock> {
  return withArguments(
    "have been last called",
    patterns,
    (count) => count > 0 && [count - 1, count],
  );
}

/**
 * Passes on a mock whose call of this number, counted from 1, has arguments that match these patterns.
 * @example const send = mock.fn((to: string) => to); send("kim"); that(send).shouldHaveBeenNthCalledWith(1, "kim")
 */
export function haveBeenNthCalledWith(n: number, ...patterns: unknown[]): Matcher<AnyMock> {
  requireInteger("n", n, 1);
  return withArguments(`have had call ${n}`, patterns, (count) => count >= n && [n - 1, n]);
}

/**
 * Passes on a mock with exactly one call, whose arguments match these patterns.
 * @example const send = mock.fn((to: string) => to); send("kim"); that(send).shouldHaveBeenCalledOnceWith("kim")
 */
export function haveBeenCalledOnceWith(...patterns: unknown[]): Matcher<AnyMock> {
  return withArguments("have been called once", patterns, (count) => count === 1 && [0, 1]);
}

/** `choose` gives the range of calls that may match, or `false` if their number is wrong. */
function withArguments(
  verb: string,
  patterns: readonly unknown[],
  choose: (count: number) => false | [start: number, end: number],
): Matcher<AnyMock> {
  const whole = listMatcher("patterns", patterns);
  return onCalls(
    () => `${verb} with (${printEach(patterns)})`,
    (calls) => {
      const range = choose(calls.count);
      if (!range) return verdict(false, () => listCalls(calls));
      const judge = (index: number): Verdict => whole.judge(calls.argumentsOf(index));
      const differs = range[1] - range[0] > 1 ? plainlyDiffersFrom(patterns) : undefined;
      return someCall(
        range,
        (index) => (differs?.(calls.argumentsOf(index)) ? false : judge(index)),
        (index, found) => ({
          ...callFact(calls, index),
          // A call that plainly differs is gone through only if it is shown.
          facts: outcomeOf(found) ? [] : explanationOf(found || judge(index)).facts,
        }),
      );
    },
  );
}
