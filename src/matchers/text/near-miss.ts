import { textDifference } from "../../report/diffing/text-difference.js";
import type { Fact } from "../../report/layout/facts.js";
import { grouped } from "../../report/printing/words.js";

/** A shorter run of characters is found by chance. */
const MIN_SHARED = 4;

/** A text against a part that it lacks, at the place where it comes closest to having it. */
export function nearMiss(label: string, text: string, part: string): Fact {
  const head = longestFound(text, part.length, (length) => part.slice(0, length));
  const tail = longestFound(text, part.length, (length) => part.slice(-length));
  const headAt = head ? text.indexOf(head) : undefined;
  const tailAt = tail ? text.indexOf(tail, headAt) : -1;
  const tailEnd = tailAt < 0 ? undefined : tailAt + tail.length;
  const start = headAt ?? Math.max(0, (tailEnd ?? 0) - part.length);
  const end = tailEnd ?? (head ? endOfLines(text, start, part.split("\n").length) : text.length);
  const isWhole = start === 0 && end === text.length;
  return {
    label: isWhole ? label : `${label}, from index ${grouped(start)} to ${grouped(end)}`,
    facts: textDifference(text.slice(start, end), part),
  };
}

/** By bisection: a text that has a piece also has every shorter one. */
function longestFound(text: string, limit: number, piece: (length: number) => string): string {
  let [found, absent] = [0, limit + 1];
  while (absent - found > 1) {
    const middle = Math.floor((found + absent) / 2);
    if (text.includes(piece(middle))) found = middle;
    else absent = middle;
  }
  return found < MIN_SHARED ? "" : piece(found);
}

function endOfLines(text: string, start: number, lines: number): number {
  return start + text.slice(start).split("\n", lines).join("\n").length;
}
