import { isRegExp } from "../../equality/kinds.js";
import type { Fact } from "../../report/layout/facts.js";
import { print } from "../../report/printing/print.js";
import { abandon, isObject, type Indexed } from "../../runtime/values.js";
import { defineMatcher } from "./define-matcher.js";
import { DefinedMatcher, isDefinedMatcher } from "./defined-matcher.js";
import { explain, explanationOf } from "./explanation.js";
import { originOf } from "./matcher-result.js";
import type { Matcher, MatcherResult } from "./matcher.js";
import { mistake, requireFacts, wrongType } from "../mistakes.js";
import { verdict, type Explanation, type Verdict } from "./verdict.js";

/** Any matcher as a matcher, hand-written ones included. Anything else is a mistake. */
export function toDefinedMatcher(matcher: unknown, name: string = "matcher"): DefinedMatcher {
  return matcher instanceof DefinedMatcher || isDefinedMatcher(matcher)
    ? matcher
    : adapt(matcher, name);
}

function adapt(matcher: unknown, name: string): DefinedMatcher {
  if (typeof matcher === "function") {
    throw wrongType(name, "a matcher (call the factory, or wrap a predicate in satisfy)", matcher);
  }
  if (isRegExp(matcher)) throw wrongType(name, "a matcher (wrap a RegExp in match)", matcher);
  if (!isObject(matcher) || typeof (matcher as Indexed).test !== "function") {
    throw wrongType(name, "a matcher", matcher);
  }
  return defineMatcher({
    phrase: "satisfy the matcher",
    judge: (value) => toVerdict((matcher as Matcher<unknown>).test(value), value, name),
  });
}

export function toVerdict(result: MatcherResult, value: unknown, name: string): Verdict {
  const { passed, judged = true } = (isObject(result) ? result : {}) as Indexed;
  if (typeof passed !== "boolean" || typeof judged !== "boolean") {
    abandon(result);
    const wanted = "{ passed, failureMessage, invertedFailureMessage } with a boolean verdict";
    throw mistake(
      `The test of the argument "${name}" must return ${wanted}, but returned ${print(result)}`,
    );
  }
  const outcome = judged ? passed : undefined;
  return verdict(outcome, () => {
    const origin = originOf(result);
    if (!origin || !Object.is(origin.value, value)) {
      return toExplanation(result, outcome ? result.invertedFailureMessage : result.failureMessage);
    }
    // Without an outcome, only the bridge knows which way round the sentence goes.
    if (outcome === undefined) return explanationOf(origin.found);
    const explanation = explain({ ...origin, negated: outcome });
    return { ...explanation, sentence: explanation.expectation };
  });
}

export function toExplanation(result: Partial<MatcherResult>, message: unknown): Explanation {
  const [sentence, ...rest] = typeof message === "string" && message ? message.split(/\r?\n/) : [];
  // The message of a built-in matcher, passed on by a wrapper, already holds its facts.
  const isRepeated = (fact: Fact): boolean =>
    rest.some((line) => line.replace(/^\s*At /, "at ").includes(fact.label));
  const facts = requireFacts("A matcher's facts", result.facts ?? []).filter(
    (fact) => !isRepeated(fact),
  );
  return {
    sentence,
    but: result.judged === false ? "cannot be judged" : undefined,
    // The bar keeps a line break in the data from passing for a line of the library's.
    facts: [...rest.map((line) => ({ label: `| ${line}` })), ...facts],
    showsSubject: facts.some((fact) => fact.label === "but was"),
    ...(result.cause !== undefined && { cause: result.cause }),
  };
}
