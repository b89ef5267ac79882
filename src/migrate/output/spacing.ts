import type { CallExpression, Node } from "@babel/types";
import type { Word } from "../sites/site.js";
import type { Source } from "../syntax/source.js";
import { endOf, startOf } from "../syntax/tree.js";

const BLANK = String.raw`(?:\s|//[^\r\n]*[\r\n]|/\*(?:(?!\*/)[^])*\*/)*`;
const OPENING = new RegExp(String.raw`^\s*\((${BLANK})$`);
const CLOSING = new RegExp(String.raw`^(${BLANK}(?:,${BLANK})?)\)$`);
const LINK = new RegExp(String.raw`^\)*(${BLANK})\.\s*$`);

/** The text in brackets, with the line breaks and comments that a call had inside its own. */
export function bracketed(text: string, call: CallExpression | undefined, source: Source): string {
  const [first, last] = [call?.arguments[0], call?.arguments.at(-1) as Node];
  if (!call || !first || text === "") return `(${text})`;
  const before = OPENING.exec(source.text.slice(endOf(call.callee), startOf(first)))?.[1];
  const after = CLOSING.exec(source.text.slice(endOf(last), endOf(call)))?.[1];
  return before === undefined || after === undefined ? `(${text})` : `(${before}${text}${after})`;
}

/** The first line break or comment before any of these words. */
export const breakBefore = (words: readonly Word[]): string =>
  words.map(({ gap }) => LINK.exec(gap)?.[1]).find(Boolean) ?? "";

/** The comments of a node that its new text has no place for. */
export function lostComments(node: Node, text: string, source: Source): string[] {
  let rest = text;
  return source.commentsIn(startOf(node), endOf(node)).flatMap((comment) => {
    const written = source.text.slice(startOf(comment), endOf(comment));
    if (!rest.includes(written)) return written;
    rest = rest.replace(written, "");
    return [];
  });
}
