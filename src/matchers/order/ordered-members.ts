import { defineMatcher } from "../../core/define-matcher.js";
import type { DefinedMatcher, Phrase } from "../../core/defined-matcher.js";
import type { Domain } from "../../core/domain.js";
import { cannotJudge, type Verdict } from "../../core/verdict.js";
import type { Orderable } from "../../types/order.js";
import type { Collection } from "../../types/values.js";
import { aCollection, membersOf } from "../collections/members.js";
import { scaleOf, whyOffScale } from "./scales.js";

/** A matcher over members that all lie on one scale: the given one, or else the first member's. */
export function orderedMembers(
  phrase: Phrase,
  scale: Domain<Orderable> | undefined,
  check: (members: ArrayLike<Orderable>) => Verdict,
): DefinedMatcher<Collection> {
  return defineMatcher({
    phrase,
    appliesTo: aCollection,
    judge: (subject) => {
      const members = membersOf(subject);
      const common = scale ?? scaleOf(members[0]);
      for (let index = 0; index < members.length; index++) {
        if (common?.includes(members[index])) continue;
        return cannotJudge(whyOffScale("an element", members[index], common), () => ({
          showsSubject: true,
          facts: [{ label: `at [${index}]`, value: members[index] }],
        }));
      }
      return check(members as ArrayLike<Orderable>);
    },
  });
}
