export const comparisons = {
  strictly: [
    "Classes and undefined keys count, whatever the project's settings.",
    "{ ignoreClass: false, ignoreUndefined: false }",
  ],
  exactKeys: [
    "Undefined keys count, whatever the project's settings.",
    "{ ignoreUndefined: false }",
  ],
  inAnyClass: [
    "As the deepEqual of node:assert, but without coercion.",
    "{ ignoreClass: true, ignoreUndefined: false }",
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
  matchObject: [
    "As toMatchObject: each named field is there, and a RegExp is no pattern.",
    `(part«: unknown»)«: $Matcher<unknown>» => {
  const fields«: Record<PropertyKey, unknown>» = Object(part);
  const isRecord = fields === part && fields.constructor?.name === "Object";
  if (!isRecord && !Array.isArray(part)) return $equal(part);
  const kind = Array.isArray(part) ? $beInstanceOf(Array) : $beOfType("object");
  const keys = Reflect.ownKeys(fields);
  return $allOf(kind, ...keys.map((key) => $haveProperty([key], $matchObject(fields[key]))));
}`,
  ],
} as const;
