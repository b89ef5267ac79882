export const comparisons = {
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
  textLike: [
    "A RegExp for a text, or else an equal value.",
    `(expected«: unknown») => (expected instanceof RegExp ? expected : $equal(expected, $strictly))`,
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
} as const;
