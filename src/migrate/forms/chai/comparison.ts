import type { Call } from "../form.js";
import type { Comparison } from "../shared/deep.js";

/** chai overlooks classes, and counts a key whose value is `undefined`. */
export const CHAI: Comparison = { pinned: "exactKeys", pairsByPlace: true };

/** `undefined` stands for `===`. */
export const comparisonOf = ({ flags }: Call): Comparison | undefined =>
  flags.has("deep") ? CHAI : undefined;
