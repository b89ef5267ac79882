import { note, type Fact } from "../../report/layout/facts.js";
import { abandon } from "../../runtime/values.js";
import type { AssertionError } from "../failing/assertion-error.js";
import type { Check } from "./pending-checks.js";
import { placeOf, summaryOf } from "../failing/summary.js";
import { errorFact } from "../judging/verdict.js";

/** Empties the checks of a test that has ended, and gives a failure if it dropped any. */
export function failureForDropped(checks: Set<Check>): AssertionError | undefined {
  const dropped = [...checks].filter(({ isAwaited }) => !isAwaited);
  checks.clear();
  if (!dropped[0]) return undefined;
  // They are reported here, and must not also fail whichever test is running when they reject.
  for (const { promises } of dropped) promises.forEach(abandon);
  return summaryOf("the test", "await every check", dropped[0].site, {
    but: `dropped ${dropped.length}`,
    facts: [...dropped.map(droppedFact), note("put await before the call, or return its promise")],
  });
}

export function refuseDropped(checks: Set<Check>): void {
  const failure = failureForDropped(checks);
  if (failure) throw failure;
}

function droppedFact({ name, site, failure }: Check): Fact {
  return {
    label: `${name} ${failure ? "has failed" : "is still pending"}${placeOf(site)}`,
    facts: failure ? [errorFact("with", failure.error)] : [],
    listed: true,
  };
}
