import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import {
  cannotJudge,
  verdict,
  type Explanation,
  type Verdict,
} from "../../core/judging/verdict.js";
import type { Fact } from "../../report/layout/facts.js";
import type { Collection } from "../../types/values.js";
import { forAllOfNone } from "../collections/empty-checks.js";
import { byKey, keysOf, requireKeyFunction } from "../collections/key-function.js";
import { aCollection, membersOf } from "../collections/members.js";
import { offScale } from "./ordered-members.js";
import { scaleOf } from "./scales.js";

/** Whether two neighbours are in order, given what a comparator says of them. */
export type Allows = (order: number) => boolean;

/** A matcher over members, or their keys, that all lie on the scale of the first. */
export function inOwnOrder(
  phrase: string,
  allows: Allows,
  givenKeyOf?: unknown,
): DefinedMatcher<Collection> {
  const keyOf = requireKeyFunction(givenKeyOf, "for a comparator, use beSortedBy");
  return defineMatcher({
    phrase: keyOf ? (): string => phrase + byKey(keyOf) : phrase,
    appliesTo: aCollection,
    judge: (subject) => {
      const members = membersOf(subject);
      const keys = keysOf(members, keyOf);
      const factAt = (at: number): Fact => ({
        ...memberAt(keys, at),
        ...(keyOf && { facts: [{ label: "key of", value: members[at] }] }),
      });
      const scale = scaleOf(keys[0]);
      return (
        offScale(keys, scale, keyOf && "a key", factAt) ??
        checkNeighbours(
          keys,
          (first, second) => scale?.compare(first, second) ?? NaN,
          allows,
          factAt,
        )
      );
    },
  });
}

export function checkNeighbours(
  members: ArrayLike<unknown>,
  compare: (first: unknown, second: unknown) => number,
  allows: Allows,
  factAt = (at: number): Fact => memberAt(members, at),
): Verdict {
  for (let index = 1; index < members.length; index++) {
    const order = compare(members[index - 1], members[index]);
    if (allows(order)) continue;
    const pair = (): Explanation => ({
      but: `${order === 0 ? "has a tie" : "is out of order"} at index ${index}`,
      showsSubject: true,
      facts: [factAt(index - 1), factAt(index)],
    });
    return Number.isNaN(order)
      ? cannotJudge("the comparator returned NaN", pair)
      : verdict(false, pair);
  }
  return forAllOfNone(members) ?? true;
}

function memberAt(members: ArrayLike<unknown>, at: number): Fact {
  return { label: `at [${at}]`, value: members[at] };
}
