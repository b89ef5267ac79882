import {
  cannotJudge,
  errorFact,
  verdict,
  outcomeOf,
  type Explanation,
  type Verdict,
} from "../../core/verdict.js";
import { isMistake } from "../../core/mistakes.js";
import { Comparer } from "../../equality/comparer.js";
import { MemberSearch } from "../../equality/members.js";
import { STRICT, type Rules } from "../../equality/rules.js";
import type { Obstacle } from "../../equality/tasks.js";
import { differences, located } from "../../report/diffing/differences.js";
import { print } from "../../report/printing/print.js";
import { hasLines } from "../../report/diffing/text-difference.js";
import { isObject } from "../../runtime/values.js";

const MAX_TEXT_IN_PHRASE = 60;

/** The engine's verdict on two values, explained by their differences. */
export function compare(actual: unknown, expected: unknown, rules: Rules = STRICT): Verdict {
  if (rules === STRICT && Object.is(actual, expected)) return true;
  const comparer = new Comparer(rules);
  const outcome = comparer.compare(actual, expected);
  if (outcome === undefined) return unreadable(comparer.obstacle as Obstacle);
  return outcome || verdict(false, () => explainDifference(actual, expected, rules));
}

/**
 * Runs a check that can only gain from two values being equal. Where a pair cannot be read, the
 * verdict stands only if it is the same whether that pair is equal or not.
 */
export function searching(check: (search: MemberSearch) => Verdict): Verdict {
  const wary = new MemberSearch(false);
  const found = check(wary);
  if (!wary.obstacle || outcomeOf(found) !== false) return found;
  const hopeful = check(new MemberSearch(true));
  return outcomeOf(hopeful) ? unreadable(wary.obstacle) : hopeful;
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

function explainDifference(actual: unknown, expected: unknown, rules: Rules): Explanation {
  const { places, facts } = differences(actual, expected, rules);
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
  return cannotJudge("comparing threw", () => ({
    showsSubject: true,
    facts: located(steps, [errorFact("threw", error)]),
    cause: error,
  }));
}
