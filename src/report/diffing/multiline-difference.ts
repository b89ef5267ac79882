import { entriesToShow, LINES_PER_ENTRY } from "../layout/budget.js";
import type { Fact } from "../layout/facts.js";
import { count } from "../printing/words.js";
import { ContextLines } from "./context-lines.js";
import { lineDifference, sidesAround } from "./line-difference.js";
import { isChange, lineEdits, unindented } from "./line-edits.js";
import type { PlacedEdit } from "./placed-edits.js";
import { firstChange } from "./text-changes.js";

/** Two texts as their lines. */
type Sides = readonly [actual: readonly string[], expected: readonly string[]];

/** The first few lines that differ, between their unchanged neighbours, and a count of the rest. */
export function multilineDifference(actual: string, expected: string, mostChanges: number): Fact[] {
  const sides: Sides = [actual.split("\n"), expected.split("\n")];
  const edits = lineEdits(...sides);
  const moved = edits.filter((edit) => isMoved(edit, sides));
  const others = edits.filter((edit) => !isMoved(edit, sides));
  // Indentation changes by the block, and must not crowd out a change of content.
  const chosen = new Set([...others, ...moved].slice(0, entriesToShow(LINES_PER_ENTRY)));
  const shown = edits.filter((edit) => chosen.has(edit));
  const changesEach = Math.ceil(mostChanges / shown.length);
  const context = new ContextLines(sides[0], edits);
  const facts = inRuns(shown).map((run): Fact => {
    const [first, last] = [run[0], run.at(-1)] as [PlacedEdit, PlacedEdit];
    const [before, after] = [context.before(first), context.after(last)];
    const details = run.flatMap((edit) => describe(edit, sides, changesEach));
    const afterSides = details.findLastIndex((fact) => "value" in fact) + 1;
    details.splice(afterSides, 0, ...after);
    return { label: `at line ${first.inActual + 1}`, facts: [...before, ...details] };
  });
  const rest = edits.length - shown.length;
  const kind = others.length <= shown.length ? "re-indented" : "differing";
  return rest > 0 ? [...facts, { label: `… and ${count(rest, `more ${kind} line`)}` }] : facts;
}

function isMoved(edit: PlacedEdit, [actual, expected]: Sides): boolean {
  return (
    isChange(edit) &&
    unindented(actual[edit.inActual] as string) === unindented(expected[edit.inExpected] as string)
  );
}

/** Lines that are missing together, or unexpected together, share a heading. */
function inRuns(edits: readonly PlacedEdit[]): PlacedEdit[][] {
  const runs: PlacedEdit[][] = [];
  for (const [at, edit] of edits.entries()) {
    const last = edits[at - 1];
    const continues =
      last !== undefined &&
      !isChange(last) &&
      !isChange(edit) &&
      (last.inActual === edit.inActual || last.inExpected === edit.inExpected);
    if (continues) runs.at(-1)?.push(edit);
    else runs.push([edit]);
  }
  return runs;
}

function describe(edit: PlacedEdit, sides: Sides, mostChanges: number): Fact[] {
  const [actual, expected] = sides;
  const [found, wanted] = [actual[edit.actual ?? -1], expected[edit.expected ?? -1]];
  if (found === undefined) return [loneLine("missing", expected, edit.inExpected)];
  if (wanted === undefined) return [loneLine("unexpected", actual, edit.inActual)];
  if (isMoved(edit, sides)) return sidesAround(found, wanted, firstChange(found, wanted));
  return lineDifference(found, wanted, mostChanges);
}

function loneLine(label: string, lines: readonly string[], index: number): Fact {
  const value = lines[index];
  if (index === lines.length - 1) {
    return { label, value, text: value ? undefined : "a final line break" };
  }
  return { label, value, text: value === "" || value === "\r" ? "a blank line" : undefined };
}
