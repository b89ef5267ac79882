import { defineMatcher } from "../../core/judging/define-matcher.js";
import { isDefinedMatcher, type DefinedMatcher } from "../../core/judging/defined-matcher.js";
import { explain, factsWithSubject, type Assertion } from "../../core/judging/explanation.js";
import { toVerdict } from "../../core/judging/hand-written.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { outcomeOf, verdict } from "../../core/judging/verdict.js";
import { Comparer } from "../../equality/comparer.js";
import { isPlainObject } from "../../equality/kinds.js";
import { projectRules, type StandIns } from "../../equality/rules.js";
import { note, type Fact } from "../../report/layout/facts.js";
import { isForeign } from "../../report/printing/print-foreign.js";
import { isObject, ownValue } from "../../runtime/values.js";
import { fromForeign } from "./foreign-matchers.js";

const NO_RESULT = "its test returned no { passed }, so it is data; wrap a predicate in satisfy";

/** Thrown through the engine where a matcher cannot judge. It is no Error, whose stack would cost. */
export class Unjudged {
  constructor(readonly assertion: Assertion) {}
}

/** Whether a part of an expected value is a matcher: ours, another library's, or one by hand. */
export function isStandIn(value: unknown): value is object {
  return isObject(value) && (isDefinedMatcher(value) || isForeign(value) || isHandWritten(value));
}

/** The matcher that a part of an expected value is for this actual one; `undefined` if it is data. */
export function standInFor(expected: unknown, actual: unknown): DefinedMatcher | undefined {
  if (expected === actual || !isStandIn(expected)) return undefined;
  if (isDefinedMatcher(expected)) return expected;
  if (isForeign(expected)) return fromForeign(expected, areEqual);
  if (isObject(actual) && isHandWritten(actual)) return undefined;
  return defineMatcher({
    phrase: "satisfy the matcher",
    judge: (value) => {
      const result = (expected as Matcher<unknown>).test(value);
      // A `test` that gives no result, such as a bundler's rule, is data that this value is not.
      const isData = !isObject(result) || Array.isArray(result);
      if (!isData) return toVerdict(result, value, "expected");
      return verdict(false, () => ({ facts: [note(NO_RESULT)] }));
    },
  });
}

/** Lets the engine ask the matchers that were found in an expected value, on either side. */
export function standInsAmong(found: ReadonlySet<unknown>): StandIns {
  const judge = (first: unknown, second: unknown): Assertion | undefined => {
    if (!found.has(second) && !found.has(first)) return undefined;
    const [value, expected] = found.has(second) ? [first, second] : [second, first];
    const matcher = standInFor(expected, value);
    return matcher && { matcher, value, found: matcher.judge(value), negated: false };
  };
  return {
    decide(actual, expected): boolean | undefined {
      const assertion = judge(actual, expected);
      const outcome = assertion && outcomeOf(assertion.found);
      if (assertion && outcome === undefined) throw new Unjudged(assertion) as unknown;
      return outcome;
    },
    explain: (actual, expected) => standInFacts(judge(actual, expected) as Assertion),
  };
}

export function standInFacts(assertion: Assertion): Fact[] {
  const explanation = explain(assertion);
  return [{ label: explanation.expectation }, ...factsWithSubject(explanation, assertion.value)];
}

/** For other libraries' matchers, which compare their parts with the sample on either side. */
function areEqual(actual: unknown, expected: unknown): boolean {
  const decide = (first: unknown, second: unknown): boolean | undefined => {
    const [value, part] = isStandIn(second) ? [first, second] : [second, first];
    const matcher = standInFor(part, value);
    return matcher && outcomeOf(matcher.judge(value)) === true;
  };
  const rules = { ...projectRules(), standIns: { decide, explain: (): Fact[] => [] } };
  return new Comparer(rules).compare(actual, expected) === true;
}

function isHandWritten(value: object): boolean {
  return (
    typeof ownValue(value, "test") === "function" &&
    isPlainObject(value) &&
    Reflect.ownKeys(value).length === 1
  );
}
