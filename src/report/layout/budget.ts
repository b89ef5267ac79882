import { count } from "../printing/words.js";
import type { Fact } from "./facts.js";
import { settings } from "./settings.js";

export const LINES_PER_ENTRY = 10;

/** How many entries of a list to show, when each is allowed this many lines of the budget. */
export function entriesToShow(linesEach: number): number {
  return Math.max(1, Math.floor(settings.maxLines / linesEach));
}

/** Facts for the first few entries, and a count of the rest. */
export function firstFew<T>(
  entries: readonly T[],
  noun: string,
  describe: (entry: T, index: number) => Fact | readonly Fact[],
  total: number = entries.length,
): Fact[] {
  const shown = entries.slice(0, entriesToShow(LINES_PER_ENTRY));
  const rest = total - shown.length;
  const facts = shown.flatMap(describe);
  return rest > 0 ? [...facts, { label: `… and ${count(rest, `more ${noun}`)}` }] : facts;
}
