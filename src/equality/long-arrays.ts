import { nodeModule } from "../runtime/node-module.js";
import { isProxy } from "./kinds.js";

/** From about here on, listing an array's keys costs more than comparing its elements. */
const MIN_LENGTH = 400;
const NO_ELEMENT = {
  maxArrayLength: 0,
  depth: 0,
  showHidden: false,
  colors: false,
  customInspect: false,
  getters: false,
  breakLength: Infinity,
  compact: 3,
  numericSeparator: false,
};

let showsOnlyElements: ((array: readonly unknown[]) => boolean) | undefined;

/**
 * Whether a long array surely has no hole and no further key. The language can only list every
 * index, but Node's `inspect` finds the other keys without that. False where it cannot tell.
 */
export function isPlainlyFull(array: readonly unknown[]): boolean {
  if (array.length < MIN_LENGTH || isProxy(array)) return false;
  if (!(showsOnlyElements ??= inspector())(array)) return false;
  // With holes, `includes` stops at the first.
  return !Array.prototype.includes.call(array, undefined);
}

function inspector(): (array: readonly unknown[]) => boolean {
  const inspect = nodeModule("util")?.inspect;
  const check = (array: readonly unknown[]): boolean =>
    inspect?.(array, NO_ELEMENT) === `[ ... ${array.length} more items ]`;
  // Another runtime's `inspect` is trusted only if it shows both kinds of key.
  const isTrusted = ["key", Symbol()].every((key) => !check(Object.assign([0, 0], { [key]: 0 })));
  return isTrusted ? check : (): boolean => false;
}
