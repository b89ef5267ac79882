import { assert } from "./forms/assert/vocabulary.js";
import { chai } from "./forms/chai/vocabulary.js";
import type { Vocabulary } from "./forms/form.js";
import { jest } from "./forms/jest/vocabulary.js";
import { should } from "./forms/should/vocabulary.js";

export type EqualityOption = "ignoreClass" | "ignoreUndefined";

export interface Library {
  readonly vocabulary: Vocabulary;
  /** The flags that each of its assertions starts with. */
  readonly flags?: readonly string[];
  /** The options that bring `equal` closest to its deep comparison. */
  readonly options: readonly EqualityOption[];
  /** Whether an assertion returns its chain, which a caller may go on with. */
  readonly returnsChain?: boolean;
}

const BOTH = ["ignoreClass", "ignoreUndefined"] as const;

export const LIBRARIES = {
  chai: { vocabulary: chai, options: ["ignoreClass"], returnsChain: true },
  "should.js": { vocabulary: should, options: [], returnsChain: true },
  jest: { vocabulary: jest, flags: ["jest"], options: BOTH },
  vitest: { vocabulary: jest, options: BOTH, returnsChain: true },
  assert: { vocabulary: assert, options: [] },
  "assert/strict": { vocabulary: assert, flags: ["strict"], options: [] },
} satisfies Record<string, Library>;

export type LibraryName = keyof typeof LIBRARIES;
