import jsTokens from "js-tokens";
import { sourceOf, type AnyFunction } from "../runtime/values.js";

const counts = new WeakMap<AnyFunction, number>();

/** The most arguments that a function can read. Its `length` leaves out those with a default. */
export function mostArguments(fn: AnyFunction): number {
  let most = counts.get(fn);
  if (most === undefined) counts.set(fn, (most = countIn(sourceOf(fn), fn.length)));
  return most;
}

function countIn(source: string, length: number): number {
  // A bound function or a proxy shows no parameters, and `arguments` needs none.
  if (/\[native code\]|\barguments\b(?!\.length)/.test(source)) return Infinity;
  let [depth, parameters, startsParameter] = [0, 0, true];
  for (const { type, value } of jsTokens(source)) {
    if (/Comment|WhiteSpace|LineTerminator/.test(type)) continue;
    if (depth === 0 && value === "=>") return 1;
    if (depth === 1 && value === ")") return Math.max(parameters, length);
    if (depth === 1 && startsParameter && value === "...") return Infinity;
    if (depth === 1 && startsParameter) parameters++;
    if (depth === 1) startsParameter = value === ",";
    if (type === "TemplateHead" || (type === "Punctuator" && "([{".includes(value))) depth++;
    if (type === "TemplateTail" || (type === "Punctuator" && ")]}".includes(value))) depth--;
    if (depth === 1 && parameters === 0 && value !== "(") return Infinity;
  }
  return Infinity;
}
