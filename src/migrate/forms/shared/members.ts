import type { Value } from "../../syntax/value.js";
import { check, leave, named, negate, type Check, type Code } from "../code.js";
import type { Call, Write } from "../form.js";
import { optionsOf, requireComparable, type Comparison } from "./deep.js";
import { isText } from "./hints.js";
import { isPlainPrimitive } from "./identity.js";

/** A substring, or a member by `===`. */
export const containSame = (item: Value, negated: boolean): Check =>
  negate(check(isPlainPrimitive(item) || isText(item) ? "contain" : "containSame", item), negated);

/** clearshould looks into any iterable. chai and should.js look into only a few kinds. */
export function containInList({ subject, negated }: Call, item: Value): Check[] {
  if (subject?.is("map") && isPlainPrimitive(item)) {
    return [negate(check("containValue", item), negated)];
  }
  const isKnown = isText(subject) || subject?.is("array", "set");
  return [containSame(item, negated), ...(isKnown ? [] : [check("beTextOrList")])];
}

/** A function that makes the matcher for one expected value. */
export const likeFor = (comparison: Comparison | undefined): Code =>
  comparison
    ? ["(one) => ", check("equal", "one", ...optionsOf(comparison))]
    : named("beIdenticalTo");

/** A member of a list or some fields of an object, where only the running test knows which. */
export function includePart(call: Call, part: Value, comparison: Comparison | undefined): Check {
  if (call.negated) leave(`the negation of ${call.word} is exact only for a primitive`);
  if (comparison) requireComparable(part, comparison);
  return check("includePart", part, likeFor(comparison));
}

/** `view` names the constant that gives what the library counts. */
export const beEmpty =
  (view: "contentOf" | "valuesOf"): Write =>
  ({ subject, negated }) => {
    const empty = negate(check("beEmpty"), negated);
    const isKnown =
      isText(subject) ||
      subject?.is("set", "map") ||
      (view === "contentOf" && subject?.is("array"));
    return isKnown ? empty : check("mapped", named(view), empty);
  };
