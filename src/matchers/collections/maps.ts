import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import { domain } from "../../core/judging/domain.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { requireGiven } from "../../core/mistakes.js";
import type { Verdict } from "../../core/judging/verdict.js";
import { isMap } from "../../equality/kinds.js";
import { isFoundAsItIs } from "../../equality/same-members.js";
import { print } from "../../report/printing/print.js";
import type { Collection, Expected } from "../../types/values.js";
import type { Place } from "./closest.js";
import { lookingForNone } from "./empty-checks.js";
import { holdsAll, holdsAny, holdsOne } from "./holding.js";
import { isKeyed, type Keyed } from "./keyed.js";
import { requireMembers } from "./members.js";
import { explainedBy } from "./probing.js";
import { seekAmong, type Question } from "./seeking.js";

export * from "./keys.js";

const aKeyed = domain<Keyed>("a Map", isKeyed);

/**
 * Passes on a Map, or another keyed collection, with a value that equals this one.
 * @example new Map([["a", 1]]).shouldContainValue(1)
 */
export function containValue<V = unknown>(value: NoInfer<Expected<V>>): Matcher<Keyed<unknown, V>>;
export function containValue(value: unknown): Matcher<Keyed> {
  requireGiven("value", arguments.length);
  return defineMatcher({
    phrase: () => `contain the value ${print(value)}`,
    appliesTo: aKeyed,
    judge: (map) => {
      const place: Place = (at) => `under the key ${print([...map][at]?.[0], 60)}`;
      const search = (): Verdict => seekAmong([...valuesOf(map)], [value], holdsOne(place));
      if (!isFoundAsItIs(value)) return search();
      for (const held of valuesOf(map)) {
        if (Object.is(held, value)) return explainedBy(true, search);
      }
      return false;
    },
  });
}

/**
 * Passes on a Map, or another keyed collection, with each of these values, as often as they are listed.
 * @example new Map([["a", 1], ["b", 2]]).shouldContainAllValues([2, 1])
 */
export function containAllValues<V = unknown>(
  values: Collection<NoInfer<Expected<V>>>,
): Matcher<Keyed<unknown, V>> {
  return containValues("all", values, holdsAll);
}

/**
 * Passes on a Map, or another keyed collection, with at least one of these values.
 * @example new Map([["a", 1]]).shouldContainAnyOfValues([1, 9])
 */
export function containAnyOfValues<V = unknown>(
  values: Collection<NoInfer<Expected<V>>>,
): Matcher<Keyed<unknown, V>> {
  return containValues("any", values, holdsAny);
}

function containValues(
  quantifier: string,
  given: unknown,
  question: Question,
): DefinedMatcher<Keyed> {
  const wanted = requireMembers("values", given);
  return defineMatcher({
    phrase: () => `contain ${quantifier} of the values ${print(wanted)}`,
    appliesTo: aKeyed,
    judge: (map) =>
      lookingForNone(wanted.length) ?? seekAmong([...valuesOf(map)], wanted, question),
  });
}

function valuesOf(map: Keyed): Iterable<unknown> {
  return isMap(map) ? map.values() : Array.from(map, (entry) => entry[1]);
}
