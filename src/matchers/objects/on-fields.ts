import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { DefinedMatcher, Phrase } from "../../core/judging/defined-matcher.js";
import type { Domain } from "../../core/judging/domain.js";
import { cannotJudge, outcomeOf, type Verdict } from "../../core/judging/verdict.js";
import { isKind } from "../../equality/kinds.js";
import { isThenable } from "../../runtime/values.js";

/** A promise lacks the fields of its value, so a forgotten `await` would pass every negation. */
export function onFields<T>(
  phrase: Phrase,
  owners: Domain<T>,
  check: (owner: T) => Verdict,
): DefinedMatcher<T> {
  return defineMatcher({
    phrase,
    appliesTo: owners,
    judge: (owner) => {
      const found = check(owner);
      return outcomeOf(found) === false && isKind(owner, "opaque") && isThenable(owner)
        ? cannotJudge("it is a promise; await it first")
        : found;
    },
  });
}
