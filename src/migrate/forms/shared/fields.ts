import { endOf, parentOf, startOf } from "../../syntax/tree.js";
import type { Value } from "../../syntax/value.js";
import { leave, type Code } from "../code.js";

/** A literal's own text, with some of the values in it written anew. */
export function rewrite(literal: Value, parts: Value[], write: (part: Value) => Code): Code {
  const pieces: Code[] = [];
  let position = startOf(literal.node);
  for (const part of parts) {
    const [code, parent] = [write(part), parentOf(part.node)];
    if (code === part) continue;
    const key = parent.type === "ObjectProperty" && parent.shorthand ? `${part.name}: ` : "";
    pieces.push(literal.source.slice(position, startOf(part.node)), key, code);
    position = endOf(part.node);
  }
  return [...pieces, literal.source.slice(position, endOf(literal.node))];
}

/** An object literal as a pattern that is partial at its top level only. */
export function fieldPatterns(literal: Value, write: (field: Value) => Code): Code {
  const fields = literal.fields ?? leave("the expected fields are not a plain object literal");
  if (fields.length === 0) leave("an empty {} checks nothing");
  const values = fields.map(([, value]) => value);
  return rewrite(literal, values, write);
}
