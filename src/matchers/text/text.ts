import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { requireString, wrongType } from "../../core/mistakes.js";
import { cannotJudge, verdict, type Verdict } from "../../core/judging/verdict.js";
import { isRegExp } from "../../equality/kinds.js";
import { commonPrefixLength } from "../../report/diffing/text-difference.js";
import { firstFew } from "../../report/layout/budget.js";
import { print } from "../../report/printing/print.js";
import { count } from "../../report/printing/words.js";
import type { Collection } from "../../types/values.js";
import { aCollection, membersOf, requireMembers } from "../collections/members.js";
import { aString } from "../values/domains.js";
import { ifNothingToFind } from "./looking-for-nothing.js";
import { around, aroundFolded, foldCase, matchesRegExp } from "./searching.js";

/**
 * Passes on a string that begins with the prefix.
 * @example "clearshould".shouldBeginWith("clear")
 */
export function beginWith(prefix: string): Matcher<string> {
  requireString("prefix", prefix);
  return defineMatcher({
    phrase: () => `begin with ${print(prefix)}`,
    appliesTo: aString,
    judge: (text) =>
      ifNothingToFind(prefix) ??
      (text.startsWith(prefix) ||
        verdict(false, () => around(text, commonPrefixLength(text, prefix)))),
  });
}

/**
 * Passes on a string that ends with the suffix.
 * @example "clearshould".shouldEndWith("should")
 */
export function endWith(suffix: string): Matcher<string> {
  requireString("suffix", suffix);
  return defineMatcher({
    phrase: () => `end with ${print(suffix)}`,
    appliesTo: aString,
    judge: (text) =>
      ifNothingToFind(suffix) ?? verdict(text.endsWith(suffix), () => around(text, text.length)),
  });
}

/**
 * Passes on a string that contains the part, under Unicode case folding.
 * @example "Straße".shouldContainIgnoringCase("SS")
 */
export function containIgnoringCase(part: string): Matcher<string> {
  requireString("part", part);
  return defineMatcher({
    phrase: () => `contain ${print(part)}, ignoring case`,
    appliesTo: aString,
    judge: (text) => {
      const folded = foldCase(part);
      // Lower case is most of folding, at a fraction of its cost.
      const isThere = text.toLowerCase().includes(folded) || foldCase(text).includes(folded);
      return (
        ifNothingToFind(part) ??
        (isThere && verdict(true, () => aroundFolded(text, foldCase(text).indexOf(folded))))
      );
    },
  });
}

/**
 * Passes on a string that equals the expected one under Unicode case folding.
 * @example "ÉCOLE".shouldBeEqualIgnoringCase("école")
 */
export function beEqualIgnoringCase(expected: string): Matcher<string>;
/** Passes on strings that equal the expected ones, in order, under Unicode case folding. */
export function beEqualIgnoringCase(expected: Collection<string>): Matcher<Collection<string>>;
export function beEqualIgnoringCase(expected: string | Collection<string>): Matcher<never> {
  if (typeof expected === "string") {
    return defineMatcher({
      phrase: () => `equal ${print(expected)}, ignoring case`,
      appliesTo: aString,
      judge: (text) => {
        const [found, wanted] = [foldCase(text), foldCase(expected)];
        return (
          found === wanted ||
          verdict(false, () => aroundFolded(text, commonPrefixLength(found, wanted)))
        );
      },
    });
  }
  const texts = aCollection.includes(expected) ? requireMembers("expected", expected) : undefined;
  if (!texts?.every(aString.includes)) {
    throw wrongType("expected", "a string or a list of strings", texts ?? expected);
  }
  return defineMatcher({
    phrase: () => `equal ${print(texts)}, ignoring case`,
    appliesTo: aCollection,
    judge: (collection) => equalEachIgnoringCase(Array.from(membersOf(collection)), texts),
  });
}

/**
 * Passes on a string in which the RegExp finds a match. Its `lastIndex` is neither used nor changed.
 * @example "v1.2".shouldMatch(/^v\d/)
 */
export function match(pattern: RegExp): Matcher<string> {
  if (!isRegExp(pattern)) throw wrongType("pattern", "a RegExp", pattern);
  return defineMatcher({
    phrase: () => `match ${print(pattern)}`,
    appliesTo: aString,
    judge: (text) => matchesRegExp(text, pattern),
  });
}

function equalEachIgnoringCase(members: unknown[], expected: string[]): Verdict {
  if (!members.every(aString.includes)) return cannotJudge("not every element is a string");
  if (members.length !== expected.length) {
    return verdict(false, () => ({
      but: `has ${count(members.length, "element")}, not ${expected.length}`,
    }));
  }
  const unequal = [...expected.entries()].filter(
    ([at, text]) => foldCase(text) !== foldCase(members[at] as string),
  );
  return verdict(unequal.length === 0, () => ({
    showsSubject: unequal.length > 0,
    facts: firstFew(unequal, "difference", ([at, text]) => ({
      label: `at [${at}]`,
      facts: [
        { label: "expected", value: text },
        { label: "but was", value: members[at] },
      ],
    })),
  }));
}
