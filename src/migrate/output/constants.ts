/**
 * The constants that a converted file may need, where no matcher means just what the original did.
 * `$name` is an import or an earlier constant, and only TypeScript files get what is in «».
 */
export const CONSTANTS: Record<string, readonly [comment: string, code: string]> = {
  strictly: [
    "Classes and undefined keys count, whatever the project's settings.",
    "{ ignoreClass: false, ignoreUndefined: false }",
  ],
  exactKeys: [
    "Undefined keys count, whatever the project's settings.",
    "{ ignoreUndefined: false }",
  ],
  beIdenticalTo: [
    "As ===, which fails on NaN and takes -0 for 0.",
    `(expected«: unknown»)«: $Matcher<unknown>» =>
  typeof expected === "number"
    ? $satisfy((value) => value === expected, "=== " + expected)
    : $beSameAs(expected)`,
  ],
  coerceTo: [
    "As the == of node:assert.",
    `(expected«: unknown»)«: $Matcher<unknown>» =>
  $anyOf($beSameAs(expected), $satisfy((value) => value == expected))`,
  ],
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
  matchText: [
    "A part of a text, or a RegExp.",
    `(pattern«: unknown») =>
  «(»typeof pattern === "string" ? $contain(pattern) : $match(pattern« as RegExp»)«) as $Matcher<unknown>»`,
  ],
  textLike: [
    "A RegExp for a text, or else an equal value.",
    `(expected«: unknown») => (expected instanceof RegExp ? expected : $equal(expected, $strictly))`,
  ],
  containSame: [
    "A substring, or a member by ===.",
    `(item«: unknown») =>
  «(»typeof item === "string" ? $contain(item) : $satisfyForAny($beIdenticalTo(item))«) as $Matcher<unknown>»`,
  ],
  includePart: [
    "A substring, a member of a list, or some fields of an object.",
    `(part«: unknown», like«: (one: unknown) => $Matcher<unknown>»)«: $Matcher<unknown>» => {
  const found = typeof part === "string" ? $contain(part) : $satisfyForAny(like(part));
  const asMember = $allOf($beTextOrList(), found« as $Matcher<unknown>»);
  if (typeof part !== "object" || part === null) return asMember;
  const fields = Object.entries(part).map(([key, one]) => $haveProperty([key], like(one)));
  return $anyOf(asMember, $allOf($not($anyOf($beTextOrList(), $beInstanceOf(Map))), ...fields));
}`,
  ],
  errorLike: [
    "An error by its class, by its message, or whole.",
    `(expected«: unknown», like«: (one: unknown) => $Matcher<unknown>»)«: $Matcher<unknown>» => {
  if (typeof expected === "function") return $beInstanceOf(expected« as never»);
  if (typeof expected === "object" && !(expected instanceof RegExp)) return like(expected);
  return $allOf($beInstanceOf(Error), $haveProperty("message", $matchText(expected || /^$/)));
}`,
  ],
  haveBeenCalledWithFirst: [
    "As Sinon's calledWith, which lets more arguments follow.",
    `(...first«: unknown[]»)«: $Matcher<unknown>» => {
  const begins = $mapped((all«: unknown[]») => all.slice(0, first.length), $matchElements(first));
  return $allOf($haveBeenCalled()« as $Matcher<unknown>», $haveProperty("args", $satisfyForAny(begins)));
}`,
  ],
  keysOf: [
    "The keys of a Map, the members of a Set, or an object's own enumerable keys.",
    `(value«: unknown»)«: unknown[]» =>
  value instanceof Map || value instanceof Set
    ? Array.from(value.keys())
    : Reflect.ownKeys({ ...Object(value) })`,
  ],
  contentOf: [
    "What counts towards being empty: a text, a collection's members, or an object's keys.",
    `(value«: unknown»)«: unknown[]» => {
  const isWhole = [Array, Set, Map, WeakSet, WeakMap].some((kind) => value instanceof kind);
  return «(»typeof value === "object" && value && !isWhole ? Object.keys(value) : value«) as never»;
}`,
  ],
  plainCopyOf: [
    "The fields that every library compares, without classes or hidden state.",
    `(value«: unknown»)«: unknown» => {
  if (Array.isArray(value)) return Array.from(value, $plainCopyOf);
  if (({}).toString.call(value) !== "[object Object]") return value;
  return Object.fromEntries(Object.entries(Object(value)).map(([key, one]) => [key, $plainCopyOf(one)]));
}`,
  ],
  asData: [
    "A pattern in which a RegExp stands only for an equal RegExp.",
    `(part«: unknown»)«: never» => {
  if (part instanceof RegExp) return $equal(part)« as never»;
  if (Array.isArray(part)) return part.map($asData)« as never»;
  if (Object(part).constructor?.name !== "Object") return part« as never»;
  const fields = Object.entries(Object(part)).map(([key, one]) => [key, $asData(one)]);
  return { ...Object(part), ...Object.fromEntries(fields) }« as never»;
}`,
  ],
};
