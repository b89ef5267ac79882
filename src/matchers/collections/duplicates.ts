import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { cannotJudge, verdict, type Explanation } from "../../core/judging/verdict.js";
import { firstFew } from "../../report/layout/budget.js";
import type { Collection } from "../../types/values.js";
import { searching } from "../values/comparing.js";
import { byKey, keysOf, requireKeyFunction } from "./key-function.js";
import { isKeyed } from "./keyed.js";
import { aCollection, membersOf } from "./members.js";

/**
 * Passes on a collection in which two members are equal.
 * @example [{ id: 1 }, { id: 1 }].shouldContainDuplicates()
 */
export function containDuplicates(): Matcher<Collection>;
/** Passes on a collection in which two members have equal keys. */
export function containDuplicates<E = unknown>(
  keyOf: (member: E) => unknown,
): Matcher<Collection<E>>;
export function containDuplicates(given?: unknown): Matcher<Collection> {
  const keyOf = requireKeyFunction(given, "give the key that two members would share");
  return defineMatcher({
    phrase: () => `contain duplicates${byKey(keyOf)}`,
    appliesTo: aCollection,
    judge: (subject) => {
      const keys = keysOf(membersOf(subject), keyOf);
      if (keyOf && keys.length > 1 && (keys as unknown[]).every((key) => key === undefined)) {
        return cannotJudge("the key of every element is undefined");
      }
      return searching(undefined, (search) => {
        search.amongEntries = !keyOf && isKeyed(subject);
        const firsts = search.locateAll(keys, keys);
        return (
          firsts.some((first, at) => first !== at) && verdict(true, () => repeats(keys, firsts))
        );
      });
    },
  });
}

function repeats(keys: ArrayLike<unknown>, firsts: readonly number[]): Explanation {
  const places = [...firsts.keys()].filter((at) => firsts[at] !== at);
  return {
    showsSubject: true,
    facts: firstFew(places, "duplicate", (at) => ({
      label: `at [${firsts[at]}] and [${at}]`,
      value: keys[at],
    })),
  };
}
