import { firstFew } from "../layout/budget.js";
import { note, type Fact } from "../layout/facts.js";
import { codePointName, escapeNonAscii, excerpt } from "../printing/print-text.js";
import { print } from "../printing/print.js";
import { splitsPair } from "../printing/words.js";
import { align, type Edit } from "./align.js";
import { looksAlike } from "./look-alikes.js";

const ZERO_WIDTH = /[\u200b-\u200d\u2060\ufeff]/g;
// Splitting a longer text into lines takes more memory than its diff is worth.
const MAX_LENGTH_FOR_LINES = 20_000_000;

/** Ways in which two texts can look alike: each makes them equal by removing one kind of difference. */
const LOOK_ALIKES: readonly (readonly [explanation: string, erase: (text: string) => string])[] = [
  ["only zero-width characters differ", (text): string => text.replace(ZERO_WIDTH, "")],
  ["only trailing white space differs", (text): string => trimLineEnds(text).trimEnd()],
  ["the same text in another Unicode normal form", (text): string => text.normalize()],
];

/** Where and how two unequal strings differ. */
export function textDifference(actual: string, expected: string): Fact[] {
  if (Math.max(actual.length, expected.length) > MAX_LENGTH_FOR_LINES) {
    return windowDifference(actual, expected);
  }
  const [found, wanted] = [withoutCr(actual), withoutCr(expected)];
  if (found === wanted) {
    return [
      ...windowDifference(actual, expected),
      note("only the line endings differ: CRLF against LF"),
    ];
  }
  const notes = LOOK_ALIKES.filter(([, erase]) => erase(actual) === erase(expected))
    .slice(0, 1)
    .map(([explanation]) => note(explanation));
  if (!hasLines(actual) && !hasLines(expected)) {
    return [...windowDifference(actual, expected), ...notes];
  }
  if ((found === actual) === (wanted === expected)) {
    return [...lineDifferences(actual, expected), ...notes];
  }
  // Otherwise every line would differ, and hide the ones that matter.
  return [...lineDifferences(found, wanted), note("the line endings differ too: CRLF against LF")];
}

export function hasLines(text: string): boolean {
  const firstBreak = text.indexOf("\n");
  return firstBreak >= 0 && firstBreak < text.length - 1;
}

export function commonPrefixLength(first: string, second: string): number {
  const limit = Math.min(first.length, second.length);
  let index = 0;
  while (index < limit && first.charCodeAt(index) === second.charCodeAt(index)) index++;
  return splitsPair(first, index) || splitsPair(second, index) ? index - 1 : index;
}

function windowDifference(actual: string, expected: string): Fact[] {
  const index = commonPrefixLength(actual, expected);
  const excerpts = [excerpt(expected, index), excerpt(actual, index)] as const;
  const sides = looksAlike(...excerpts) ? excerpts.map(escapeNonAscii) : excerpts;
  const [found, wanted] = [actual.codePointAt(index), expected.codePointAt(index)];
  const arePlain = [found, wanted].every((code) => code === undefined || (code > 32 && code < 127));
  const name = (code: number | undefined): string => {
    if (code === undefined) return "the end";
    return arePlain ? print(String.fromCodePoint(code)) : codePointName(code);
  };
  const place = { label: `differs at index ${index}`, text: `${name(found)}, not ${name(wanted)}` };
  return [
    { label: "expected", value: expected, text: sides[0] },
    { label: "but was", value: actual, text: sides[1] },
    ...(index === 0 && arePlain ? [] : [place]),
  ];
}

function lineDifferences(actualText: string, expectedText: string): Fact[] {
  const [actual, expected] = [actualText.split("\n"), expectedText.split("\n")];
  const edits = align(actual.length, expected.length, {
    isSame: (from, to) => actual[from] === expected[to],
    isSimilar: (from, to) => startAlike(actual[from] as string, expected[to] as string),
  });
  return firstFew(edits, "differing line", (edit: Edit): Fact => {
    const [found, wanted] = [actual[edit.actual ?? -1], expected[edit.expected ?? -1]];
    const label = `at line ${((edit.actual ?? edit.expected) as number) + 1}`;
    if (found === undefined) return { label, facts: [{ label: "missing", value: wanted }] };
    if (wanted === undefined) return { label, facts: [{ label: "unexpected", value: found }] };
    return { label, facts: windowDifference(found, wanted) };
  });
}

function startAlike(first: string, second: string): boolean {
  return 2 * commonPrefixLength(first, second) >= Math.max(first.length, second.length);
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
