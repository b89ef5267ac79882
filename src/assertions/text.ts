import type { Collection, Holding } from "../types/values.js";
import {
  beBlank,
  beLowerCase,
  beNumeric,
  beUpperCase,
  containADigit,
  containAllCharacters,
  containAnyCharacters,
  containCharacter,
  onlyContainDigits,
} from "../matchers/text/characters.js";
import { matchJson } from "../matchers/text/json.js";
import { contain } from "../matchers/collections/membership.js";
import { beEmpty } from "../matchers/collections/size.js";
import {
  beEqualIgnoringCase,
  beginWith,
  containIgnoringCase,
  endWith,
  match,
} from "../matchers/text/text.js";
import type { Receiver } from "../types/receiver.js";
import type { Table } from "./table.js";

/* eslint-disable @typescript-eslint/no-unused-vars -- A `string | string[]` can call
   `shouldContain` only if all its forms have the same type parameters. */
/** Methods for strings. */
export interface TextAssertions {
  /** Asserts that the string begins with the prefix. */
  shouldBeginWith<S>(this: Receiver<S>, prefix: string): S;
  /** Asserts that the string does not begin with the prefix. */
  shouldNotBeginWith<S>(this: Receiver<S>, prefix: string): S;
  /** Asserts that the string ends with the suffix. */
  shouldEndWith<S>(this: Receiver<S>, suffix: string): S;
  /** Asserts that the string does not end with the suffix. */
  shouldNotEndWith<S>(this: Receiver<S>, suffix: string): S;
  /** Asserts that the string contains the substring. */
  shouldContain<S, E = never>(this: Receiver<S>, part: string): S;
  /** Asserts that the string does not contain the substring. */
  shouldNotContain<S, E = never>(this: Receiver<S>, part: string): S;
  /** Asserts that the string contains the substring, under Unicode case folding. */
  shouldContainIgnoringCase<S>(this: Receiver<S>, part: string): S;
  /** Asserts that the string does not contain the substring, under Unicode case folding. */
  shouldNotContainIgnoringCase<S>(this: Receiver<S>, part: string): S;
  /** Asserts that the string equals the expected one, under Unicode case folding. */
  shouldBeEqualIgnoringCase<S>(this: Receiver<S>, expected: string): S;
  /** Asserts that the string does not equal the expected one, under Unicode case folding. */
  shouldNotBeEqualIgnoringCase<S>(this: Receiver<S>, expected: string): S;
  /** Asserts that the string contains the character, which is one code point. */
  shouldContainCharacter<S>(this: Receiver<S>, character: string): S;
  /** Asserts that the string does not contain the character, which is one code point. */
  shouldNotContainCharacter<S>(this: Receiver<S>, character: string): S;
  /** Asserts that the string contains each of the characters, given as a string or a list. */
  shouldContainAllCharacters<S>(this: Receiver<S>, characters: Iterable<string>): S;
  /** Asserts that the string lacks at least one of the characters, given as a string or a list. */
  shouldNotContainAllCharacters<S>(this: Receiver<S>, characters: Iterable<string>): S;
  /**
   * Asserts that the string contains at least one of the characters, given as a string or a list.
   */
  shouldContainAnyCharacters<S>(this: Receiver<S>, characters: Iterable<string>): S;
  /** Asserts that the string contains none of the characters, given as a string or a list. */
  shouldNotContainAnyCharacters<S>(this: Receiver<S>, characters: Iterable<string>): S;
  /** Asserts that the string contains a decimal digit of any script. */
  shouldContainADigit<S>(this: Receiver<S>): S;
  /** Asserts that the string contains no decimal digit of any script. */
  shouldNotContainADigit<S>(this: Receiver<S>): S;
  /** Asserts that the string is one or more decimal digits of any script, and nothing else. */
  shouldOnlyContainDigits<S>(this: Receiver<S>): S;
  /** Asserts that the string is empty, or contains something other than a decimal digit. */
  shouldNotOnlyContainDigits<S>(this: Receiver<S>): S;
  /** Asserts that the string is empty. */
  shouldBeEmpty<S>(this: Receiver<S>): S;
  /** Asserts that the string is not empty. */
  shouldNotBeEmpty<S>(this: Receiver<S>): S;
  /** Asserts that the string is empty or all white space. */
  shouldBeBlank<S>(this: Receiver<S>): S;
  /** Asserts that the string contains something other than white space. */
  shouldNotBeBlank<S>(this: Receiver<S>): S;
  /** Asserts that the string is not changed by lower-casing. */
  shouldBeLowerCase<S>(this: Receiver<S>): S;
  /** Asserts that the string is changed by lower-casing. */
  shouldNotBeLowerCase<S>(this: Receiver<S>): S;
  /** Asserts that the string is not changed by upper-casing. */
  shouldBeUpperCase<S>(this: Receiver<S>): S;
  /** Asserts that the string is changed by upper-casing. */
  shouldNotBeUpperCase<S>(this: Receiver<S>): S;
  /**
   * Asserts that the string is a finite decimal number, such as `-1.5e3`, with nothing around it.
   */
  shouldBeNumeric<S>(this: Receiver<S>): S;
  /**
   * Asserts that the string is not a finite decimal number, such as `-1.5e3`, with nothing around
   * it.
   */
  shouldNotBeNumeric<S>(this: Receiver<S>): S;
  /** Asserts that the string matches the RegExp, whose `lastIndex` is neither used nor changed. */
  shouldMatch<S>(this: Receiver<S>, pattern: RegExp): S;
  /**
   * Asserts that the string does not match the RegExp, whose `lastIndex` is neither used nor
   * changed.
   */
  shouldNotMatch<S>(this: Receiver<S>, pattern: RegExp): S;
  /**
   * Asserts that the string is JSON with the content of the expected text or value, in any key
   * order and spacing.
   */
  shouldMatchJson<S>(this: Receiver<S>, expected: unknown): S;
  /** Asserts that the string is JSON with other content than the expected text or value. */
  shouldNotMatchJson<S>(this: Receiver<S>, expected: unknown): S;
}

export const textMethods: Table<TextAssertions> = {
  beginWith,
  endWith,
  contain,
  containIgnoringCase,
  beEqualIgnoringCase,
  containCharacter,
  containAllCharacters,
  containAnyCharacters,
  containADigit,
  onlyContainDigits,
  beEmpty,
  beBlank,
  beLowerCase,
  beUpperCase,
  beNumeric,
  match,
  matchJson,
};

/** Methods for arrays of strings. */
export interface TextListAssertions {
  /** Asserts that the strings equal the expected ones, in order, under Unicode case folding. */
  shouldBeEqualIgnoringCase<S extends Holding<Iterable<string>>>(
    this: Receiver<S>,
    expected: Collection<string>,
  ): S;
  /** Asserts that the strings differ from the expected ones, even under Unicode case folding. */
  shouldNotBeEqualIgnoringCase<S extends Holding<Iterable<string>>>(
    this: Receiver<S>,
    expected: Collection<string>,
  ): S;
}

export const textListMethods: Table<TextListAssertions> = { beEqualIgnoringCase };
