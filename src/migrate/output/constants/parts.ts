export const parts = {
  textOf: [
    "What chai's match looks at.",
    '(value«: unknown»)«: string» => "".concat(value« as string»)',
  ],
  matchText: [
    "A part of a text, or a RegExp.",
    `(pattern«: unknown») =>
  «(»typeof pattern === "string" ? $contain(pattern) : $match(pattern« as RegExp»)«) as $Matcher<unknown>»`,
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
  if (typeof part !== "object" || part === null || Symbol.iterator in part) return asMember;
  const fields = Object.entries(part).map(([key, one]) => $haveProperty([key], like(one)));
  const isCollection = $anyOf($beTextOrList(), $beInstanceOf(Map), $beInstanceOf(WeakSet));
  return $anyOf(asMember, $allOf($not(isCollection), ...fields));
}`,
  ],
  errorLike: [
    "An error by its class, by its message, or whole.",
    `(expected«: unknown», like«: (one: unknown) => $Matcher<unknown>»)«: $Matcher<unknown>» => {
  if (typeof expected === "function") return $beInstanceOf(expected« as never»);
  const isWhole = typeof expected === "object" && !(expected instanceof RegExp);
  const found = isWhole ? like(expected) : $haveProperty("message", $matchText(expected || /^$/));
  return $allOf($beInstanceOf(Error), found);
}`,
  ],
  haveBeenCalledWithFirst: [
    "As Sinon's calledWith, which lets more arguments follow.",
    `(...first«: unknown[]»)«: $Matcher<unknown>» => {
  const begins = $mapped((all«: unknown[]») => all.slice(0, first.length), $matchElements(first));
  const inSomeCall = $mapped((spy«: { args: unknown[][] }») => spy.args, $satisfyForAny(begins));
  return $allOf($haveBeenCalled()« as $Matcher<unknown>», inSomeCall« as $Matcher<unknown>»);
}`,
  ],
} as const;
