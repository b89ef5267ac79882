import type { Fact, Failure, PrintedFact } from "./facts.js";
import { escapeInvisible } from "./print-text.js";
import { print } from "./print.js";
import { settings } from "./settings.js";
import { clip, count } from "./words.js";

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
  const width = Math.min(MAX_PIECE_WIDTH, settings.maxLines * 20);
  const head = { subject: oneLine(subject, width), expectation: oneLine(expectation, width) };
  const root: Draft = { label: "" };
  // One line is kept for saying what was left out.
  let lines = settings.maxLines - 1;
  let room = lines * CHARACTERS_PER_LINE - head.subject.length - head.expectation.length;
  let leftOut = 0;
  const queue = facts.map((fact) => ({ fact, parent: root, depth: 0 }));
  for (let at = 0; at < queue.length && at < MAX_LINES_COUNTED; at++) {
    const { fact, parent, depth } = queue[at] as (typeof queue)[number];
    const isLast = at === queue.length - 1 && !fact.facts?.length;
    const draft = leftOut === 0 && lines > (isLast ? 0 : 1) ? printFact(fact) : undefined;
    if (draft)
      room -= draft.label.length + (draft.value?.length ?? 0) + 2 * depth + LAYOUT_PER_LINE;
    if (draft && room >= 0) (parent.facts ??= []).push(draft);
    else leftOut++;
    lines--;
    for (const inner of fact.facts ?? [])
      queue.push({ fact: inner, parent: draft ?? parent, depth: depth + 1 });
  }
  const printed: PrintedFact[] = root.facts ?? [];
  if (leftOut > 0 && settings.maxLines > 1) {
    printed.push({
      label: `… and ${count(leftOut, "more line")}; configure({ maxLines }) shows more`,
    });
  }
  return { ...head, facts: printed };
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

function oneLine(text: string, width: number): string {
  return clip(escapeInvisible(clip(text, 2 * width)), width);
}
