import { defineMatcher } from "../../core/define-matcher.js";
import type { Matcher } from "../../core/matcher.js";
import { isMistake, mistake, wrongType } from "../../core/mistakes.js";
import { cannotJudge, threw } from "../../core/verdict.js";
import { kindOf, unbox } from "../../equality/kinds.js";
import { STRICT, type Rules } from "../../equality/rules.js";
import { print } from "../../report/printing/print.js";
import { attempt, isObject, type Indexed } from "../../runtime/values.js";
import { compare } from "../values/comparing.js";
import { aString } from "../values/domains.js";
import { requirePlainData } from "../values/expected.js";

// JSON has one zero.
const JSON_RULES: Rules = { ...STRICT, tolerance: { absolute: 0 } };
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;
const BIG_INTEGER = "\0clearshould integer";

/**
 * Passes on JSON text with the same content as the expected text or value, in any key order and spacing.
 * @example '{"b": 2, "a": 1}'.shouldMatchJson({ a: 1, b: 2 })
 */
export function matchJson(expected: unknown): Matcher<string> {
  requirePlainData("expected", expected);
  const wanted = attempt(() =>
    parse(typeof expected === "string" ? expected : stringify(expected)),
  );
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
      const found = attempt(() => parse(text));
      if (found.threw) {
        return cannotJudge("it is not JSON", () => threw(found.error, "parsing threw"));
      }
      return compare(found.value, wanted.value, JSON_RULES);
    },
  });
}

/** Keeps integers that a double would round, such as 64-bit ids, apart as bigints. */
function parse(text: string): unknown {
  const parsed: unknown = JSON.parse(text);
  if (!/\d{16}/.test(text)) return parsed;
  const isRounded = (token: string): boolean =>
    /^-?\d{16,}$/.test(token) && (!Number.isFinite(+token) || BigInt(token) !== BigInt(+token));
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    isRounded(token) ? JSON.stringify({ [BIG_INTEGER]: token }) : token,
  );
  return JSON.parse(marked, (_, value: unknown) =>
    isObject(value) && BIG_INTEGER in value ? BigInt(value[BIG_INTEGER] as string) : value,
  );
}

/** Refuses what `JSON.stringify` would turn into something else without a word. */
function stringify(expected: unknown): string {
  return JSON.stringify(expected, function (this: Indexed, key, value: unknown) {
    // A Date has turned itself into text by now, or into null if it is invalid.
    const written = value === null ? this[key] : value;
    if (isLost(written, Array.isArray(this))) {
      throw mistake(`The argument "expected" holds ${print(written)}, which JSON cannot hold`);
    }
    return value;
  });
}

/** A key whose value is `undefined` is left out, as is usual. An element would become `null`. */
function isLost(value: unknown, isElement: boolean): boolean {
  if (isObject(value)) {
    const kind = kindOf(value);
    return kind === "box" ? isLost(unbox(value), isElement) : kind !== "record" && kind !== "array";
  }
  if (typeof value === "number") return !Number.isFinite(value);
  return value === undefined ? isElement : ["function", "symbol", "bigint"].includes(typeof value);
}
