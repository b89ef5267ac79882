import { isObject, prototypeOf, type Indexed } from "../runtime/values.js";
import { classFacts } from "./classes.js";
import { builtInFor, registry } from "./definitions/registry.js";
import { hidesBesideKeys } from "./hidden/hidden-state.js";
import type { Rules } from "./rules.js";

const MAX_DEPTH = 6;
const MAX_VALUES = 128;

/**
 * A shortcut for the commonest data: small trees of literals, arrays, dates and instances that hide
 * nothing, with their keys in one order. It recurses and keeps no verdicts, which halves the cost.
 * It only ever vouches for equality, and leaves every other pair to the comparer.
 */
export class Shortcut {
  /** The number of values that the last call looked at. */
  work: number = 0;
  /** Whether the last call stopped at two primitives, which hints at a difference. */
  stoppedAtPrimitives: boolean = false;
  /** Records whose keys are too many to list again at each place that shares them. */
  #wide: Map<object, string[]> | undefined;
  /** The class of the last instances, since neighbours mostly share one. */
  #openClass: object | undefined;

  constructor(private readonly ignoresClass: boolean) {}

  /** Under other rules, or beside a user's guard, more than the data has a say. */
  static appliesUnder(rules: Rules): boolean {
    return !rules.using && !rules.ignoreKeys && registry.guards === 0;
  }

  vouchesFor(actual: object, expected: object): boolean {
    this.work = 0;
    this.stoppedAtPrimitives = false;
    try {
      return this.#objects(actual, expected, 0);
    } catch {
      // The comparer meets the same getter, and knows its path.
      return false;
    }
  }

  /** The keys of a record that was too wide, so that they need not be listed again. */
  keysListed(record: object): string[] | undefined {
    return this.#wide?.get(record);
  }

  #values(actual: unknown, expected: unknown, depth: number): boolean {
    if (actual === expected) return actual !== 0 || Object.is(actual, expected);
    if (isObject(actual) && isObject(expected)) return this.#objects(actual, expected, depth + 1);
    this.stoppedAtPrimitives = true;
    return false;
  }

  #objects(actual: object, expected: object, depth: number): boolean {
    const isList = Array.isArray(actual);
    if (depth > MAX_DEPTH || isList !== Array.isArray(expected)) return false;
    const prototype = prototypeOf(actual);
    const other = prototypeOf(expected);
    let holds: boolean;
    if (isList) {
      if (prototype !== Array.prototype || other !== prototype) return false;
      holds = this.#arrays(actual, expected as unknown[], depth);
    } else if (prototype === Object.prototype && other === prototype) {
      holds = this.#records(actual as Indexed, expected as Indexed, depth);
    } else {
      holds =
        (prototype === other || this.ignoresClass) &&
        this.#instances(actual, expected, prototype, other, depth);
    }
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

  #instances(
    actual: object,
    expected: object,
    prototype: object | null,
    other: object | null,
    depth: number,
  ): boolean {
    if (registry.definitions.length > 0) return false;
    if (prototype === Date.prototype && other === prototype) {
      if (Object.keys(actual).length + Object.keys(expected).length > 0) return false;
      return Date.prototype.getTime.call(actual) === Date.prototype.getTime.call(expected);
    }
    if (!this.#showsAll(actual, prototype) || !this.#showsAll(expected, other)) return false;
    return this.#records(actual as Indexed, expected as Indexed, depth);
  }

  #showsAll(value: object, prototype: object | null): boolean {
    if (prototype !== null && prototype !== Object.prototype && prototype !== this.#openClass) {
      if (!isOpenClass(prototype)) return false;
      this.#openClass = prototype;
    }
    const length = this.#wide?.has(value) ? 0 : this.#keysOf(value).length;
    return length > 0 && Object.getOwnPropertyNames(value).length === length;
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
    if (keys.length > MAX_VALUES) (this.#wide ??= new Map()).set(record, keys);
    return keys;
  }
}

/** Whether the keys of an instance are all its content, provided that it has some, and no slot. */
function isOpenClass(prototype: object): boolean {
  const facts = classFacts(prototype);
  const mayIterate =
    "next" in prototype || Symbol.iterator in prototype || Symbol.asyncIterator in prototype;
  return (
    facts.kind === "record" &&
    !facts.isNative &&
    !mayIterate &&
    builtInFor(prototype).length === 0 &&
    !hidesBesideKeys(facts)
  );
}

function hasSymbols(value: object): boolean {
  return Object.getOwnPropertySymbols(value).length > 0;
}
