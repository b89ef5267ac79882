import { anatomyOf } from "../../equality/anatomy.js";
import { STRICT } from "../../equality/rules.js";
import { attempt, isObject } from "../../runtime/values.js";
import { note, type Fact } from "../layout/facts.js";
import { ownText } from "../printing/own-text.js";
import { print } from "../printing/print.js";
import { hiddenReason, looksAlike } from "./look-alikes.js";
import { textDifference } from "./text-difference.js";

/** Two values that differ as wholes, side by side, with the reason if they look alike. */
export function valueDifference(actual: unknown, expected: unknown): Fact[] {
  if (typeof actual === "string" && typeof expected === "string" && actual !== expected) {
    return textDifference(actual, expected);
  }
  const explained = attempt(() => asText(actual, expected) ?? withReason(actual, expected));
  return explained.threw ? sideBySide(actual, expected) : explained.value;
}

export function sideBySide(actual: unknown, expected: unknown): Fact[] {
  const [found, wanted] = [print(actual), print(expected)];
  const isTwin = found === wanted && !Object.is(actual, expected);
  return [
    { label: "expected", value: expected, text: wanted },
    { label: "but was", value: actual, text: isTwin ? `${found} (another one)` : found },
  ];
}

function withReason(actual: unknown, expected: unknown): Fact[] {
  const reason = hiddenReason(actual, expected);
  return [...sideBySide(actual, expected), ...(reason === undefined ? [] : [note(reason)])];
}

/** For a URL, a RegExp, a bigint or an element whose printed form is cut before the difference. */
function asText(actual: unknown, expected: unknown): Fact[] | undefined {
  const isCut = (value: unknown): boolean =>
    isObject(value) && (ownText(value)?.length ?? 0) > print(value).length;
  if (!looksAlike(print(actual), print(expected)) && !isCut(actual) && !isCut(expected)) {
    return undefined;
  }
  const [found, wanted] = [textOf(actual), textOf(expected)];
  if (found === undefined || wanted === undefined || found === wanted) return undefined;
  return [{ label: "as text", facts: textDifference(found, wanted) }];
}

function textOf(value: unknown): string | undefined {
  const core = isObject(value) ? (ownText(value) ?? anatomyOf(value, STRICT).essence) : value;
  return typeof core === "string" || typeof core === "bigint" ? String(core) : undefined;
}
