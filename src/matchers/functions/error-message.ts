import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import { outcomeOf, verdict, type Verdict } from "../../core/judging/verdict.js";
import type { Fact } from "../../report/layout/facts.js";
import { print } from "../../report/printing/print.js";
import { isObject, type Indexed } from "../../runtime/values.js";
import { nearMiss } from "../text/near-miss.js";
import { matchesRegExp } from "../text/searching.js";

const LONG_MESSAGE_WIDTH = 260;
/** Up to this length, a message is printed whole with its error. */
const SHORT_MESSAGE = 80;

/** An error's message, or a string that was thrown. */
export function messageOf(error: unknown): string | undefined {
  const message = isObject(error) ? (error as Indexed).message : error;
  return typeof message === "string" ? message : undefined;
}

export function describeMessage(expected: string | RegExp): string {
  const verb = typeof expected === "string" ? (expected ? "contains" : "is") : "matches";
  return `${verb} ${print(expected)}`;
}

/** Passes on an error with this in its message. Every message contains "", so that means none. */
export function messageMatcher(expected: string | RegExp): DefinedMatcher {
  return defineMatcher({
    phrase: () => `have a message that ${describeMessage(expected)}`,
    judge: (error) => {
      const message = messageOf(error);
      return message !== undefined && judgeMessage(message, expected);
    },
  });
}

function judgeMessage(message: string, expected: string | RegExp): Verdict {
  if (typeof expected === "string") {
    const isThere = expected ? message.includes(expected) : message === "";
    return (
      isThere || verdict(false, () => ({ facts: [nearMiss("its message", message, expected)] }))
    );
  }
  const found = matchesRegExp(message, expected);
  const outcome = outcomeOf(found);
  if (outcome === undefined) return found;
  return outcome || verdict(false, () => ({ facts: inFull(message) }));
}

function inFull(message: string): Fact[] {
  if (message.length <= SHORT_MESSAGE) return [];
  return [{ label: "its message", value: message, text: print(message, LONG_MESSAGE_WIDTH) }];
}
