import { requireFunction, wrongType } from "../core/mistakes.js";

/** Calling a generator function runs none of its assertions, so the block would always pass. */
export function requireBlock(block: unknown): void {
  requireFunction("block", block);
  if (Object.prototype.toString.call(block).endsWith("GeneratorFunction]")) {
    throw wrongType("block", "a plain or async function, not a generator", block);
  }
}
