import { isObject, prototypeOf, type Indexed } from "../runtime/values.js";

const MAX_DEPTH = 6;
const MAX_VALUES = 128;

/**
 * A shortcut for the commonest data: small trees of literals and arrays, with their keys in one
 * order. It recurses and keeps no verdicts, which halves the cost. It only ever vouches for equality,
 * and leaves every other pair to the comparer.
 */
export class Shortcut {
  /** The number of values that the last call looked at. */
  work: number = 0;
  /** Records whose keys are too many to list again at each place that shares them. */
  #wide: Set<object> | undefined;

  vouchesFor(actual: object, expected: object): boolean {
    this.work = 0;
    try {
      return this.#objects(actual, expected, 0);
    } catch {
      // The comparer meets the same getter, and knows its path.
      return false;
    }
  }

  #values(actual: unknown, expected: unknown, depth: number): boolean {
    if (actual === expected) return actual !== 0 || Object.is(actual, expected);
    return isObject(actual) && isObject(expected) && this.#objects(actual, expected, depth + 1);
  }

  #objects(actual: object, expected: object, depth: number): boolean {
    const prototype = prototypeOf(actual);
    if (depth > MAX_DEPTH || prototype !== prototypeOf(expected)) return false;
    const isList = Array.isArray(actual);
    if (isList !== Array.isArray(expected)) return false;
    if (prototype !== (isList ? Array.prototype : Object.prototype)) return false;
    const holds = isList
      ? this.#arrays(actual, expected as unknown[], depth)
      : this.#records(actual as Indexed, expected as Indexed, depth);
    // Symbols also give away the objects that only look like literals, such as `arguments`.
    return holds && !hasSymbols(actual) && !hasSymbols(expected);
  }

  #arrays(actual: unknown[], expected: unknown[], depth: number): boolean {
    const { length } = actual;
    if (length !== expected.length || (this.work += length) > MAX_VALUES) return false;
    for (let at = 0; at < length; at++) {
      const element = actual[at];
      // `undefined` may be a hole.
      if (element === undefined || !this.#values(element, expected[at], depth)) return false;
    }
    return Object.keys(actual).length === length && Object.keys(expected).length === length;
  }

  #records(actual: Indexed, expected: Indexed, depth: number): boolean {
    if (this.#wide?.has(actual) || this.#wide?.has(expected)) return false;
    const keys = this.#keysOf(expected);
    if (this.#keysOf(actual).length !== keys.length) return false;
    if ((this.work += keys.length) > MAX_VALUES) return false;
    let at = 0;
    // In this kind of loop, engines read `actual[key]` without a look-up.
    for (const key in actual) {
      if (key !== keys[at++] || !this.#values(actual[key], expected[key], depth)) return false;
    }
    return at === keys.length;
  }

  #keysOf(record: object): string[] {
    const keys = Object.keys(record);
    if (keys.length > MAX_VALUES) (this.#wide ??= new Set()).add(record);
    return keys;
  }
}

function hasSymbols(value: object): boolean {
  return Object.getOwnPropertySymbols(value).length > 0;
}
