import { differences } from "../../matchers/composition/toolkit.js";
import { fit } from "../../report/layout/fit.js";
import { render } from "../../report/layout/render.js";
import { print } from "../../report/printing/print.js";
import { count } from "../../report/printing/words.js";
import type { Tester } from "./equals.js";
import { iterableEquality, subsetEquality } from "./testers.js";

type Printing = "stringify" | "printExpected" | "printReceived";
type Colour = `${"EXPECTED" | "RECEIVED" | "DIM" | "INVERTED"}_COLOR` | "BOLD_WEIGHT";
type Worded = Printing | Colour | "matcherHint" | "highlightTrailingWhitespace";
type Ensuring =
  `ensure${"NoExpected" | "Numbers" | `${"Actual" | "Expected"}IsNumber` | "ExpectedIsNonNegativeInteger"}`;

/** What a Jest matcher finds in `this.utils`. */
export type JestUtils = Readonly<Record<Worded, (value: unknown, ...more: unknown[]) => string>> &
  Readonly<Record<Ensuring, (value: unknown, ...more: unknown[]) => void>> &
  Readonly<Record<"iterableEquality" | "subsetEquality", Tester>> & {
    /** The differences, as lines of text. */
    diff(expected: unknown, received: unknown, ...more: unknown[]): string;
    /** The differences, as lines of text. */
    printDiffOrStringify(expected: unknown, received: unknown, ...more: unknown[]): string;
    /** The value under its name. */
    printWithType(name: string, value: unknown, ...more: unknown[]): string;
    /** The text of an error about the matcher's use. */
    matcherErrorMessage(hint: string, generic: string, specific?: string): string;
    /** Gives a function that puts a colon after a label. */
    getLabelPrinter(...labels: string[]): (label: string) => string;
    /** Such as "2 calls". */
    pluralize(word: string, amount: number): string;
  };

const show = (value: unknown): string => print(value);
const isNumeric = (value: unknown): boolean => ["number", "bigint"].includes(typeof value);

export const utils: JestUtils = {
  stringify: show,
  printExpected: show,
  printReceived: show,
  EXPECTED_COLOR: String,
  RECEIVED_COLOR: String,
  DIM_COLOR: String,
  INVERTED_COLOR: String,
  BOLD_WEIGHT: String,
  highlightTrailingWhitespace: String,
  // The first line of our message says what the hint would.
  matcherHint: () => "",
  diff,
  printDiffOrStringify: diff,
  printWithType: (name, value) => `${name}: ${print(value)}`,
  matcherErrorMessage: (_hint, generic, specific = "") => `${generic}\n${specific}`,
  getLabelPrinter: () => (label) => `${label}: `,
  pluralize: (word, amount) => count(amount, word),
  ensureNoExpected: (value) => demand(value === undefined, "no expected value", value),
  ensureActualIsNumber: (value) => demand(isNumeric(value), "a number to judge", value),
  ensureExpectedIsNumber: (value) => demand(isNumeric(value), "a number to expect", value),
  ensureExpectedIsNonNegativeInteger: (value) =>
    demand(Number.isSafeInteger(value) && Number(value) >= 0, "a whole number, 0 or more", value),
  ensureNumbers(actual, expected) {
    utils.ensureActualIsNumber(actual);
    utils.ensureExpectedIsNumber(expected);
  },
  iterableEquality,
  subsetEquality,
};

function diff(expected: unknown, received: unknown): string {
  const failure = fit("", "", differences(received, expected));
  return render(failure).replace(/^ {2}/gm, "");
}

function demand(holds: boolean, wanted: string, value: unknown): void {
  if (!holds) throw new TypeError(`it needs ${wanted}, but was given ${print(value)}`);
}
