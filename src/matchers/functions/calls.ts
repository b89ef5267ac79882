import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { DefinedMatcher, Phrase } from "../../core/judging/defined-matcher.js";
import { firstCause } from "../../core/judging/explanation.js";
import {
  cannotJudge,
  outcomeOf,
  verdict,
  type Explanation,
  type Verdict,
} from "../../core/judging/verdict.js";
import { entriesToShow, firstFew, LINES_PER_ENTRY } from "../../report/layout/budget.js";
import type { Fact } from "../../report/layout/facts.js";
import { printEach } from "../../report/printing/print.js";
import { count } from "../../report/printing/words.js";
import { doubt } from "../composition/parts.js";
import { aFunction } from "../values/domains.js";
import { callsOf, type Calls } from "./mocks.js";

/** A mock function of `node:test`, Jest, Vitest or Sinon. */
export type Mock = (...args: never[]) => unknown;

/** A mock function, a mocked class, or a spy whose type hides that it is a function. */
export type AnyMock =
  Mock | (abstract new (...args: never[]) => unknown) | { readonly mock: object };

export const A_MOCK = "a mock of node:test, Jest, Vitest or Sinon";

export function onCalls(phrase: Phrase, check: (calls: Calls) => Verdict): DefinedMatcher<AnyMock> {
  return defineMatcher<AnyMock>({
    phrase,
    appliesTo: aFunction,
    judge: (fn) => {
      const calls = callsOf(fn);
      return calls ? check(calls) : cannotJudge(`it is not ${A_MOCK}`);
    },
  });
}

/** Passes if one of the calls from `start` up to `end` does. Each is judged once at most. */
export function someCall(
  [start, end]: readonly [number, number],
  judge: (index: number) => Verdict,
  describe: (index: number, found: Verdict) => Fact,
): Verdict {
  const judged: Verdict[] = [];
  let outcome: boolean | undefined = false;
  while (outcome !== true && start + judged.length < end) {
    const found = judge(start + judged.length);
    judged.push(found);
    if (outcomeOf(found) !== false) outcome = outcomeOf(found);
  }
  return verdict(outcome, () => {
    while (start + judged.length < end) judged.push(judge(start + judged.length));
    const all = judged.map((found, at) => ({ index: start + at, found }));
    // The calls that led to the outcome come first, since only a few are shown.
    const deciding = all.filter(({ found }) => outcomeOf(found) === outcome);
    const others = outcome ? [] : all.filter(({ found }) => outcomeOf(found) !== outcome);
    return {
      ...firstCause(deciding.slice(0, entriesToShow(LINES_PER_ENTRY)).map(({ found }) => found)),
      but: all.length === 0 ? "was never called" : doubt(outcome),
      showsSubject: true,
      facts: firstFew([...deciding, ...others], "call", ({ index, found }) =>
        describe(index, found),
      ),
    };
  });
}

export function listCalls(calls: Calls): Explanation {
  const indices = Array.from({ length: calls.count }, (_, index) => index);
  return {
    but: calls.count === 0 ? "was never called" : `was called ${count(calls.count, "time")}`,
    showsSubject: true,
    facts: firstFew(indices, "call", (index) => callFact(calls, index)),
  };
}

export function callFact(calls: Calls, index: number): Fact {
  const args = calls.argumentsOf(index);
  return { label: `call ${index + 1}`, value: args, text: `(${printEach(args)})` };
}
