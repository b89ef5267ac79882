import type { Fact } from "../../report/layout/facts.js";
import { print } from "../../report/printing/print.js";
import { clip } from "../../report/printing/words.js";
import type { WrittenArgument } from "./call-source.js";
import type { Worded } from "../judging/explanation.js";

const MAX_WIDTH = 60;
const MAX_FIELDS_WIDTH = 90;
/** What a phrase calls an expected value that is too large to print in it. */
const PLACEHOLDER = /\bthe expected (?:value|text)\b/;

/** Names the arguments that are no literals: in place of "the expected value", or in a last fact. */
export function withArgumentNames(worded: Worded, args: readonly WrittenArgument[]): Worded {
  const telling = args.filter((argument, index) => tellsMore(argument, index, worded));
  const expected = telling.find((argument) => standsInPhrase(argument, worded));
  const entries = telling.flatMap((each) => (each === expected ? [] : entryFor(each, worded)));
  const given: Fact[] = entries.length > 0 ? [{ label: "given", text: entries.join(", ") }] : [];
  const isNamed = expected !== undefined && expected.text.length <= MAX_WIDTH;
  return {
    ...worded,
    expectation: worded.expectation.replace(PLACEHOLDER, (vague) =>
      isNamed ? expected.text : vague,
    ),
    facts: [...worded.facts, ...given],
  };
}

function tellsMore(argument: WrittenArgument, index: number, worded: Worded): boolean {
  const { text, value, variables, isMatcher } = argument;
  // A later `undefined` is an option that was left out, and a matcher speaks for itself.
  if ((index > 0 && value === undefined) || (isMatcher && variables[0] === text)) return false;
  const words = worded.expectation.split(/[^\w$]+/);
  const isCode = isMatcher || typeof value === "function";
  const isShown = isCode || hasDiff(worded) || isInPhrase(value, worded);
  return variables.some((name) =>
    name === "expected" ? !isShown : !(isCode && words.includes(name.replace(/^.*\./, ""))),
  );
}

function isInPhrase(value: unknown, { expectation }: Worded): boolean {
  return expectation.includes(print(value)) || PLACEHOLDER.test(expectation);
}

function standsInPhrase({ value }: WrittenArgument, worded: Worded): boolean {
  return (
    "expected" in worded &&
    Object.is(worded.expected, value) &&
    // The same words inside a quoted text are data.
    PLACEHOLDER.test(worded.expectation.replace(/"[^]*/, ""))
  );
}

/** Only a factory knows the values of its arguments, so a matcher is shown as it was written. */
function entryFor({ text, value, isMatcher }: WrittenArgument, worded: Worded): string[] {
  if (isMatcher || typeof value === "function" || isTooLarge(value, worded)) {
    return text.length <= MAX_WIDTH ? [text] : [];
  }
  return [`${clip(text, MAX_WIDTH)} = ${print(value, MAX_WIDTH)}`];
}

function isTooLarge(value: unknown, worded: Worded): boolean {
  const printed = print(value);
  if (printed.length <= MAX_WIDTH) return false;
  if (hasDiff(worded) || worded.expectation.includes(printed)) return true;
  // The start of a text or a list tells something. The first fields of a schema or a client do not.
  return printed.length > MAX_FIELDS_WIDTH && /^[^"[]/.test(printed);
}

function hasDiff(worded: Worded): boolean {
  return worded.showsSubject === true || "expected" in worded;
}
