import { output } from "../../matchers/node/output/output.js";
import type { OutputPatterns } from "../../matchers/node/types.js";
import type { Receiver } from "../../types/receiver.js";
import type { Table } from "../table.js";

/** Methods for what a function writes. */
export interface OutputAssertions {
  /** Asserts that the function, when called, writes text that matches each stream's pattern. */
  shouldOutput<S>(this: Receiver<S>, patterns: OutputPatterns): S;
  /** Asserts that the function, when called, misses the pattern of at least one stream. */
  shouldNotOutput<S>(this: Receiver<S>, patterns: OutputPatterns): S;
}

export const outputMethods: Table<OutputAssertions> = { output };
