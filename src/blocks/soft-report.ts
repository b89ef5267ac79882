import { amend, AssertionError, siteOf } from "../core/failing/assertion-error.js";
import { placeOf, summaryOf } from "../core/failing/summary.js";
import { thrownFacts } from "../core/judging/verdict.js";
import type { Fact } from "../report/layout/facts.js";
import { reprint } from "../report/layout/fit.js";
import { headline } from "../report/layout/render.js";
import { count } from "../report/printing/words.js";
import type { CallSite } from "../report/source/call-site.js";
import type { Attempt } from "../runtime/values.js";

const ENDED_EARLY = "the soft block ended early, so nothing after this was checked";

/** Throws what a soft block has collected, if anything. */
export function reportFailures(
  failures: AssertionError[],
  ending: Attempt,
  site: () => CallSite,
): void {
  if (!failures[0]) return ending.threw ? sayEndedEarly(ending.error) : undefined;
  if (failures.length === 1 && !ending.threw) throw failures[0];
  throw summaryOf("the soft block", "pass every assertion", site(), {
    but: `has ${count(failures.length, "failure")}${ending.threw ? " and ended early" : ""}`,
    // The error that ended the block comes first, so that no budget cuts it off.
    facts: [
      ...(ending.threw ? thrownFacts("ended by", ending.error) : []),
      ...failures.map(failureFact),
    ],
    errors: failures,
    ...(ending.threw && { cause: ending.error }),
  });
}

/** A lone failure would otherwise suggest that the rest of the block had passed. */
function sayEndedEarly(error: unknown): void {
  if (!(error instanceof AssertionError)) return;
  if (error.facts.some(({ value }) => value === ENDED_EARLY)) return;
  amend(error, [{ label: "note", value: ENDED_EARLY }]);
}

function failureFact(error: AssertionError): Fact {
  const label = `${headline(error)}${placeOf(siteOf(error))}`;
  return { label, facts: reprint(error.facts), listed: true };
}
