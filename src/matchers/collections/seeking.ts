import { defineMatcher } from "../../core/judging/define-matcher.js";
import { cannotJudge, outcomeOf, type Verdict } from "../../core/judging/verdict.js";
import { isRegExp } from "../../equality/kinds.js";
import { isPair, type MemberSearch } from "../../equality/members.js";
import { note } from "../../report/layout/facts.js";
import { isObject } from "../../runtime/values.js";
import type { Collection } from "../../types/values.js";
import { matchesRegExp } from "../text/searching.js";
import { compare, searching } from "../values/comparing.js";
import { isKeyed } from "./keyed.js";
import { membersOf } from "./members.js";
import { asMembersOf } from "./wanted.js";

/** One question about the members of a subject and the values that a test wrote down. */
export type Question = (
  members: ArrayLike<unknown>,
  wanted: readonly unknown[],
  search: MemberSearch,
) => Verdict;

/** Asks about the members of a collection. */
export function seek(
  subject: Collection,
  given: readonly unknown[],
  question: Question,
  name: string = "members",
): Verdict {
  const wanted = asMembersOf(subject, given, name);
  return seekAmong(membersOf(subject), wanted, question, isKeyed(subject));
}

/** Asks about a list. A RegExp is data, so a "no" that its match would turn cannot be judged. */
export function seekAmong(
  members: ArrayLike<unknown>,
  wanted: readonly unknown[],
  question: Question,
  areEntries: boolean = false,
): Verdict {
  const ask = (values: readonly unknown[]): Verdict =>
    searching(values, (search) => {
      search.amongEntries = areEntries;
      return question(members, values, search);
    });
  const found = ask(wanted);
  if (outcomeOf(found) !== false || !wanted.some(holdsRegExp)) return found;
  if (outcomeOf(ask(wanted.map(withRegExpsMatching))) !== true) return found;
  return cannotJudge("a RegExp is compared as a value, but matches a string", () => ({
    facts: [note("to look for a string that it matches, write match(regExp) in its place")],
  }));
}

function holdsRegExp(wanted: unknown): boolean {
  try {
    return isObject(wanted) && (isPair(wanted) ? wanted.some(isRegExp) : isRegExp(wanted));
  } catch {
    // What cannot be read is no RegExp that the test wrote down.
    return false;
  }
}

function withRegExpsMatching(wanted: unknown): unknown {
  return isPair(wanted) ? wanted.map(matchingIfRegExp) : matchingIfRegExp(wanted);
}

function matchingIfRegExp(wanted: unknown): unknown {
  if (!isRegExp(wanted)) return wanted;
  return defineMatcher({
    phrase: "match the RegExp",
    judge: (value) =>
      typeof value === "string" ? matchesRegExp(value, wanted) : compare(value, wanted),
  });
}
