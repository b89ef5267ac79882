import type { Fact, Failure, PrintedFact } from "./facts.js";
import { oneLine } from "../printing/print-text.js";
import { print } from "../printing/print.js";
import { settings } from "./settings.js";
import { count } from "../printing/words.js";

const CHARACTERS_PER_LINE = 100;
const MAX_PIECE_WIDTH = 300;
const MAX_LINES_COUNTED = 1_000_000;
/** Indentation, a bullet, a colon and padding, beside the two spaces for each level. */
const LAYOUT_PER_LINE = 14;

interface Draft {
  label: string;
  value?: string;
  facts?: Draft[];
  listed?: boolean;
}

/**
 * Prints a failure's facts within the message budget. Outer facts are placed first, so a long
 * list loses its details before it loses entries.
 */
export function fit(subject: string, expectation: string, facts: readonly Fact[]): Failure {
  const { maxLines } = settings;
  // The last line is kept for saying what was left out, unless it is the only one.
  const characters = Math.max(1, maxLines - 1) * CHARACTERS_PER_LINE - ": ".length;
  const name = oneLine(subject, Math.min(MAX_PIECE_WIDTH, Math.floor(characters / 2)));
  const wanted = oneLine(expectation, Math.min(MAX_PIECE_WIDTH, characters - name.length));
  const { placed, leftOut } = place(facts, maxLines - 1, characters - name.length - wanted.length);
  if (leftOut > 0 && maxLines > 1) {
    placed.push({
      label: `… and ${count(leftOut, "more line")}; configure({ maxLines }) shows more`,
    });
  }
  return { subject: name, expectation: wanted, facts: placed };
}

function place(
  facts: readonly Fact[],
  lines: number,
  characters: number,
): { placed: Draft[]; leftOut: number } {
  const root: Draft = { label: "" };
  const queue = facts.map((fact) => ({ fact, parent: root, depth: 0 }));
  let [room, placed] = [characters, 0];
  for (const [at, { fact, parent, depth }] of queue.entries()) {
    // The very last fact may take the line that would have counted it.
    const isLast = at === queue.length - 1 && !fact.facts?.length;
    const draft = at === placed && at < lines - (isLast ? 0 : 1) ? printFact(fact) : undefined;
    if (draft && (room -= widthOf(draft, depth)) >= 0) {
      (parent.facts ??= []).push(draft);
      placed++;
    }
    if (queue.length >= MAX_LINES_COUNTED) continue;
    for (const inner of fact.facts ?? []) {
      queue.push({ fact: inner, parent: draft ?? parent, depth: depth + 1 });
    }
  }
  return { placed: root.facts ?? [], leftOut: queue.length - placed };
}

function widthOf({ label, value = "" }: Draft, depth: number): number {
  return label.length + value.length + 2 * depth + LAYOUT_PER_LINE;
}

/** Facts that were printed once, for use in another message. */
export function reprint(facts: readonly PrintedFact[]): Fact[] {
  return facts.map(({ label, value, facts: inner, listed }) => ({
    label,
    listed,
    text: value,
    facts: inner && reprint(inner),
  }));
}

function printFact(fact: Fact): Draft {
  const draft: Draft = { label: oneLine(fact.label, MAX_PIECE_WIDTH) };
  if (fact.text !== undefined) draft.value = oneLine(fact.text, MAX_PIECE_WIDTH);
  else if ("value" in fact) draft.value = print(fact.value);
  if (fact.listed) draft.listed = true;
  return draft;
}
