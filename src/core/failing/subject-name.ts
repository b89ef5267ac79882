import { print } from "../../report/printing/print.js";
import { clip } from "../../report/printing/words.js";
import { TRAIL, type Call, type Derivation, type Trail } from "./call.js";
import type { CallSource } from "./call-source.js";

const MAX_SOURCE_WIDTH = 80;

/** The description, else the source text, else the value; then the steps that followed. */
export function nameSubject(value: unknown, call: Call, source: CallSource["subject"]): string {
  if (call.subject !== undefined) return call.subject;
  const { root, description, derivations }: Trail = call.wrapper?.[TRAIL] ?? {
    root: value,
    description: undefined,
    derivations: [],
  };
  if (description !== undefined) return derive(description, derivations, false);
  if (!source?.text) return derive(print(root, MAX_SOURCE_WIDTH / 2), derivations, false);
  return derive(clip(source.text, MAX_SOURCE_WIDTH), source.isRoot ? derivations : [], true);
}

function derive(start: string, derivations: readonly Derivation[], isCode: boolean): string {
  let needsBrackets = isCode && hasLooseSpace(start);
  return derivations.reduce((name, { rename, appends }) => {
    const renamed = rename(appends && needsBrackets ? `(${name})` : name);
    needsBrackets = !appends;
    return renamed;
  }, start);
}

/** Whether code such as `a ?? b` needs brackets before a member access. */
function hasLooseSpace(code: string): boolean {
  let depth = 0;
  for (const character of code.replace(/^new /, "")) {
    if ("([{".includes(character)) depth++;
    else if (")]}".includes(character)) depth--;
    else if (character === " " && depth === 0) return true;
  }
  return false;
}
