import { note, type Fact } from "../report/layout/facts.js";
import { print } from "../report/printing/print.js";
import { attempt } from "../runtime/values.js";
import { errorFact, type Details, type Finding } from "./verdict.js";
import { isMistake } from "./mistakes.js";
import { strictly } from "./scope.js";

/** A finding, with what it takes to put it into words. */
export interface Judgement {
  readonly rule: { describe(): string };
  readonly value: unknown;
  readonly found: Finding;
  readonly negated: boolean;
}

export interface Explanation extends Details {
  /** Such as "should have a length of 3, but has 2". */
  readonly expectation: string;
  readonly facts: readonly Fact[];
}

export function explain({ rule, found, negated }: Judgement): Explanation {
  const details = detailsOf(found);
  const phrase = negated ? negate(rule.describe()) : rule.describe();
  const expectation =
    details.sentence ?? `should ${phrase}${details.but ? `, but ${details.but}` : ""}`;
  return { ...details, expectation, facts: details.facts ?? [] };
}

/** The facts of an explanation, after the subject's value unless `name` or they already show it. */
export function factsWithSubject(details: Details, value: unknown, name?: string): Fact[] {
  const isShown = details.showsSubject || (name !== undefined && name === print(value));
  return [...(isShown ? [] : [{ label: "but was", value }]), ...(details.facts ?? [])];
}

/** A judgement on part of a subject, as a fact under the label of that part. */
export function partFact(label: string, judgement: Judgement): Fact {
  const explanation = explain(judgement);
  return {
    label,
    text: explanation.expectation,
    facts: factsWithSubject(explanation, judgement.value),
  };
}

/** The cause of the first finding that has one. */
export function firstCause(findings: readonly Finding[]): Pick<Details, "cause"> {
  const details = findings.map(detailsOf).find((candidate) => "cause" in candidate);
  return details ? { cause: details.cause } : {};
}

const worked = new WeakMap<object, Details>();

/** Works the details out once. Trouble in doing so must not hide the failure itself. */
export function detailsOf(found: Finding): Details {
  if (typeof found === "boolean") return {};
  let details = worked.get(found);
  if (!details) {
    const result = attempt(() => strictly(found.details));
    if (result.threw && isMistake(result.error)) throw result.error;
    details = result.threw
      ? { facts: [note("the details are missing"), errorFact("explaining threw", result.error)] }
      : result.value;
    worked.set(found, details);
  }
  return details;
}

export function negate(phrase: string): string {
  return phrase.startsWith("not ") ? phrase.slice("not ".length) : `not ${phrase}`;
}
