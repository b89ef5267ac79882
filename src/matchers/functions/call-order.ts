import type { Matcher } from "../../core/judging/matcher.js";
import { wrongType } from "../../core/mistakes.js";
import {
  cannotJudge,
  verdict,
  type Explanation,
  type Verdict,
} from "../../core/judging/verdict.js";
import { note, type Fact } from "../../report/layout/facts.js";
import { count } from "../../report/printing/words.js";
import { A_MOCK, callFact, onCalls, type AnyMock } from "./calls.js";
import { callsOf, type Calls } from "./mocks.js";

type Side = "before" | "after";

const CALLS_SHOWN = 3;

/**
 * Passes on a mock whose first call came before the other's first. `node:test` records no order.
 * @example
 * import { that } from "clearshould";
 * import { spy } from "sinon";
 * const [open, send] = [spy(), spy()];
 * open();
 * send();
 * that(open).shouldHaveBeenCalledBefore(send);
 */
export function haveBeenCalledBefore(other: AnyMock): Matcher<AnyMock> {
  return inOrder("before", other);
}

/**
 * Passes on a mock whose first call came after the other's first. `node:test` records no order.
 * @example
 * import { that } from "clearshould";
 * import { spy } from "sinon";
 * const [open, send] = [spy(), spy()];
 * open();
 * send();
 * that(send).shouldHaveBeenCalledAfter(open);
 */
export function haveBeenCalledAfter(other: AnyMock): Matcher<AnyMock> {
  return inOrder("after", other);
}

function inOrder(side: Side, other: AnyMock): Matcher<AnyMock> {
  if (typeof other !== "function" || !callsOf(other)) throw wrongType("other", A_MOCK, other);
  return onCalls(`have been called ${side} the other mock`, (own) => {
    const others = callsOf(other) as Calls;
    if (!own.order || !others.order) {
      return unordered("node:test records no order of calls");
    }
    const [ours, theirs] = [own.order.numbers, others.order.numbers];
    const isOneCount = own.order.counter === others.order.counter;
    if (!isOneCount || (ours.length > 0 && ours[0] === theirs[0])) {
      return unordered("they are not two mocks of one library and one sandbox");
    }
    const explain = (): Explanation => ({ showsSubject: true, facts: timeline(own, others) });
    return judgeOrder(side, ours, theirs, explain);
  });
}

/** A negation passes only if no call at all came on that side. */
function judgeOrder(
  side: Side,
  ours: readonly number[],
  theirs: readonly number[],
  explain: () => Explanation,
): Verdict {
  const failed = (but?: string): Verdict => verdict(false, () => ({ ...explain(), but }));
  if (ours.length === 0) return failed("was never called");
  if (theirs.length === 0) {
    const reason = "the other was never called";
    return side === "after" ? failed(reason) : cannotJudge(reason, explain);
  }
  const [early, late] = side === "before" ? [ours, theirs] : [theirs, ours];
  const first = early[0] as number;
  if (first < (late[0] as number)) return verdict(true, explain);
  if (first > (late.at(-1) as number)) return failed();
  return cannotJudge("their calls alternate, and the first ones came the other way round", explain);
}

function unordered(reason: string): Verdict {
  return cannotJudge(reason, () => ({
    showsSubject: true,
    facts: [note("have both mocks push to one array, and assert on that")],
  }));
}

/** The first few calls of each mock, in the order in which they were made. */
function timeline(own: Calls, others: Calls): Fact[] {
  const entries = [own, others].flatMap((calls) =>
    (calls.order?.numbers ?? []).slice(0, CALLS_SHOWN).map((number, index) => {
      const fact = callFact(calls, index);
      return { number, ...fact, label: `${calls === own ? "its" : "the other's"} ${fact.label}` };
    }),
  );
  entries.sort((first, second) => first.number - second.number);
  const rest = own.count + others.count - entries.length;
  return rest > 0 ? [...entries, { label: `… and ${count(rest, "more call")}` }] : entries;
}
