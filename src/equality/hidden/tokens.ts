import jsTokens from "js-tokens";
import { sourceOf } from "../../runtime/values.js";

/** Code as its words and signs. A string keeps its quotes, so "#fff" is never taken for a field. */
export type Tokens = readonly string[];

const PAIRS: Readonly<Record<string, number>> = {
  "(": 1,
  "[": 1,
  "{": 1,
  ")": -1,
  "]": -1,
  "}": -1,
};

export function tokensOf(fn: unknown): Tokens {
  return [...jsTokens(sourceOf(fn))]
    .filter(({ type }) => !/Comment|WhiteSpace|LineTerminator/.test(type))
    .map(({ value }) => value);
}

export function isName(token: string | undefined): token is string {
  return token !== undefined && /^#?(?!\d)[\w$\u0080-\uffff]+$/.test(token);
}

/** The bracket that ends the group around or at a token, going forwards (1) or backwards (-1). */
export function groupEnd(tokens: Tokens, from: number, direction: 1 | -1): number {
  let depth = 0;
  for (let at = from + direction; at >= 0 && at < tokens.length; at += direction) {
    const token = tokens[at] as string;
    if (token.length === 1 && (depth += direction * (PAIRS[token] ?? 0)) < 0) return at;
  }
  return direction === 1 ? tokens.length : -1;
}
