import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import { verdict } from "../../core/judging/verdict.js";
import type { Collection } from "../../types/values.js";
import { ALL } from "../composition/parts.js";
import { forAllOfNone } from "./empty-checks.js";
import { aCollection, membersOf } from "./members.js";
import { Tally } from "./tally.js";

/** For all or for any: `deciding` is the outcome that one member is enough for. */
export function quantified(
  which: string,
  condition: DefinedMatcher,
  deciding: boolean,
): DefinedMatcher<Collection> {
  return defineMatcher({
    phrase: () => `have ${which} ${condition.describe()}`,
    appliesTo: aCollection,
    judge: (subject) => {
      const members = membersOf(subject);
      if (members.length === 0) return (deciding === ALL && forAllOfNone(members)) || !deciding;
      const tally = new Tally(members, condition, deciding);
      const outcome = tally.outcome();
      return outcome === !deciding ? outcome : verdict(outcome, () => tally.explain());
    },
  });
}
