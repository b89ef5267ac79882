import { align, type Edit } from "./align.js";
import { firstFew, note, type Fact } from "./facts.js";
import { codePointName, escapeNonAscii, excerpt } from "./print-text.js";
import { print } from "./print.js";
import { splitsPair } from "./words.js";

const ZERO_WIDTH = /[\u200b-\u200d\u2060\ufeff]/g;
// Splitting a longer text into lines takes more memory than its diff is worth.
const MAX_LENGTH_FOR_LINES = 20_000_000;

/** Ways in which two texts can look alike: each makes them equal by removing one kind of difference. */
const LOOK_ALIKES: readonly (readonly [explanation: string, erase: (text: string) => string])[] = [
  [
    "only the line endings differ: CRLF against LF",
    (text): string => text.replaceAll("\r\n", "\n"),
  ],
  ["only zero-width characters differ", (text): string => text.replace(ZERO_WIDTH, "")],
  ["only trailing white space differs", (text): string => trimLineEnds(text).trimEnd()],
  ["the same text in another Unicode normal form", (text): string => text.normalize()],
];

/** Where and how two unequal strings differ. */
export function textDifference(actual: string, expected: string): Fact[] {
  const isShortEnough = Math.max(actual.length, expected.length) <= MAX_LENGTH_FOR_LINES;
  const lookAlike = isShortEnough
    ? LOOK_ALIKES.find(([, erase]) => erase(actual) === erase(expected))
    : undefined;
  const notes = lookAlike ? [note(lookAlike[0])] : [];
  const byLine =
    isShortEnough && lookAlike !== LOOK_ALIKES[0] && (hasLines(actual) || hasLines(expected));
  return [...(byLine ? lineDifferences : windowDifference)(actual, expected), ...notes];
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
  let sides = [excerpt(expected, index), excerpt(actual, index)];
  if (sides[0]?.normalize() === sides[1]?.normalize()) sides = sides.map(escapeNonAscii);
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
  const edits = align(
    actual.length,
    expected.length,
    (left, right) => actual[left] === expected[right],
  );
  return firstFew(edits, "differing line", (edit: Edit): Fact => {
    const [found, wanted] = [actual[edit.actual ?? -1], expected[edit.expected ?? -1]];
    const label = `at line ${(edit.actual ?? edit.expected ?? 0) + 1}`;
    if (found === undefined) return { label, facts: [{ label: "missing", value: wanted }] };
    if (wanted === undefined) return { label, facts: [{ label: "unexpected", value: found }] };
    return { label, facts: windowDifference(found, wanted) };
  });
}

function trimLineEnds(text: string): string {
  return text
    .split("\n")
    .map((line) => line.trimEnd())
    .join("\n");
}
