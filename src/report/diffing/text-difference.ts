import { entriesToShow } from "../layout/budget.js";
import { note, type Fact } from "../layout/facts.js";
import { lineDifference, pointTo, sidesAround } from "./line-difference.js";
import { multilineDifference } from "./multiline-difference.js";
import { firstChange } from "./text-changes.js";

export { commonPrefixLength } from "./text-changes.js";

const ZERO_WIDTH = /[\u200b-\u200d\u2060\ufeff]/g;
// Splitting a longer text into lines takes more memory than its diff is worth.
const MAX_LENGTH_FOR_LINES = 20_000_000;
const LINES_PER_CHANGE = 6;

/** Ways in which two texts can look alike: each makes them equal by removing one kind of difference. */
const LOOK_ALIKES: readonly (readonly [explanation: string, erase: (text: string) => string])[] = [
  ["only zero-width characters differ", (text): string => text.replace(ZERO_WIDTH, "")],
  ["only trailing white space differs", (text): string => trimLineEnds(text).trimEnd()],
  ["only the indentation differs", (text): string => text.replace(/^[ \t]+/gm, "")],
  ["the same text in another Unicode normal form", (text): string => text.normalize()],
];

/** Where and how two unequal strings differ. */
export function textDifference(actual: string, expected: string): Fact[] {
  if (Math.max(actual.length, expected.length) > MAX_LENGTH_FOR_LINES) {
    return firstDifference(actual, expected);
  }
  const [found, wanted] = [withoutCr(actual), withoutCr(expected)];
  if (found === wanted) {
    return [
      ...firstDifference(actual, expected),
      note("only the line endings differ: CRLF against LF"),
    ];
  }
  const notes = LOOK_ALIKES.filter(([, erase]) => erase(actual) === erase(expected))
    .slice(0, 1)
    .map(([explanation]) => note(explanation));
  const mostChanges = entriesToShow(LINES_PER_CHANGE);
  if (!hasLines(actual) && !hasLines(expected)) {
    return [...lineDifference(actual, expected, mostChanges), ...notes];
  }
  if ((found === actual) === (wanted === expected)) {
    return [...multilineDifference(actual, expected, mostChanges), ...notes];
  }
  // Otherwise every line would differ, and hide the ones that matter.
  return [
    ...multilineDifference(found, wanted, mostChanges),
    note("the line endings differ too: CRLF against LF"),
  ];
}

export function hasLines(text: string): boolean {
  const firstBreak = text.indexOf("\n");
  return firstBreak >= 0 && firstBreak < text.length - 1;
}

function firstDifference(actual: string, expected: string): Fact[] {
  const change = firstChange(actual, expected);
  return [...sidesAround(actual, expected, change), ...pointTo(actual, expected, change, true)];
}

function withoutCr(text: string): string {
  return text.replaceAll("\r\n", "\n");
}

function trimLineEnds(text: string): string {
  return text
    .split("\n")
    .map((line) => line.trimEnd())
    .join("\n");
}
