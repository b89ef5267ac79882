import { note, type Fact } from "../../report/layout/facts.js";
import { print } from "../../report/printing/print.js";
import { abandon, attempt, isObject, isThenable } from "../../runtime/values.js";
import { isMistake, mistake, requireFacts } from "../mistakes.js";
import { strictly } from "../scopes/scope.js";
import { errorFact, type Explanation, type Verdict } from "./verdict.js";

/** A verdict, with what it takes to put it into words. */
export interface Assertion {
  readonly matcher: { describe(): string };
  readonly value: unknown;
  readonly found: Verdict;
  readonly negated: boolean;
}

export interface Worded extends Explanation {
  /** Such as "should have a length of 3, but has 2". */
  readonly expectation: string;
  readonly facts: readonly Fact[];
}

export function explain({ matcher, found, negated }: Assertion): Worded {
  const explanation = explanationOf(found);
  const phrase = negated ? negate(matcher.describe()) : matcher.describe();
  const expectation =
    explanation.sentence ?? `should ${phrase}${explanation.but ? `, but ${explanation.but}` : ""}`;
  return { ...explanation, expectation, facts: explanation.facts ?? [] };
}

/** The facts of an explanation, after the subject's value unless `name` or they already show it. */
export function factsWithSubject(explanation: Explanation, value: unknown, name?: string): Fact[] {
  const isShown = explanation.showsSubject || (name !== undefined && name === print(value));
  return [...(isShown ? [] : [{ label: "but was", value }]), ...(explanation.facts ?? [])];
}

/** An assertion on part of a subject, as a fact under the label of that part. */
export function partFact(label: string, assertion: Assertion): Fact {
  const worded = explain(assertion);
  return {
    label,
    text: worded.expectation,
    facts: factsWithSubject(worded, assertion.value),
  };
}

/** The cause of the first verdict that has one. */
export function firstCause(verdicts: readonly Verdict[]): Pick<Explanation, "cause"> {
  const explanation = verdicts.map(explanationOf).find((candidate) => "cause" in candidate);
  return explanation ? { cause: explanation.cause } : {};
}

const worked = new WeakMap<object, Explanation>();

/** Works the explanation out once. Trouble in doing so must not hide the failure itself. */
export function explanationOf(found: Verdict): Explanation {
  if (typeof found === "boolean") return {};
  let explanation = worked.get(found);
  if (!explanation) {
    const result = attempt(() => checked(strictly(found.explain)));
    if (result.threw && isMistake(result.error)) throw result.error;
    explanation = result.threw
      ? { facts: [note("the details are missing"), errorFact("explaining threw", result.error)] }
      : result.value;
    worked.set(found, explanation);
  }
  return explanation;
}

function checked(explanation: Explanation): Explanation {
  if (!isObject(explanation) || Array.isArray(explanation) || isThenable(explanation)) {
    abandon(explanation);
    const wanted = "an object such as { but, facts }";
    throw mistake(
      `The argument "explain" must return ${wanted}, but returned ${print(explanation)}`,
    );
  }
  requireFacts("An explanation's facts", explanation.facts ?? []);
  return explanation;
}

export function negate(phrase: string): string {
  return phrase.startsWith("not ") ? phrase.slice("not ".length) : `not ${phrase}`;
}
