import type { Node } from "@babel/types";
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

/** Without semicolons, the one that guards the next line is parsed as the end of this one. */
export function ownEndOf(node: Pick<Node, "start" | "end">, text: string): number {
  const guard = /\s*[\r\n]\s*;$/.exec(text.slice(startOf(node), endOf(node)));
  return endOf(node) - (guard?.[0].length ?? 0);
}

/** Whether the next statement would be read as more of a line that has no semicolon. */
export function needsSemicolon({ program, text }: Source, position: number): boolean {
  const next = program.body.find((statement) => endOf(statement) > position);
  return (
    next !== undefined && startOf(next) >= position && /[([`/+<-]/.test(text.charAt(startOf(next)))
  );
}
