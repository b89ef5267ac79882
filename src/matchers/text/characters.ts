import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { verdict } from "../../core/judging/verdict.js";
import { outOfRange, requireString, wrongType } from "../../core/mistakes.js";
import { listed } from "../../report/diffing/leftovers.js";
import { commonPrefixLength } from "../../report/diffing/text-difference.js";
import { MIN_TEXT_WIDTH } from "../../report/printing/print-text.js";
import { print } from "../../report/printing/print.js";
import { isCollection, requireMembers } from "../collections/members.js";
import { aString } from "../values/domains.js";
import { ifNothingToFind } from "./looking-for-nothing.js";
import { around, noneIsUnwanted } from "./searching.js";

// Built on first use: compiling Unicode classes would slow down every import.
let digit: RegExp | undefined;
let notADigit: RegExp | undefined;

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/**
 * Passes on a string that contains the character, which is one code point.
 * @example "a😀".shouldContainCharacter("😀")
 */
export function containCharacter(character: string): Matcher<string> {
  requireCharacter("character", character);
  return defineMatcher({
    phrase: () => `contain the character ${print(character)}`,
    appliesTo: aString,
    judge: (text) => {
      const index = indexOfCharacter(text, character);
      return index >= 0 && verdict(true, () => around(text, index, `has it at index ${index}`));
    },
  });
}

/**
 * Passes on a string that contains each of the characters, given as a string or a list.
 * @example "abc".shouldContainAllCharacters("ca")
 */
export function containAllCharacters(characters: Iterable<string>): Matcher<string> {
  const wanted = requireCharacters(characters);
  return defineMatcher({
    phrase: () => `contain all of the characters ${print(wanted)}`,
    appliesTo: aString,
    judge: (text) => {
      const missing = wanted.filter((character) => indexOfCharacter(text, character) < 0);
      return (
        ifNothingToFind(wanted) ??
        verdict(missing.length === 0, () => ({ facts: listed("missing", missing) }))
      );
    },
  });
}

/**
 * Passes on a string that contains at least one of the characters, given as a string or a list.
 * @example "a@b".shouldContainAnyCharacters(["@", "#"])
 */
export function containAnyCharacters(characters: Iterable<string>): Matcher<string> {
  const wanted = requireCharacters(characters);
  return defineMatcher({
    phrase: () => `contain any of the characters ${print(wanted)}`,
    appliesTo: aString,
    judge: (text) => {
      const found = wanted.filter((character) => indexOfCharacter(text, character) >= 0);
      return (
        ifNothingToFind(wanted) ??
        verdict(found.length > 0, () => ({ facts: listed("found", found) }))
      );
    },
  });
}

/**
 * Passes on a string with a decimal digit of any script.
 * @example "P@ssw0rd".shouldContainADigit()
 */
export function containADigit(): Matcher<string> {
  return defineMatcher({
    phrase: "contain a digit",
    appliesTo: aString,
    judge(text) {
      if (isShortWithDigit(text)) return true;
      const at = text.search((digit ??= new RegExp("\\p{Nd}", "u")));
      return at >= 0 && verdict(true, () => around(text, at));
    },
  });
}

/**
 * Passes on a string of one or more decimal digits of any script, and nothing else.
 * @example "2024".shouldOnlyContainDigits()
 */
export function onlyContainDigits(): Matcher<string> {
  return defineMatcher({
    phrase: "contain only digits",
    appliesTo: aString,
    judge: (text) =>
      text === ""
        ? verdict(false, () => ({ but: "is empty" }))
        : noneIsUnwanted(text, text.search((notADigit ??= new RegExp("\\P{Nd}", "u")))),
  });
}

/**
 * Passes on a string that is empty or all white space.
 * @example " \t".shouldBeBlank()
 */
export function beBlank(): Matcher<string> {
  return defineMatcher({
    phrase: "be blank",
    appliesTo: aString,
    judge: (text) => noneIsUnwanted(text, text.search(/\S/)),
  });
}

/**
 * Passes on a string that lower-casing does not change.
 * @example "abc1".shouldBeLowerCase()
 */
export function beLowerCase(): Matcher<string> {
  return beUnchanged("be lower case", (text) => text.toLowerCase());
}

/**
 * Passes on a string that upper-casing does not change.
 * @example "ABC1".shouldBeUpperCase()
 */
export function beUpperCase(): Matcher<string> {
  return beUnchanged("be upper case", (text) => text.toUpperCase());
}

/**
 * Passes on a finite decimal number with nothing around it.
 * @example "-1.5e3".shouldBeNumeric()
 */
export function beNumeric(): Matcher<string> {
  return defineMatcher({
    phrase: "be numeric",
    appliesTo: aString,
    judge: (text) => DECIMAL.test(text) && Number.isFinite(Number(text)),
  });
}

/** The usual case needs no RegExp, and no explanation, since a short text is shown whole. */
function isShortWithDigit(text: string): boolean {
  if (text.length > MIN_TEXT_WIDTH) return false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x30 && code <= 0x39) return true;
  }
  return false;
}

function beUnchanged(phrase: string, change: (text: string) => string): DefinedMatcher<string> {
  return defineMatcher({
    phrase,
    appliesTo: aString,
    judge: (text) => {
      const changed = change(text);
      return changed === text || noneIsUnwanted(text, commonPrefixLength(text, changed));
    },
  });
}

/** By code point, so that half of a surrogate pair is not found in a whole one. */
function indexOfCharacter(text: string, character: string): number {
  if (!/^[\ud800-\udfff]$/.test(character)) return text.indexOf(character);
  return text.search(new RegExp(character, "u"));
}

function requireCharacter(name: string, character: unknown): asserts character is string {
  requireString(name, character);
  if (!/^.$/su.test(character)) throw outOfRange(name, "exactly one code point", character);
}

function requireCharacters(characters: unknown): string[] {
  if (typeof characters === "string") return [...new Set(characters)];
  if (!isCollection(characters)) {
    throw wrongType("characters", "a string or a list of characters", characters);
  }
  const checked = requireMembers("characters", characters).map((character, index) => {
    requireCharacter(`characters[${index}]`, character);
    return character;
  });
  return [...new Set(checked)];
}
