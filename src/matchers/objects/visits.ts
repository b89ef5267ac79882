import { PairSet } from "../../equality/pair-set.js";
import type { Path } from "../../equality/path.js";
import type { Indexed } from "../../runtime/values.js";
import type { Keys } from "./pattern-keys.js";

/** An object and its pattern, whose keys are being gone through. */
export interface Visit {
  readonly path: Path;
  readonly owner: Indexed;
  readonly pattern: Indexed;
  readonly keys: Keys;
  /** How many of the keys are done. */
  done: number;
  lacksField: boolean;
}

// Remembering every pair would double the cost of ordinary data, which is a shallow tree.
const DEEP = 8;
const MANY = 20_000;

/** The visits under way. A stack in place of recursion, so that depth is no limit. */
export class Visits {
  readonly stack: Visit[] = [];
  #count = 0;
  #remembered: PairSet | undefined;

  /** Skipping a pair that was met before ends a cycle, and tames shared objects. */
  begin(path: Path, owner: Indexed, pattern: Indexed, keys: Keys): void {
    const { stack } = this;
    for (let at = 0; at < stack.length && at < DEEP; at++) {
      if (stack[at]?.owner === owner && stack[at]?.pattern === pattern) return;
    }
    if (stack.length >= DEEP || ++this.#count > MANY) {
      if (this.#remembered?.has(owner, pattern)) return;
      (this.#remembered ??= new PairSet()).add(owner, pattern);
    }
    stack.push({ path, owner, pattern, keys, done: 0, lacksField: false });
  }
}
