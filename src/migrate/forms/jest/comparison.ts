import type { Comparison } from "../shared/deep.js";

/** `toEqual` overlooks classes and `undefined` keys, so it follows the project's settings. */
export const JEST: Comparison = { takesMatchers: true };

export const JEST_STRICT: Comparison = { takesMatchers: true, pinned: "strictly" };
