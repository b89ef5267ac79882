import type { Comparer } from "../../equality/comparer.js";
import type { MemberSearch } from "../../equality/members.js";
import type { Path, Step } from "../../equality/path.js";
import type { Fact } from "../layout/facts.js";

/** Two values known to differ, somewhere at or below `path`. */
export interface Lead {
  readonly path: Path;
  readonly actual: unknown;
  readonly expected: unknown;
  /** How many getter-made objects lie on the path. */
  readonly freshSteps: number;
}

/** The end of a lead. Most are only counted, so the facts wait until they are asked for. */
export interface Difference {
  readonly path: Path;
  readonly describe: () => Fact[];
  /** Whether a primitive was expected there. */
  readonly isPrimitive?: boolean;
}

export type Clue = Lead | Difference;

/** The source of every verdict on the way, so that a message cannot disagree with the engine. */
export interface Judges {
  readonly comparer: Comparer;
  /** Takes what cannot be read as equal, since only definite differences are reported. */
  readonly search: MemberSearch;
}

export function below(lead: Lead, step: Step, actual: unknown, expected: unknown): Lead {
  return { path: { before: lead.path, step }, actual, expected, freshSteps: lead.freshSteps };
}
