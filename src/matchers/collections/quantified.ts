import { defineMatcher } from "../../core/define-matcher.js";
import type { DefinedMatcher } from "../../core/defined-matcher.js";
import { partFact, type Assertion } from "../../core/explanation.js";
import { outcomeOf, verdict, type Verdict } from "../../core/verdict.js";
import { entriesToShow, firstFew, LINES_PER_ENTRY } from "../../report/layout/budget.js";
import { grouped } from "../../report/printing/words.js";
import type { Collection } from "../../types/values.js";
import { ALL, assertionOf, combine, explainParts } from "../composition/parts.js";
import { forAllOfNone } from "./empty-checks.js";
import { aCollection, membersOf } from "./members.js";

type Element = Assertion & { readonly index: number };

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
      return (deciding === ALL && forAllOfNone(members)) || judgeEach(members, condition, deciding);
    },
  });
}

function judgeEach(
  members: ArrayLike<unknown>,
  condition: DefinedMatcher,
  deciding: boolean,
): Verdict {
  // There may be millions, so only as many are kept as a message can show.
  const [kept, room]: [Element[], number] = [[], entriesToShow(LINES_PER_ENTRY)];
  let [decisive, doubtful] = [0, 0];
  for (let index = 0; index < members.length; index++) {
    const found = condition.judge(members[index]);
    const outcome = outcomeOf(found);
    if (outcome === !deciding || (outcome === deciding ? ++decisive : ++doubtful) > room) continue;
    kept.push({ ...assertionOf(condition, members[index], found), index });
  }
  if (kept.length === 0) return !deciding;
  const { outcome, blamed } = combine(kept, deciding);
  return verdict(outcome, () => {
    const total = outcome ? decisive : decisive + doubtful;
    const verb = `${total === 1 ? "does" : "do"}${outcome ? "" : " not"}`;
    const labelOf = ({ index }: Element): string => `at [${index}]`;
    return {
      ...explainParts(blamed, "element", labelOf),
      facts: firstFew(blamed, "element", (part) => partFact(labelOf(part), part), total),
      but: `${grouped(total)} of ${grouped(members.length)} ${outcome === undefined ? "cannot be judged" : verb}`,
    };
  });
}
