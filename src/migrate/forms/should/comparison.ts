import type { Value } from "../../syntax/value.js";
import { leave, type Code } from "../code.js";
import { equalPattern, type Comparison } from "../shared/deep.js";
import { rewrite } from "../shared/fields.js";

export const SHOULD: Comparison = { pinned: "strictly", pairsByPlace: true, hasOneZero: true };

/** What `match` takes, as a pattern: partial at every depth, with a RegExp for a string. */
export function matchPattern(literal: Value): Code {
  if (!literal.fields?.length) leave("the pattern is not an object literal with fields");
  return rewrite(literal, literal.leaves, (leaf) => {
    if (leaf.is("function")) leave("should.js calls a function in a pattern");
    return leaf.is("regexp") ? leaf : equalPattern(leaf, SHOULD);
  });
}
