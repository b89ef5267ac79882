import { defineMatcher } from "../../core/define-matcher.js";
import type { DefinedMatcher } from "../../core/defined-matcher.js";
import type { Matcher, Predicate } from "../../core/matcher.js";
import { outcomeOf, verdict, type Verdict } from "../../core/verdict.js";
import { grouped } from "../../report/printing/words.js";
import type { Collection, Pattern } from "../../types/values.js";
import { ALL, ANY, assertionOf, combine, explainParts } from "../composition/parts.js";
import { matcherFrom } from "../composition/predicates.js";
import { patternMatcher } from "../objects/patterns.js";
import { aCollection, membersOf, requireMembers } from "./members.js";

/**
 * Passes on a collection whose every member satisfies the predicate or matcher, and on an empty one.
 * @example [1, 2].shouldSatisfyForAll(bePositive())
 */
export function satisfyForAll<E = unknown>(
  predicateOrMatcher: Predicate<E> | Matcher<E>,
): Matcher<Collection<E>> {
  return quantified("every element", matcherFrom(predicateOrMatcher), ALL);
}

/**
 * Passes on a collection in which some member satisfies the predicate or matcher.
 * @example [1, 2].shouldSatisfyForAny((n) => n > 1)
 */
export function satisfyForAny<E = unknown>(
  predicateOrMatcher: Predicate<E> | Matcher<E>,
): Matcher<Collection<E>> {
  return quantified("at least one element", matcherFrom(predicateOrMatcher), ANY);
}

/**
 * Passes on a collection with one member for each pattern, in order.
 * @example ["a1", "b"].shouldMatchElements([containADigit(), "b"])
 */
export function matchElements<E = unknown>(
  patterns: Collection<NoInfer<Pattern<E>>>,
): Matcher<Collection<E>> {
  const whole = patternMatcher("patterns", requireMembers("patterns", patterns));
  return defineMatcher({
    phrase: () => whole.describe(),
    appliesTo: aCollection,
    judge: (subject) => whole.judge(Array.from(membersOf(subject))),
  });
}

function quantified(
  which: string,
  condition: DefinedMatcher,
  deciding: boolean,
): DefinedMatcher<Collection> {
  return defineMatcher({
    phrase: () => `have ${which} ${condition.describe()}`,
    appliesTo: aCollection,
    judge: (subject): Verdict => {
      const members = membersOf(subject);
      const parts = [];
      for (let index = 0; index < members.length; index++) {
        const found = condition.judge(members[index]);
        // Members that merely go along are not worth keeping: there may be millions.
        if (outcomeOf(found) !== !deciding) {
          parts.push({ ...assertionOf(condition, members[index], found), index });
        }
      }
      if (parts.length === 0) return !deciding;
      const { outcome, blamed } = combine(parts, deciding);
      return verdict(outcome, () => {
        const share = `${grouped(blamed.length)} of ${grouped(members.length)}`;
        const verb = `${blamed.length === 1 ? "does" : "do"}${outcome ? "" : " not"}`;
        return {
          ...explainParts(blamed, "element", ({ index }) => `at [${index}]`),
          but: `${share} ${outcome === undefined ? "cannot be judged" : verb}`,
        };
      });
    },
  });
}
