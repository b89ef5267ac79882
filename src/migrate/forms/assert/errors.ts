import type { Value } from "../../syntax/value.js";
import { check, leave, type Code } from "../code.js";
import { equalPattern, equalTo, type Comparison } from "../shared/deep.js";
import { asExpectedError, haveFields } from "../shared/fields.js";
import { isClass, mayBeClass } from "../shared/hints.js";

export const ASSERT: Comparison = { pinned: "strictly" };

export function expectedError(expected: Value | undefined): Code[] {
  if (!expected) return [];
  if (isClass(expected)) return [expected];
  if (mayBeClass(expected)) return [check("beInstanceOf", expected)];
  // Node matches "TypeError: message", not the message alone.
  if (expected.is("regexp")) return [check("mapped", "String", check("match", expected))];
  if (expected.is("function")) return [check("mapped", expected, check("beSameAs", "true"))];
  if (expected.is("instance")) return [equalTo(expected, ASSERT)];
  if (!expected.fields) leave("the kind of the expected error is unknown");
  // An unknown value may be a RegExp, which means here what it means to Node.
  const write = (field: Value): Code => {
    if (field.is("unknown")) return check("textLike", field);
    return field.is("regexp") ? field : equalPattern(field, ASSERT);
  };
  return [asExpectedError(haveFields(expected, write))];
}
