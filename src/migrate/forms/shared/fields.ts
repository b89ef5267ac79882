import { endOf, parentOf, startOf } from "../../syntax/tree.js";
import type { Value } from "../../syntax/value.js";
import { allOf, check, leave, list, quoted, type Check, type Code } from "../code.js";
import { isAsymmetric, isImportedConstant, isText } from "./hints.js";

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

export function mayMatchUndefined(value: Value): boolean {
  if (isAsymmetric(value)) return /\bnot\.|\.to[A-Z]/.test(value.source.textOf(value.node));
  return value.is("undefined", "unknown") && !isText(value) && !isImportedConstant(value);
}

/** Under the project option `ignoreUndefined`, a pattern would take a missing field for `undefined`. */
export function presenceOf(literal: Value, isDeep: boolean, above: string[] = []): Check[] {
  const parts = literal.fields ?? literal.elements?.map((one, at) => [`${at}`, one] as const) ?? [];
  return parts.flatMap(([key, value]) => {
    const path = [...above, key];
    if (!mayMatchUndefined(value)) return isDeep ? presenceOf(value, true, path) : [];
    const isPlain = path.every((step) => /^\w+$/.test(step));
    return check("haveProperty", isPlain ? quoted(path.join(".")) : list(path.map(quoted)));
  });
}

/** Checks the fields of an object literal, which is partial at its top level only. */
export function haveFields(literal: Value, write: (field: Value) => Code): Check[] {
  const fields = literal.fields ?? leave("the expected fields are not a plain object literal");
  if (fields.length === 0) leave("an empty {} checks nothing");
  const values = fields.map(([, value]) => value);
  return [check("matchFields", rewrite(literal, values, write)), ...presenceOf(literal, false)];
}

/** As what `shouldThrow` takes, where a bare record stands for `matchFields`. */
export function asExpectedError(checks: Check[]): Code {
  const [first] = checks as [Check];
  return checks.length === 1 && first.matcher === "matchFields" ? first.args : allOf(checks);
}
