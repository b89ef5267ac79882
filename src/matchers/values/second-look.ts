import { isMistake } from "../../core/mistakes.js";
import { strictMode } from "../../core/settings/strict-mode.js";
import { outcomeOf, type Verdict } from "../../core/judging/verdict.js";
import type { Rules, StandIns } from "../../equality/rules.js";
import { canHaveProperties } from "../../runtime/values.js";
import { survey } from "./expected.js";
import { byVisibleParts, toldApartByNothing } from "./sealed-values.js";
import { standInsAmong } from "./stand-ins.js";
import { withUsingChecked } from "./using.js";

export interface Compared {
  readonly found: Verdict;
  readonly rules: Rules;
}

/** Matchers only add ways to be equal, so values that are equal as data need no search for any. */
export function withStandIns(
  expected: unknown,
  given: Rules,
  check: (rules: Rules) => Verdict,
): Compared {
  return withUsingChecked(given, (plain) => secondLook(expected, plain, check(plain), check));
}

/** Checks again where the expected value holds more than data, unless the first verdict was a pass. */
export function secondLook(
  expected: unknown,
  plain: Rules,
  found: Verdict,
  check: (rules: Rules) => Verdict,
): Compared {
  if (outcomeOf(found) === true || !canHaveProperties(expected)) return { found, rules: plain };
  const { matchers, holdsSealed } = survey(expected);
  const conclude = (rules: Rules, judged: Verdict): Compared => {
    const isSuspect = holdsSealed && strictMode.isOn && outcomeOf(judged) === false;
    const isEmpty = isSuspect && outcomeOf(check(byVisibleParts(rules))) === true;
    return { found: isEmpty ? toldApartByNothing() : judged, rules };
  };
  if (matchers.size === 0) return conclude(plain, found);
  return withMistakesThrown(standInsAmong(matchers), (standIns) => {
    const rules = { ...plain, standIns };
    return conclude(rules, check(rules));
  });
}

/** The engine passes over an error if it finds a difference elsewhere. A mistake must be seen. */
function withMistakesThrown<T>(standIns: StandIns, run: (standIns: StandIns) => T): T {
  const mistakes: unknown[] = [];
  const decide: StandIns["decide"] = (actual, expected) => {
    try {
      return standIns.decide(actual, expected);
    } catch (error) {
      if (isMistake(error)) mistakes.push(error);
      throw error;
    }
  };
  const result = run({ ...standIns, decide });
  if (mistakes.length > 0) throw mistakes[0];
  return result;
}
