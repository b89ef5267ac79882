import jsTokens from "js-tokens";
import { sourceOf, type AnyFunction } from "../runtime/values.js";

interface Token {
  readonly type: string;
  readonly value: string;
}

const counts = new WeakMap<AnyFunction, number>();

/** The most arguments that a function can read. Its `length` leaves out those with a default. */
export function mostArguments(fn: AnyFunction): number {
  let most = counts.get(fn);
  if (most === undefined) counts.set(fn, (most = Math.max(fn.length, countIn(sourceOf(fn)))));
  return most;
}

/** For a function that passes its arguments on, so that its source does not tell. */
export function declareMostArguments(fn: AnyFunction, most: number): void {
  counts.set(fn, most);
}

function countIn(source: string): number {
  // A bound function or a proxy shows no parameters.
  if (/\{\s*\[native code\]\s*\}\s*$/.test(source)) return Infinity;
  // The commonest case is kept from loading the tokenizer.
  if (/^[\w$ ]*\(\)/.test(source) && !source.includes("arguments")) return 0;
  const tokens = codeOf(source);
  return tokens.some(readsArguments) ? Infinity : countParameters(tokens);
}

function codeOf(source: string): Token[] {
  return [...jsTokens(source)].filter(({ type }) => !/Comment|Space|LineTerminator/.test(type));
}

/** `arguments` needs no parameters. Its `length` only tells which of them were given. */
function readsArguments({ value }: Token, at: number, tokens: readonly Token[]): boolean {
  if (value !== "arguments") return false;
  const [before, after, next] = [at - 1, at + 1, at + 2].map((near) => tokens[near]?.value);
  const isKey = before === "." || before === "?." || (after === ":" && before !== "?");
  return !isKey && !(after === "." && next === "length");
}

function countParameters(tokens: readonly Token[]): number {
  let [depth, parameters, isInList, startsParameter] = [0, 0, false, true];
  for (const { type, value } of tokens) {
    if (depth === 0 && value === "=>") return 1;
    // What stands in brackets before the list is a method's computed name.
    if (depth === 0) isInList = value === "(";
    if (depth === 1 && isInList) {
      if (value === ")") return parameters;
      if (startsParameter && value === "...") return Infinity;
      if (startsParameter) parameters++;
      startsParameter = value === ",";
    }
    if (type === "TemplateHead" || (type === "Punctuator" && "([{".includes(value))) depth++;
    if (type === "TemplateTail" || (type === "Punctuator" && ")]}".includes(value))) depth--;
  }
  return Infinity;
}
