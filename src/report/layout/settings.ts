import { shared } from "../../runtime/shared.js";
import type { Failure } from "./facts.js";

/** How failure messages are written. */
export interface Settings {
  /** The most lines in a message, 60 by default. The message may have 100 characters for each. */
  readonly maxLines?: number | undefined;
  /** Writes the message in place of the built-in renderer. */
  readonly render?: ((failure: Failure) => string) | undefined;
}

export const DEFAULT_MAX_LINES = 60;

export const settings: { maxLines: number; render: Settings["render"] } = shared(
  "settings",
  () => ({
    maxLines: DEFAULT_MAX_LINES,
    render: undefined,
  }),
);

/** How many entries of a list to show, when each is allowed this many lines of the budget. */
export function entriesToShow(linesEach: number): number {
  return Math.max(1, Math.floor(settings.maxLines / linesEach));
}
