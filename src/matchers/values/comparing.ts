import { firstCause } from "../../core/judging/explanation.js";
import {
  cannotJudge,
  thrownFacts,
  outcomeOf,
  verdict,
  type Explanation,
  type Outcome,
  type Verdict,
} from "../../core/judging/verdict.js";
import { isMistake } from "../../core/mistakes.js";
import { Comparer } from "../../equality/comparer.js";
import { MemberSearch } from "../../equality/members.js";
import { projectRules, STRICT, type Rules } from "../../equality/rules.js";
import type { Obstacle } from "../../equality/tasks.js";
import { differences, located, type Differences } from "../../report/diffing/differences.js";
import { hasLines } from "../../report/diffing/text-difference.js";
import { print } from "../../report/printing/print.js";
import { canHaveProperties, isObject } from "../../runtime/values.js";
import { findStandIns } from "./expected.js";
import { secondLook, withStandIns, type Compared } from "./second-look.js";
import { standInFacts, standInsAmong, Unjudged } from "./stand-ins.js";

const MAX_TEXT_IN_PHRASE = 60;

/** The engine's verdict on two values, explained by their differences. */
export function compare(
  actual: unknown,
  expected: unknown,
  rules: Rules = projectRules(),
): Verdict {
  if (rules.using) return comparison(actual, expected, rules).found;
  if (Object.is(actual, expected)) return true;
  if (rules === STRICT && !canHaveProperties(expected)) return settled(actual, expected, rules);
  const comparer = new Comparer(rules);
  const outcome = comparer.compare(actual, expected);
  if (outcome === true) return true;
  // Under these options, the primitives that differ may be the fields of a matcher.
  const isSettled = comparer.isSettled && !rules.ignoreClass && !rules.ignoreUndefined;
  if (outcome === false && isSettled) return settled(actual, expected, rules);
  const first = verdictFrom(actual, expected, comparer, outcome);
  return secondLook(expected, rules, first, (other) => verdictUnder(actual, expected, other)).found;
}

/** The verdict, and the rules that gave it. */
export function comparison(actual: unknown, expected: unknown, given: Rules): Compared {
  return withStandIns(expected, given, (rules) => verdictUnder(actual, expected, rules));
}

function verdictUnder(actual: unknown, expected: unknown, rules: Rules): Verdict {
  const comparer = new Comparer(rules);
  return verdictFrom(actual, expected, comparer, comparer.compare(actual, expected));
}

function verdictFrom(
  actual: unknown,
  expected: unknown,
  comparer: Comparer,
  outcome: Outcome,
): Verdict {
  if (outcome === undefined) return unreadable(comparer.obstacle as Obstacle);
  return (
    outcome ||
    verdict(false, () =>
      explainDifference(actual, expected, differences(actual, expected, comparer.rules)),
    )
  );
}

/** Only the explanation has to know of matchers, and a negation that passes needs none. */
function settled(actual: unknown, expected: unknown, rules: Rules): Verdict {
  return verdict(false, () => {
    const asData = differences(actual, expected, rules);
    const matchers = asData.arePrimitive ? undefined : findStandIns(expected);
    const found = matchers?.size
      ? differences(actual, expected, { ...rules, standIns: standInsAmong(matchers) })
      : asData;
    return explainDifference(actual, expected, found);
  });
}

/**
 * Runs a check that can only gain from two values being equal. Where a pair cannot be read, the
 * verdict stands only if it is the same whether that pair is equal or not.
 * @param expected - What the test wrote down, in which matchers may stand.
 */
export function searching(expected: unknown, check: (search: MemberSearch) => Verdict): Verdict {
  return withStandIns(expected, projectRules(), (rules) => {
    const wary = new MemberSearch(false, new Comparer(rules));
    const found = check(wary);
    if (!wary.obstacle || outcomeOf(found) !== false) return found;
    const hopeful = check(new MemberSearch(true, new Comparer(rules)));
    return outcomeOf(hopeful) ? unreadable(wary.obstacle) : hopeful;
  }).found;
}

/** A short primitive as itself; anything else is left to the facts. */
export function nameExpected(expected: unknown): string {
  if (fitsInPhrase(expected)) return print(expected);
  return typeof expected === "string" ? "the expected text" : "the expected value";
}

function fitsInPhrase(value: unknown): boolean {
  if (typeof value !== "string") {
    return !isObject(value) && typeof value !== "function" && typeof value !== "symbol";
  }
  return !hasLines(value) && value.length <= MAX_TEXT_IN_PHRASE;
}

function explainDifference(
  actual: unknown,
  expected: unknown,
  { places, facts }: Differences,
): Explanation {
  const [wanted, found] = facts;
  const isInPhrase =
    fitsInPhrase(expected) && wanted?.label === "expected" && wanted.text === print(expected);
  if (isInPhrase && found?.text === print(actual)) return { expected, facts: facts.slice(2) };
  return {
    expected,
    showsSubject: true,
    but: places && `differs in ${places}`,
    facts: facts.slice(isInPhrase ? 1 : 0),
  };
}

function unreadable({ steps, error }: Obstacle): Verdict {
  if (isMistake(error)) throw error;
  if (error instanceof Unjudged) {
    const { assertion } = error;
    return cannotJudge("a matcher does not apply", () => ({
      ...firstCause([assertion.found]),
      showsSubject: true,
      facts: located(steps, standInFacts(assertion)),
    }));
  }
  return cannotJudge("comparing threw", () => ({
    showsSubject: true,
    facts: located(steps, thrownFacts("threw", error)),
    cause: error,
  }));
}
