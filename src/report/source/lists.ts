import type { Expressions } from "./expression.js";

/** The indices of an expression's first and last token. */
export type Span = readonly [start: number, end: number];

/** What the commas separate between two brackets. */
export function itemsBetween(code: Expressions, open: number, close: number): Span[] {
  const items: Span[] = [];
  let end = close - 1;
  for (let at = end; at > open; at = code.opening(at) - 1) {
    at = code.beforeTypeArguments(at);
    if (code.valueAt(at) !== ",") continue;
    items.push([at + 1, end]);
    end = at - 1;
  }
  items.push([open + 1, end]);
  return items.filter(([first, last]) => first <= last).reverse();
}

/** The arguments after the name at `callee`, if it is called there. */
export function argumentsOf(code: Expressions, callee: number): Span[] | undefined {
  // Type arguments come first, and may hold brackets of their own.
  for (let at = callee + 1; code.valueAt(at) !== ""; at = code.closing(at) + 1) {
    if (code.valueAt(at) === "(" && code.beforeTypeArguments(at - 1) === callee) {
      return itemsBetween(code, at, code.closing(at));
    }
    if (code.valueAt(callee + 1) !== "<") break;
  }
  return undefined;
}

/** The first token with one of these values that stands in no bracket of the span. */
export function findOuter(code: Expressions, [start, end]: Span, ...values: string[]): number {
  for (let at = start; at <= end; at = code.closing(at) + 1) {
    if (values.includes(code.valueAt(at)) && !code.isDot(at - 1)) return at;
  }
  return -1;
}
