export const kinds = {
  beANumber: [
    "Nothing else that has an order.",
    `() => $anyOf($beOfType("number"), $beOfType("bigint"))`,
  ],
  beANumberOrDate: [
    "Nothing else that has an order.",
    `() => $anyOf($beOfType("number"), $beOfType("bigint"), $beInstanceOf(Date))`,
  ],
  beTextOrList: [
    "No other kind of iterable.",
    `() => $anyOf($beOfType("string"), $beInstanceOf(Array), $beInstanceOf(Set))`,
  ],
  haveTypeName: [
    "The type as chai names it.",
    `(name«: string») =>
  $mapped((value«: unknown») => ({}).toString.call(value).slice(8, -1).toLowerCase(), $equal(name))`,
  ],
  haveOwnKey: [
    "Not by inheritance.",
    `(key«: PropertyKey») =>
  $satisfy((value«: unknown») => ({}).hasOwnProperty.call(value, key), "own " + String(key))`,
  ],
  keysOf: [
    "The keys of a Map, the members of a Set, or an object's own enumerable keys.",
    `(value«: unknown»)«: unknown[]» =>
  value instanceof Map || value instanceof Set
    ? Array.from(value.keys())
    : Reflect.ownKeys(value« as object»).filter((key) => ({}).propertyIsEnumerable.call(value, key))`,
  ],
  contentOf: [
    "What chai counts: a text's characters, a collection's members, or an object's keys.",
    `(value«: unknown»)«: unknown[]» => {
  const isWhole = [Array, Set, Map, WeakSet, WeakMap].some((kind) => value instanceof kind);
  return typeof value === "object" && value && !isWhole ? Object.keys(value) : «(»value« as never)»;
}`,
  ],
  valuesOf: [
    "What should.js counts: a text's characters, a collection's members, or an object's values.",
    `(value«: unknown»)«: unknown[]» => {
  const isWhole = [Set, Map, WeakSet, WeakMap].some((kind) => value instanceof kind);
  if (typeof value !== "object" || value === null || isWhole) return value« as never»;
  return Symbol.iterator in value && "next" in value ? «(»null« as never)» : Object.values(value);
}`,
  ],
  ownPartOf: [
    "A collection as it is, or an object without what it inherits.",
    `(value«: unknown»)«: unknown» =>
  typeof value === "object" && value && !(Symbol.iterator in value) ? { ...value } : value`,
  ],
} as const;
