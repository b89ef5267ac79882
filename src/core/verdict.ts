import type { Fact } from "../report/layout/facts.js";
import { reprint } from "../report/layout/fit.js";
import { headline } from "../report/layout/render.js";
import { AssertionError } from "./assertion-error.js";

/** Passed, failed, or `undefined` for "cannot judge". */
export type Outcome = boolean | undefined;

/**
 * Why the outcome is what it is. Only an unwanted outcome is ever explained, so a pass is
 * explained for `shouldNot` and a failure for `should`.
 */
export interface Details {
  /** Ends the first line: "has 8" gives "…, but has 8". */
  readonly but?: string | undefined;
  readonly facts?: readonly Fact[];
  /** Whether the facts show enough of the subject to leave out the usual "but was". */
  readonly showsSubject?: boolean;
  /** Stands in for the whole expectation, for a matcher that brings its own message. */
  readonly sentence?: string;
  readonly expected?: unknown;
  readonly cause?: unknown;
  readonly errors?: readonly AssertionError[];
}

/** An outcome, with details that are worked out only if somebody asks. */
export type Finding = boolean | { readonly outcome: Outcome; readonly details: () => Details };

export function finding(outcome: Outcome, details: () => Details): Finding {
  return { outcome, details };
}

export function outcomeOf(found: Finding): Outcome {
  return typeof found === "boolean" ? found : found.outcome;
}

export function cannotJudge(reason: string, details?: () => Details): Finding {
  return finding(undefined, () => ({ ...details?.(), but: `cannot be judged: ${reason}` }));
}

/** An error as a fact. A failed assertion keeps its layout. */
export function errorFact(label: string, error: unknown): Fact {
  if (!(error instanceof AssertionError)) return { label, value: error };
  return { label, text: headline(error), facts: reprint(error.facts) };
}

export function threw(error: unknown, label: string = "threw"): Details {
  return { facts: [errorFact(label, error)], cause: error };
}
