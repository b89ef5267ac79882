import { isObject } from "../runtime/values.js";

/** One entry of a keyed collection, which options for arrays and records must leave alone. */
export class Entry {
  readonly #brand = true;

  constructor(
    readonly key: unknown,
    readonly value: unknown,
  ) {}

  /** Unlike `instanceof`, this never wakes a proxy. */
  static is(value: unknown): value is Entry {
    return isObject(value) && #brand in value;
  }
}

/** Pairs in their order, each with its key kept apart from its value. */
export function entriesOf(pairs: Iterable<unknown>): unknown[] {
  return Array.from(pairs, (pair) =>
    Array.isArray(pair) && pair.length === 2 ? new Entry(pair[0], pair[1]) : pair,
  );
}
