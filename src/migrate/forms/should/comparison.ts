import type { Value } from "../../syntax/value.js";
import { check, leave, type Check } from "../code.js";
import { equalPattern, type Comparison } from "../shared/deep.js";
import { presenceOf, rewrite } from "../shared/fields.js";

export const SHOULD: Comparison = { pinned: "strictly", pairsByPlace: true, hasOneZero: true };

/** What `match` does with a record, which is partial at every depth, with a RegExp for a string. */
export function matchRecord(literal: Value): Check[] {
  if (!literal.fields?.length) leave("the pattern is not an object literal with fields");
  const pattern = rewrite(literal, literal.leaves, (leaf) => {
    if (leaf.is("function")) leave("should.js calls a function in a pattern");
    return leaf.is("regexp") ? leaf : equalPattern(leaf, SHOULD);
  });
  return [check("matchFields", pattern), ...presenceOf(literal, true)];
}
