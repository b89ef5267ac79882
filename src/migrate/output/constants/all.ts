import { comparisons } from "./comparisons.js";
import { kinds } from "./kinds.js";
import { parts } from "./parts.js";

/**
 * The constants that a converted file may need, where no matcher means just what the original did.
 * `$name` is an import or an earlier constant, and only TypeScript files get what is in «».
 */
export const CONSTANTS: Record<string, readonly [comment: string, code: string]> = {
  ...comparisons,
  ...kinds,
  ...parts,
};
