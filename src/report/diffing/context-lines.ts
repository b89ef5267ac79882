import { LINES_PER_ENTRY } from "../layout/budget.js";
import type { Fact } from "../layout/facts.js";
import { settings } from "../layout/settings.js";
import { quote } from "../printing/print-text.js";
import type { PlacedEdit } from "./placed-edits.js";

const MAX_LINES = 3;
const WIDTH = 60;
/** A blank line or a lone bracket does not tell where in the text it stands. */
const TELLING = /[^\s!-/:-@[-`{-~]/;

/** Hands out the unchanged lines around edits, each line once, if asked from top to bottom. */
export class ContextLines {
  readonly #changed: ReadonlySet<number | undefined>;
  /** The lines that have missing ones above them. */
  readonly #belowGaps: ReadonlySet<number>;
  #firstUnshown = 0;

  constructor(
    private readonly lines: readonly string[],
    edits: readonly PlacedEdit[],
  ) {
    this.#changed = new Set(edits.map((edit) => edit.actual));
    const gaps = edits.filter((edit) => edit.actual === undefined);
    this.#belowGaps = new Set(gaps.map((edit) => edit.inActual));
  }

  before(edit: PlacedEdit): Fact[] {
    return this.#show(this.#walk(edit.inActual - 1, -1).reverse());
  }

  after(edit: PlacedEdit): Fact[] {
    return this.#show(this.#walk(edit.inActual + (edit.actual === undefined ? 0 : 1), 1));
  }

  #walk(start: number, step: 1 | -1): number[] {
    // In a very short message they would push out the change itself.
    if (settings.maxLines < LINES_PER_ENTRY) return [];
    const found: number[] = [];
    // What follows the last line break is no line.
    const end = this.lines.length - (this.lines.at(-1) === "" ? 1 : 0);
    for (let at = start; at >= this.#firstUnshown && at < end; at += step) {
      const crossesGap = at !== start && this.#belowGaps.has(step === 1 ? at : at + 1);
      if (this.#changed.has(at) || crossesGap) break;
      if (found.push(at) === MAX_LINES || TELLING.test(this.lines[at] as string)) break;
    }
    return found;
  }

  #show(indices: readonly number[]): Fact[] {
    return indices.map((index) => {
      this.#firstUnshown = index + 1;
      return { label: `line ${index + 1}`, text: quote(this.lines[index] as string, WIDTH) };
    });
  }
}
