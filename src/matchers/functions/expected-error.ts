import { toDefinedMatcher } from "../../core/judging/hand-written.js";
import { mistake, wrongType } from "../../core/mistakes.js";
import { outcomeOf } from "../../core/judging/verdict.js";
import { isError, isPlainObject, isRegExp } from "../../equality/kinds.js";
import { isForeign } from "../../report/printing/print-foreign.js";
import { print, printCode } from "../../report/printing/print.js";
import { isObject, type Indexed } from "../../runtime/values.js";
import type { Class } from "../../types/values.js";
import { requirePattern } from "../objects/pattern-parts.js";
import { patternMatcher } from "../objects/patterns.js";
import { fieldsMatcher } from "../objects/whole-pattern.js";
import { compare } from "../values/comparing.js";
import { beInstanceOf } from "../values/types.js";
import { named, passing, type ErrorExpectation } from "./error-expectation.js";
import { describeMessage, messageMatcher } from "./error-message.js";

const EXPECTED = "a class, a non-empty substring, a RegExp, an Error, some fields or a matcher";

export function expectError(args: readonly unknown[]): ErrorExpectation | undefined {
  // An explicit `undefined` is most often a class whose import has failed.
  if (args.length === 0) return undefined;
  const [expected, message] = args;
  if (args.length > 1) return ofClassWithMessage(expected, message);
  if (isText(expected)) {
    const matcher = messageMatcher(expected);
    const phrase = (): string => `an error whose message ${describeMessage(expected)}`;
    return named(phrase, (error) => matcher.judge(error));
  }
  if (typeof expected === "function") return ofClass(expected);
  if (isError(expected)) {
    return named(
      () => print(expected),
      (error) => compare(error, expected),
    );
  }
  if (!isObject(expected)) throw wrongType("expected", EXPECTED, expected);
  if (isForeign(expected)) return passing(patternMatcher("expected", expected));
  if (typeof (expected as Indexed).test === "function") {
    return passing(toDefinedMatcher(expected, "expected"));
  }
  if (!isPlainObject(expected)) throw wrongType("expected", EXPECTED, expected);
  const fields = fieldsMatcher("expected", expected, "partial");
  return named(
    () => `an error that matches ${print(expected, 60)}`,
    (error) => fields.judge(error),
  );
}

function isText(expected: unknown): expected is string | RegExp {
  return (typeof expected === "string" && expected !== "") || isRegExp(expected);
}

function ofClass(expected: unknown): ErrorExpectation {
  requirePattern("expected", expected);
  const isInstance = toDefinedMatcher(beInstanceOf(expected as Class));
  return named(
    () => printCode(expected),
    (error) => isInstance.judge(error),
  );
}

function ofClassWithMessage(expected: unknown, message: unknown): ErrorExpectation {
  if (typeof expected !== "function") {
    throw mistake(
      `Only a class takes a second expectation, but ${print(message)} came after ${print(expected)}: give the class first, or go on with .get("message")`,
    );
  }
  if (!isText(message)) throw wrongType("message", "a non-empty substring or a RegExp", message);
  const [kind, text] = [ofClass(expected).matcher, messageMatcher(message)];
  return named(
    () => `${kind.describe()} whose message ${describeMessage(message)}`,
    (error) => {
      const found = kind.judge(error);
      return outcomeOf(found) === true ? text.judge(error) : found;
    },
  );
}
