import { defineMatcher } from "../core/define-matcher.js";
import type { DefinedMatcher } from "../core/defined-matcher.js";
import { explain, explanationOf } from "../core/explanation.js";
import { toDefinedMatcher } from "../core/hand-written.js";
import { mistake, wrongType } from "../core/mistakes.js";
import { outcomeOf, type Explanation, type Verdict } from "../core/verdict.js";
import { isError, isRegExp } from "../equality/kinds.js";
import { assertionOf } from "../matchers/composition/parts.js";
import { matchesRegExp } from "../matchers/text/searching.js";
import { compare } from "../matchers/values/comparing.js";
import { beInstanceOf } from "../matchers/values/types.js";
import { print, printCode } from "../report/printing/print.js";
import { isObject, type Indexed } from "../runtime/values.js";
import type { Class } from "../types/values.js";

/** What an error must be like. */
export interface ErrorExpectation {
  readonly describe: () => string;
  readonly matcher: DefinedMatcher;
  readonly factsFor: (error: unknown, found: Verdict) => Explanation["facts"];
}

export function expectError(args: readonly unknown[]): ErrorExpectation | undefined {
  // An explicit `undefined` is most often a class whose import has failed.
  if (args.length === 0) return undefined;
  if (args.length > 1) {
    throw mistake(
      `Only one expectation is taken, but ${print(args[1])} came second: go on with .get("message")`,
    );
  }
  const [expected] = args;
  const plain = (describe: () => string, check: (error: unknown) => Verdict): ErrorExpectation => ({
    describe,
    matcher: defineMatcher({ phrase: describe, judge: check }),
    factsFor: (_, found) => explanationOf(found).facts,
  });
  const inMessage = (how: string, check: (message: string) => Verdict): ErrorExpectation =>
    plain(
      () => `an error whose message ${how} ${print(expected)}`,
      (error) => {
        const message = isObject(error) ? (error as Indexed).message : error;
        return typeof message === "string" && outcomeOf(check(message)) === true;
      },
    );
  if (typeof expected === "string" && expected !== "") {
    return inMessage("contains", (message) => message.includes(expected));
  }
  if (isRegExp(expected)) {
    return inMessage("matches", (message) => matchesRegExp(message, expected));
  }
  if (isError(expected)) {
    return plain(
      () => print(expected),
      (error) => compare(error, expected),
    );
  }
  if (typeof expected === "function") {
    const isInstance = toDefinedMatcher(beInstanceOf(expected as Class));
    return plain(
      () => printCode(expected),
      (error) => isInstance.judge(error),
    );
  }
  if (!isObject(expected) || !("test" in expected)) {
    throw wrongType(
      "expected",
      "a class, a non-empty substring, a RegExp, an Error or a matcher",
      expected,
    );
  }
  const matcher = toDefinedMatcher(expected, "expected");
  return {
    describe: () => "an error that passes the matcher",
    matcher: matcher,
    factsFor: (error, found): Explanation["facts"] => {
      const { expectation, facts } = explain(assertionOf(matcher, error, found));
      return [{ label: expectation, facts, listed: true }];
    },
  };
}
