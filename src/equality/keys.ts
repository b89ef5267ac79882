import { isPlainlyFull } from "./long-arrays.js";

/** The own enumerable keys, symbols included. */
export function visibleKeys(value: object, names: string[] = Object.keys(value)): PropertyKey[] {
  const symbols = Object.getOwnPropertySymbols(value);
  if (symbols.length === 0) return names;
  const isEnumerable = (key: symbol): boolean =>
    Object.prototype.propertyIsEnumerable.call(value, key);
  return [...names, ...symbols.filter(isEnumerable)];
}

export function isIndex(key: PropertyKey): boolean {
  return typeof key === "string" && /^(?:0|[1-9]\d*)$/.test(key) && Number(key) < 2 ** 32 - 1;
}

export interface ArrayKeys {
  /** The indices that hold an element; `undefined` if all do. */
  readonly indices: readonly string[] | undefined;
  /** The visible keys that are no index. */
  readonly extras: readonly PropertyKey[];
}

export function keysOfArray(array: readonly unknown[]): ArrayKeys {
  if (isPlainlyFull(array)) return { indices: undefined, extras: [] };
  const { length } = array;
  const keys = Object.keys(array);
  // Indices come first and ascend, so the last one in its place means that there is no hole.
  const isDense = length === 0 || keys[length - 1] === String(length - 1);
  const indexCount = isDense ? length : keys.filter(isIndex).length;
  return {
    indices: isDense ? undefined : keys.slice(0, indexCount),
    extras: visibleKeys(array, keys.slice(indexCount)),
  };
}
