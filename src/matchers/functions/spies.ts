import { defineMatcher } from "../../core/define-matcher.js";
import type { DefinedMatcher } from "../../core/defined-matcher.js";
import { explanationOf, firstCause } from "../../core/explanation.js";
import type { Matcher } from "../../core/matcher.js";
import { mistake, requireGiven, requireInteger } from "../../core/mistakes.js";
import { cannotJudge, verdict, type Explanation, type Verdict } from "../../core/verdict.js";
import { firstFew } from "../../report/layout/budget.js";
import type { Fact } from "../../report/layout/facts.js";
import { print, printEach } from "../../report/printing/print.js";
import { count } from "../../report/printing/words.js";
import type { AnyFunction } from "../../runtime/values.js";
import { ANY, combine, doubt } from "../composition/parts.js";
import { patternMatcher } from "../objects/patterns.js";
import { aFunction } from "../values/domains.js";
import { callsOf, type MockCall } from "./mocks.js";

/** A mock function of `node:test`, Jest, Vitest or Sinon. */
export type Mock = (...args: never[]) => unknown;

interface NumberedCall extends MockCall {
  readonly label: string;
}

/**
 * Passes on a mock that has been called.
 * @example that(mock.fn()).shouldNotHaveBeenCalled()
 */
export function haveBeenCalled(): Matcher<Mock> {
  if (arguments.length > 0) {
    throw mistake(
      "haveBeenCalled takes no argument: use haveBeenCalledWith or haveBeenCalledTimes",
    );
  }
  return onCalls(
    () => "have been called",
    (calls) => verdict(calls.length > 0, () => listCalls(calls)),
  );
}

/**
 * Passes on a mock that has been called exactly this often.
 * @example that(mock.fn()).shouldHaveBeenCalledTimes(0)
 */
export function haveBeenCalledTimes(times: number): Matcher<Mock> {
  requireInteger("times", times);
  return onCalls(
    () => `have been called ${count(times, "time")}`,
    (calls) => verdict(calls.length === times, () => listCalls(calls)),
  );
}

/**
 * Passes on a mock with a call whose arguments match these patterns, one for each.
 * @example const send = mock.fn((to: string) => to); send("kim"); that(send).shouldHaveBeenCalledWith(/^k/)
 */
export function haveBeenCalledWith(...patterns: unknown[]): Matcher<Mock> {
  return withArguments("called", patterns, (calls) => calls);
}

/**
 * Passes on a mock whose last call's arguments match these patterns, one for each.
 * @example const send = mock.fn((to: string) => to); send("kim"); that(send).shouldHaveBeenLastCalledWith("kim")
 */
export function haveBeenLastCalledWith(...patterns: unknown[]): Matcher<Mock> {
  return withArguments("last called", patterns, (calls) => calls.slice(-1));
}

/**
 * Passes on a mock with a call that returned a value matching the pattern.
 * @example const next = mock.fn(() => 1); next(); that(next).shouldHaveReturnedWith(1)
 */
export function haveReturnedWith(pattern: unknown): Matcher<Mock> {
  requireGiven("pattern", arguments.length);
  const result = patternMatcher("pattern", pattern);
  return onCalls(
    () => `have returned ${print(pattern)}`,
    (calls) =>
      someCall(
        calls,
        ({ ending, result: value }) => ending === "returned" && result.judge(value),
        ({ label, ending, result: value }) => ({ label: `${label} ${ending}`, value }),
      ),
  );
}

function withArguments(
  verb: string,
  patterns: unknown[],
  choose: (calls: NumberedCall[]) => NumberedCall[],
): DefinedMatcher<Mock> {
  const whole = patternMatcher("patterns", patterns);
  return onCalls(
    () => `have been ${verb} with (${printEach(patterns)})`,
    (calls) => someCall(choose(calls), ({ args }) => whole.judge([...args]), callFact),
  );
}

function someCall(
  calls: readonly NumberedCall[],
  judge: (call: NumberedCall) => Verdict,
  describe: (call: NumberedCall) => Fact,
): Verdict {
  const { outcome, blamed } = combine(
    calls.map((call) => ({ call, found: judge(call) })),
    ANY,
  );
  return verdict(outcome, () => ({
    ...firstCause(blamed.map(({ found }) => found)),
    but: calls.length === 0 ? howOften(calls) : doubt(outcome),
    showsSubject: true,
    facts: firstFew(blamed, "call", ({ call, found }) => ({
      ...describe(call),
      facts: outcome ? [] : explanationOf(found).facts,
    })),
  }));
}

function onCalls(
  phrase: () => string,
  check: (calls: NumberedCall[]) => Verdict,
): DefinedMatcher<AnyFunction> {
  return defineMatcher({
    phrase,
    appliesTo: aFunction,
    judge: (fn) => {
      const calls = callsOf(fn)?.map((call, index) => ({ ...call, label: `call ${index + 1}` }));
      return calls
        ? check(calls)
        : cannotJudge("it is not a mock of node:test, Jest, Vitest or Sinon");
    },
  });
}

function listCalls(calls: readonly NumberedCall[]): Explanation {
  return { but: howOften(calls), showsSubject: true, facts: firstFew(calls, "call", callFact) };
}

function howOften(calls: readonly MockCall[]): string {
  return calls.length === 0 ? "was never called" : `was called ${count(calls.length, "time")}`;
}

function callFact({ label, args }: NumberedCall): Fact {
  return { label, value: args, text: `(${printEach(args)})` };
}
