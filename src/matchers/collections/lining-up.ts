import { explanationOf } from "../../core/judging/explanation.js";
import { verdict, type Explanation } from "../../core/judging/verdict.js";
import type { MemberSearch } from "../../equality/members.js";
import { differences, leftoverFacts, located } from "../../report/diffing/differences.js";
import { print } from "../../report/printing/print.js";
import { count, grouped } from "../../report/printing/words.js";
import { compare } from "../values/comparing.js";
import type { Question } from "./seeking.js";

/** A whole diff takes some hundred bytes for each member. */
const MAX_DIFFED = 500_000;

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
  if (isAsLong && search.commonLength(members, expected) === members.length) return true;
  return verdict(false, () =>
    search.comparer.rules.ignoreOrder || members.length > MAX_DIFFED
      ? firstDifference(members, expected, search)
      : explanationOf(compare(Array.from(members), expected)),
  );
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

function firstDifference(
  members: ArrayLike<unknown>,
  expected: readonly unknown[],
  search: MemberSearch,
): Explanation {
  const at = search.commonLength(members, expected);
  const lengths = `has ${count(members.length, "element")}, not ${grouped(expected.length)}`;
  const but = members.length === expected.length ? undefined : lengths;
  if (at === members.length || at === expected.length) return { expected, but };
  const { facts } = differences(members[at], expected[at], search.comparer.rules);
  return { expected, but, facts: located([at], facts) };
}
