import { explanationOf } from "../../core/explanation.js";
import { verdict, type Explanation } from "../../core/verdict.js";
import type { Rules } from "../../equality/rules.js";
import { differences, leftoverFacts, located } from "../../report/diffing/differences.js";
import { print } from "../../report/printing/print.js";
import { count } from "../../report/printing/words.js";
import { compare } from "../values/comparing.js";
import type { Question } from "./seeking.js";

export const holdsExactly: Question = (members, expected, search) => {
  const leftovers = search.leftovers(members, expected);
  if (leftovers.missing.length + leftovers.unexpected.length === 0) return true;
  return verdict(false, () => ({
    expected,
    showsSubject: true,
    facts: leftoverFacts(leftovers, search.comparer.rules),
  }));
};

/** Member by member, since a project's `ignoreOrder` is for what lies inside them. */
export const holdsExactlyInOrder: Question = (members, expected, search) => {
  const isAsLong = members.length === expected.length;
  let at = 0;
  while (isAsLong && at < members.length && search.areEqual(members[at], expected[at], at)) at++;
  if (isAsLong && at === members.length) return true;
  const { rules } = search.comparer;
  return verdict(false, () => {
    if (!rules.ignoreOrder) return explanationOf(compare(Array.from(members), expected));
    if (isAsLong) return { expected, ...differenceAt(at, members[at], expected[at], rules) };
    return { expected, but: `has ${count(members.length, "element")}, not ${expected.length}` };
  });
};

export const holdsAllInOrder: Question = (members, wanted, search) => {
  let previous = -1;
  for (const member of wanted) {
    const index = search.indexOf(members, member, previous + 1);
    if (index < 0) {
      const place = previous < 0 ? "" : ` after index ${previous}`;
      return verdict(false, () => ({ but: `has no ${print(member, 60)}${place}` }));
    }
    previous = index;
  }
  return true;
};

function differenceAt(at: number, actual: unknown, expected: unknown, rules: Rules): Explanation {
  return { facts: located([at], differences(actual, expected, rules).facts) };
}
