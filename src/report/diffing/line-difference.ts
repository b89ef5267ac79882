import type { Fact } from "../layout/facts.js";
import { codePointName, escapeNonAscii, excerpt, EXCERPT_REACH } from "../printing/print-text.js";
import { print } from "../printing/print.js";
import { count } from "../printing/words.js";
import { looksAlike } from "./look-alikes.js";
import { changesBetween, type Change } from "./text-changes.js";

/** Two lines side by side, and where they differ. Long ones are cut around each change. */
export function lineDifference(actual: string, expected: string, mostChanges: number): Fact[] {
  const changes = changesBetween(actual, expected);
  const facts: Fact[] = [];
  let shown: { index: number; text: string } | undefined;
  for (const change of changes.slice(0, mostChanges)) {
    const sides = sidesAround(actual, expected, change);
    const text = sides.map((side) => side.text).join();
    const isInSight =
      shown !== undefined &&
      (shown.text === text || change.inActual + change.length <= shown.index + EXCERPT_REACH);
    if (!isInSight) {
      facts.push(...sides);
      shown = { index: change.inActual, text };
    }
    facts.push(...pointTo(actual, expected, change, changes.length === 1));
  }
  const rest = changes.length - mostChanges;
  return rest > 0 ? [...facts, { label: `… and ${count(rest, "more change")}` }] : facts;
}

export function sidesAround(actual: string, expected: string, change: Change): Fact[] {
  const excerpts = [
    excerpt(expected, change.inExpected),
    excerpt(actual, change.inActual),
  ] as const;
  const [wanted, found] = looksAlike(...excerpts) ? excerpts.map(escapeNonAscii) : excerpts;
  return [
    { label: "expected", value: expected, text: wanted },
    { label: "but was", value: actual, text: found },
  ];
}

/** Names the first characters of a change, unless they are plain and the first to be seen. */
export function pointTo(actual: string, expected: string, change: Change, isOnly: boolean): Fact[] {
  const codes = [actual.codePointAt(change.inActual), expected.codePointAt(change.inExpected)];
  const arePlain = codes.every((code) => code === undefined || (code >= 32 && code < 127));
  if (change.inActual === 0 && arePlain && isOnly) return [];
  const [found, wanted] = codes.map((code) => {
    if (code === undefined) return "the end";
    return arePlain ? print(String.fromCodePoint(code)) : codePointName(code);
  });
  return [{ label: `differs at index ${change.inActual}`, text: `${found}, not ${wanted}` }];
}
