import type { Trials } from "./pairing.js";
import type { Step } from "./path.js";

/** Something that could not be read, and where. */
export interface Obstacle {
  readonly steps: readonly Step[];
  readonly error: unknown;
}

/** Two objects that must be equal. */
export class Pair {
  /** The amount of work done when the pair was opened; negative until then. */
  openedAt: number = -1;

  constructor(
    readonly actual: object,
    readonly expected: object,
    readonly step: Step | undefined,
    /** How widely getters that make new objects have branched on the way here. */
    readonly spread: number,
  ) {}
}

/** Two lists of members in search of partners. A trial that fails does not fail the search. */
export class Search {
  /** What to go back to if the running trial fails. */
  beforeTrial: { assumptions: number; obstacle?: Obstacle | undefined } = { assumptions: 0 };

  constructor(
    readonly actual: ArrayLike<unknown>,
    readonly expected: readonly unknown[],
    readonly trials: Trials<number[]>,
    readonly spread: number,
  ) {}
}
