import { firstCause, partFact, type Assertion } from "../../core/judging/explanation.js";
import {
  outcomeOf,
  type Explanation,
  type Outcome,
  type Verdict,
} from "../../core/judging/verdict.js";
import { entriesToShow, firstFew, LINES_PER_ENTRY } from "../../report/layout/budget.js";
import type { Fact } from "../../report/layout/facts.js";

/** The outcome that one part is enough for: a failure for "all", a pass for "any". */
export const ALL = false;
export const ANY = true;

export interface Combined<Part> {
  readonly outcome: Outcome;
  /** The parts that led to the outcome. */
  readonly blamed: Part[];
}

/** Three-valued "and" and "or": a deciding part wins, and otherwise any doubt remains. */
export function combine<Part extends { readonly found: Verdict }>(
  parts: readonly Part[],
  deciding: boolean,
): Combined<Part> {
  const has = (outcome: Outcome): boolean =>
    parts.some((part) => outcomeOf(part.found) === outcome);
  const outcome = has(deciding) ? deciding : has(undefined) ? undefined : !deciding;
  return {
    outcome,
    blamed: parts.filter((part) => isBlamed(outcomeOf(part.found), outcome, deciding)),
  };
}

function isBlamed(part: Outcome, whole: Outcome, deciding: boolean): boolean {
  // An "any" that nothing passed owes that to every part. So does a failure to a part in doubt.
  if (whole === undefined) return deciding === ANY || part === undefined;
  return part === whole || (whole === false && part === undefined);
}

/** The end of the first line of a message, for a subject with a part that cannot be judged. */
export function doubt(outcome: Outcome): string | undefined {
  return outcome === undefined ? "cannot be judged" : undefined;
}

/** A part is worded as the opposite of what it did. */
export function assertionOf(
  matcher: Assertion["matcher"],
  value: unknown,
  found: Verdict,
): Assertion {
  return { matcher, value, found, negated: outcomeOf(found) === true };
}

/** An explanation that lists the first few parts of a subject, each under its label. */
export function explainParts<Part extends Assertion>(
  parts: readonly Part[],
  noun: string,
  labelOf: (part: Part) => string,
): Explanation {
  const facts = firstFew(parts, noun, (part): Fact => partFact(labelOf(part), part));
  const shown = parts.slice(0, entriesToShow(LINES_PER_ENTRY));
  return { facts, showsSubject: parts.length > 0, ...firstCause(shown.map((part) => part.found)) };
}
