import type { Source } from "../syntax/source.js";
import { endOf, parentOf, startOf } from "../syntax/tree.js";

/** The habits of a file, for what is added to it. */
export interface Style {
  readonly quote: string;
  readonly semicolon: string;
  readonly lineEnd: string;
}

const isMost = (votes: boolean[]): boolean => votes.filter(Boolean).length * 2 > votes.length;

export function styleOf({ nodes, text }: Source): Style {
  const strings = nodes.filter(
    (node) => node.type === "StringLiteral" && parentOf(node).type !== "JSXAttribute",
  );
  const statements = nodes.filter(({ type }) =>
    /^(?:ExpressionStatement|ImportDeclaration)$/.test(type),
  );
  return {
    quote: isMost(strings.map((node) => text[startOf(node)] === "'")) ? "'" : '"',
    semicolon: isMost(statements.map((node) => text[endOf(node) - 1] !== ";")) ? "" : ";",
    lineEnd: /\r\n?|\n/.exec(text)?.[0] ?? "\n",
  };
}

export function lineStartOf(text: string, position: number): number {
  let start = position;
  while (start > 0 && !"\r\n".includes(text.charAt(start - 1))) start--;
  return start;
}

/** What stands on the line before a position. */
export const lineBefore = (text: string, position: number): string =>
  text.slice(lineStartOf(text, position), position);
