import { explanationOf } from "../../core/judging/explanation.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { requireGiven } from "../../core/mistakes.js";
import { outcomeOf, verdict, type Verdict } from "../../core/judging/verdict.js";
import { note, type Fact } from "../../report/layout/facts.js";
import { print } from "../../report/printing/print.js";
import { isThenable } from "../../runtime/values.js";
import type { Class } from "../../types/values.js";
import { patternMatcher } from "../objects/patterns.js";
import { onCalls, someCall, type AnyMock } from "./calls.js";
import { expectError } from "./expected-error.js";
import type { CallEnding } from "./mocks.js";
import { throwSite } from "../../report/source/throw-site.js";

/**
 * Passes on a mock with a call that returned a value matching the pattern.
 * @example const next = mock.fn(() => 1); next(); that(next).shouldHaveReturnedWith(1)
 */
export function haveReturnedWith(pattern: unknown): Matcher<AnyMock> {
  requireGiven("pattern", arguments.length);
  const result = patternMatcher("pattern", pattern);
  return onEndings(
    () => `have returned ${print(pattern)}`,
    ({ how, value }) => {
      const found = how === "returned" && result.judge(value);
      const hidesValue = how === "returned" && outcomeOf(found) !== true && isThenable(value);
      return hidesValue && !isThenable(pattern) ? unawaited("shouldResolve") : found;
    },
    (_, found) => (outcomeOf(found) ? [] : (explanationOf(found).facts ?? [])),
  );
}

/**
 * Passes on a mock with a call that threw. It takes what `shouldThrow` takes.
 * @example const read = mock.fn(JSON.parse); that(() => read("{")).shouldThrow(); that(read).shouldHaveThrown(SyntaxError)
 */
export function haveThrown(
  expected?: Class | string | RegExp | object,
  message?: string | RegExp,
): Matcher<AnyMock> {
  const error = expectError([expected, message].slice(0, arguments.length));
  return onEndings(
    () => `have thrown${error ? ` ${error.matcher.describe()}` : ""}`,
    ({ how, value }) => {
      if (how === "threw") return error?.matcher.judge(value) ?? true;
      return isThenable(value) && unawaited("shouldReject");
    },
    ({ how, value }, found) => {
      if (how !== "threw") return explanationOf(found).facts ?? [];
      return [
        ...throwSite(value),
        ...(outcomeOf(found) ? [] : (error?.factsFor(value, found) ?? [])),
      ];
    },
  );
}

function onEndings(
  phrase: () => string,
  judge: (ending: CallEnding) => Verdict,
  factsFor: (ending: CallEnding, found: Verdict) => readonly Fact[],
): Matcher<AnyMock> {
  return onCalls(phrase, (calls) =>
    someCall(
      [0, calls.count],
      (index) => judge(calls.endingOf(index)),
      (index, found) => {
        const ending = calls.endingOf(index);
        const label = `call ${index + 1} ${ending.how}`;
        return { label, value: ending.value, facts: factsFor(ending, found) };
      },
    ),
  );
}

/** How a promise ends cannot be seen from here, so a negation would pass however it does. */
function unawaited(step: string): Verdict {
  const advice = `a promise hides how it ends: use await that(promise).${step}(…)`;
  return verdict(undefined, () => ({ facts: [note(advice)] }));
}
