import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { Matcher, Predicate } from "../../core/judging/matcher.js";
import type { Collection, GivenPattern } from "../../types/values.js";
import { ALL, ANY } from "../composition/parts.js";
import { matcherFrom } from "../composition/predicates.js";
import { listMatcher } from "../objects/patterns.js";
import { isKeyed } from "./keyed.js";
import { aCollection, membersOf, requireMembers } from "./members.js";
import { quantified } from "./quantified.js";
import { withListedKeys } from "./wanted.js";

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
  patterns: Collection<NoInfer<GivenPattern<E>>>,
): Matcher<Collection<E>> {
  const given = requireMembers("patterns", patterns);
  const whole = listMatcher("patterns", given);
  return defineMatcher({
    phrase: () => whole.describe(),
    appliesTo: aCollection,
    judge: (subject) => {
      const listed = isKeyed(subject) ? withListedKeys(subject, given) : given;
      const pattern = listed === given ? whole : listMatcher("patterns", listed);
      return pattern.judge([...membersOf(subject)]);
    },
  });
}
