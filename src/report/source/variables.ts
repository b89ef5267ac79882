import type { Expressions } from "./expression.js";
import { findOuter, itemsBetween, type Span } from "./lists.js";

const LITERAL = /^(?:["'\d]|\.\d|\/.|`[^]*`$|(?:true|false|null|undefined|NaN|Infinity)$)/;

/**
 * The parts of an expression whose values cannot be read off its source: none, for a literal.
 * @param isMatcher - Whether a call here makes a matcher, which says no more than its arguments.
 */
export function variablesIn(code: Expressions, span: Span, isMatcher: boolean): string[] {
  const [start] = span;
  const cast = findOuter(code, [start + 1, span[1]], "as", "satisfies");
  const end = cast < 0 ? span[1] : cast - 1;
  if (isLiteral(code, start, end) || isFunction(code, start, end)) return [];
  const open = code.opening(end);
  const inItems = (mayBeMatchers: boolean, valueOf = (item: Span): Span => item): string[] =>
    itemsBetween(code, open, end).flatMap((item) =>
      variablesIn(code, valueOf(item), mayBeMatchers),
    );
  if (open === start && code.valueAt(open) === "(") return inItems(isMatcher);
  if (open === start && code.valueAt(open) === "[") return inItems(true);
  if (open === start && code.valueAt(open) === "{") {
    return inItems(true, (field) => valueOfField(code, field));
  }
  const isConstructed = code.valueAt(start) === "new" && findOuter(code, span, "(") === open;
  if (code.valueAt(open) === "(" && (isMatcher || isConstructed)) return inItems(true);
  return [code.text(start, end)];
}

function isLiteral(code: Expressions, start: number, end: number): boolean {
  const isSigned = /^[-+]$/.test(code.valueAt(start));
  return start + (isSigned ? 1 : 0) === end && LITERAL.test(code.valueAt(end));
}

function isFunction(code: Expressions, start: number, end: number): boolean {
  const first = code.valueAt(start) === "async" ? start + 1 : start;
  const arrow = findOuter(code, [first, end], "=>");
  if (arrow >= 0) return arrow === first + 1 || /^[(<]$/.test(code.valueAt(first));
  // This is also the shape of a method in a record.
  return code.valueAt(end) === "}" && /^(?:function|class|\()$/.test(code.valueAt(first));
}

/** What follows the key. A shorthand and a spread have none. */
function valueOfField(code: Expressions, field: Span): Span {
  const [start, end] = field;
  const next = code.valueAt(start) === "..." ? -1 : findOuter(code, field, ":", "(");
  if (next < 0) return field;
  return [code.valueAt(next) === ":" ? next + 1 : next, end];
}
