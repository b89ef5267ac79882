import type { Fact } from "../../report/layout/facts.js";
import { reprint } from "../../report/layout/fit.js";
import { headline } from "../../report/layout/render.js";
import { throwSite } from "../../report/source/throw-site.js";
import { AssertionError } from "../failing/assertion-error.js";

/** Passed, failed, or `undefined` for "cannot judge". */
export type Outcome = boolean | undefined;

/**
 * Why the outcome is what it is. Only an unwanted outcome is ever explained, so a pass is
 * explained for `shouldNot` and a failure for `should`.
 */
export interface Explanation {
  /** Ends the first line: "has 8" gives "…, but has 8". */
  readonly but?: string | undefined;
  /** Labelled values to show under the first line. */
  readonly facts?: readonly Fact[];
  /** Whether the facts show enough of the subject to leave out the usual "but was". */
  readonly showsSubject?: boolean;
  /** @hidden Stands in for the whole expectation, for a matcher that brings its own message. */
  readonly sentence?: string;
  /** The value that was expected, for the error's `expected`. */
  readonly expected?: unknown;
  /** The error behind the outcome, for the error's `cause`. */
  readonly cause?: unknown;
  /** @hidden */
  readonly errors?: readonly AssertionError[];
}

/** An outcome, with an explanation that is worked out only if somebody asks. */
export type Verdict =
  | boolean
  | {
      /** Passed, failed or cannot judge. */
      readonly outcome: Outcome;
      /** Says why. */
      readonly explain: () => Explanation;
    };

/** An outcome, with an explanation that is worked out only if that outcome fails an assertion. */
export function verdict(outcome: Outcome, explain: () => Explanation): Verdict {
  return { outcome, explain };
}

export function outcomeOf(found: Verdict): Outcome {
  return typeof found === "boolean" ? found : found.outcome;
}

/** The verdict that fails `should` and `shouldNot` alike. The reason follows "cannot be judged:". */
export function cannotJudge(reason: string, explain?: () => Explanation): Verdict {
  return verdict(undefined, () => ({ ...explain?.(), but: `cannot be judged: ${reason}` }));
}

/** An error as a fact. A failed assertion keeps its layout. */
export function errorFact(label: string, error: unknown): Fact {
  if (!(error instanceof AssertionError)) return { label, value: error };
  return { label, text: headline(error), facts: reprint(error.facts) };
}

/** An error with the place that it came from, since some runners drop a failure's `cause`. */
export function thrownFacts(label: string, error: unknown): Fact[] {
  return [errorFact(label, error), ...(error instanceof AssertionError ? [] : throwSite(error))];
}

export function threw(error: unknown, label: string = "threw"): Explanation {
  return { facts: thrownFacts(label, error), cause: error };
}

/** For a subject that is the code which threw, so that the error says all about it. */
export function unexpectedThrow(label: string, error: unknown): Explanation {
  return {
    showsSubject: true,
    facts: [errorFact(label, error), ...throwSite(error)],
    cause: error,
  };
}
