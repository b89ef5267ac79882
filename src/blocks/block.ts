import { requireFunction, wrongType } from "../core/mistakes.js";
import { isGeneratorFunction } from "../runtime/values.js";

/** Calling a generator function runs none of its assertions, so the block would always pass. */
export function requireBlock(block: unknown, name: string = "block"): void {
  requireFunction(name, block);
  if (isGeneratorFunction(block)) {
    throw wrongType(name, "a plain or async function, not a generator", block);
  }
}
