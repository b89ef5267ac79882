import { isRegExp } from "../equality/kinds.js";
import type { Fact } from "../report/layout/facts.js";
import { print } from "../report/printing/print.js";
import { abandon, hasBrand, isObject, MATCHER, type Indexed } from "../runtime/values.js";
import { detailsOf, explain } from "./explanation.js";
import { finding, type Details, type Finding } from "./verdict.js";
import type { Matcher, MatcherResult } from "./matcher.js";
import { mistake, wrongType } from "./mistakes.js";
import { verdictBehind } from "./matcher-result.js";
import { anything, rule, Rule } from "./define-matcher.js";

/** Whether this is one of the library's own matchers, from any loaded copy. */
export function isRule(value: unknown): value is Rule {
  return hasBrand(value, MATCHER);
}

/** Any matcher as a rule, hand-written ones included. Anything else is a mistake. */
export function toRule(matcher: unknown, name: string = "matcher"): Rule {
  return matcher instanceof Rule || isRule(matcher) ? matcher : adapt(matcher, name);
}

/** Facts from a user's code, checked. */
export function requireFacts(source: string, facts: unknown): readonly Fact[] {
  const isFact = (fact: unknown): boolean =>
    isObject(fact) && typeof (fact as Indexed).label === "string";
  if (Array.isArray(facts) && facts.every(isFact)) return facts as Fact[];
  throw mistake(`${source} must be an array of { label, value }, but was ${print(facts)}`);
}

function adapt(matcher: unknown, name: string): Rule {
  if (typeof matcher === "function") {
    throw wrongType(name, "a matcher (call the factory, or wrap a predicate in satisfy)", matcher);
  }
  if (isRegExp(matcher)) throw wrongType(name, "a matcher (wrap a RegExp in match)", matcher);
  if (!isObject(matcher) || typeof (matcher as Indexed).test !== "function") {
    throw wrongType(name, "a matcher", matcher);
  }
  return rule("satisfy the matcher", anything, (value) =>
    toFinding((matcher as Matcher<unknown>).test(value), value, name),
  );
}

function toFinding(result: MatcherResult, value: unknown, name: string): Finding {
  const { passed, judged = true } = (isObject(result) ? result : {}) as Indexed;
  if (typeof passed !== "boolean" || typeof judged !== "boolean") {
    abandon(result);
    const wanted = "{ passed, failureMessage, invertedFailureMessage } with a boolean verdict";
    throw mistake(
      `The test of the argument "${name}" must return ${wanted}, but returned ${print(result)}`,
    );
  }
  const outcome = judged ? passed : undefined;
  return finding(outcome, () => {
    const verdict = verdictBehind(result);
    if (!verdict || !Object.is(verdict.value, value)) {
      return toDetails(result, outcome ? result.invertedFailureMessage : result.failureMessage);
    }
    // Without an outcome, only the bridge knows which way round the sentence goes.
    if (outcome === undefined) return detailsOf(verdict.found);
    const explanation = explain({ ...verdict, negated: outcome });
    return { ...explanation, sentence: explanation.expectation };
  });
}

function toDetails(result: MatcherResult, message: unknown): Details {
  const [sentence, ...rest] = typeof message === "string" && message ? message.split(/\r?\n/) : [];
  // The message of a built-in matcher, passed on by a wrapper, already holds its facts.
  const isRepeated = (fact: Fact): boolean => rest.some((line) => line.includes(fact.label));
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
