import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { isMistake, wrongType } from "../../core/mistakes.js";
import { checksNothing, strictMode } from "../../core/settings/strict-mode.js";
import { cannotJudge, errorFact, type Verdict } from "../../core/judging/verdict.js";
import { projectRules } from "../../equality/rules.js";
import { print } from "../../report/printing/print.js";
import { attempt } from "../../runtime/values.js";
import { compare } from "../values/comparing.js";
import { aString } from "../values/domains.js";
import { repeatedKey } from "./json-keys.js";
import { parseJson } from "./json-numbers.js";
import { asJsonData } from "./json-values.js";

/**
 * Passes on JSON text with the same content as the expected text or value, in any key order and spacing.
 * @example '{"b": 2, "a": 1}'.shouldMatchJson({ a: 1, b: 2 })
 */
export function matchJson(expected: unknown): Matcher<string> {
  const isText = typeof expected === "string";
  const wanted = attempt(() => (isText ? parseJson(expected, "exact") : asJsonData(expected)));
  if (wanted.threw) {
    if (isMistake(wanted.error)) throw wanted.error;
    throw wrongType(
      "expected",
      `JSON text or a value that JSON can hold (${print(wanted.error)})`,
      expected,
    );
  }
  return defineMatcher({
    phrase: () => `match the JSON ${print(wanted.value, 60)}`,
    appliesTo: aString,
    judge: (text) => {
      // A JavaScript number has no more digits than a double, and a tolerance is one of doubles.
      const isExact = isText && !projectRules().tolerance;
      const found = attempt(() => parseJson(text, isExact ? "exact" : "integers"));
      if (found.threw) {
        return cannotJudge("it is not JSON", () => ({
          facts: [errorFact("parsing threw", found.error)],
          cause: found.error,
        }));
      }
      const ambiguous =
        ifKeyRepeats("it", text) ?? (isText && ifKeyRepeats("the expected text", expected));
      if (ambiguous) return ambiguous;
      return compare(
        found.value,
        isText && !isExact ? parseJson(expected, "integers") : wanted.value,
      );
    },
  });
}

function ifKeyRepeats(name: string, text: string): Verdict | undefined {
  const key = strictMode.isOn ? repeatedKey(text) : undefined;
  if (key === undefined) return undefined;
  return checksNothing(
    `${name} has the key ${print(key, 40)} twice in one object`,
    "only the last value would be compared: remove one, or assert on JSON.parse(…)",
  );
}
