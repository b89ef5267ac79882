import type { ImportDeclaration, Node } from "@babel/types";
import type { Source } from "../syntax/source.js";
import { endOf, parentOf, startOf } from "../syntax/tree.js";
import { lineBefore, needsSemicolon, ownEndOf } from "./style.js";

/** Removes a range, but not the comments in it. */
function cut(source: Source, start: number, end: number): void {
  const lineEnd = /\r\n?|\n/.exec(source.text)?.[0] ?? "";
  const comments = source.commentsIn(start, end).map((comment) => {
    const text = source.text.slice(startOf(comment), endOf(comment));
    return text + (comment.type === "CommentLine" ? lineEnd : " ");
  });
  source.replace(start, end, comments.join(""));
}

/** Takes the line with it if nothing else is on it, and does not leave two blank lines. */
function removeStatement(node: Node, source: Source): void {
  const { text } = source;
  const end = ownEndOf(node, text);
  const isUnended = !/(?:^|;)\s*$/.test(text.slice(0, startOf(node)));
  if (isUnended && needsSemicolon(source, end)) return source.replace(startOf(node), end, ";");
  const indent = lineBefore(text, startOf(node));
  const start = startOf(node) - indent.length;
  const followsBlank = /(?:^|\n[ \t]*\r?\n)$/.test(text.slice(Math.max(0, start - 80), start));
  const rest = (followsBlank ? /^(?:[ \t]*\r?\n){1,2}/ : /^[ \t]*(?:\r\n?|\n)/).exec(
    text.slice(end),
  );
  if (indent.trim() === "" && rest) cut(source, start, end + rest[0].length);
  else cut(source, startOf(node), end + (text[end] === " " ? 1 : 0));
}

function removeSpecifier(node: Node, { specifiers }: ImportDeclaration, source: Source): void {
  const alike = specifiers.filter(({ type }) => type === node.type);
  if (alike.length > 1) return removeFrom(alike, node, source);
  const [first] = specifiers as Node[] as [Node];
  if (node === first) {
    return cut(source, startOf(node), endOf(node) + source.text.slice(endOf(node)).search(/[{*]/));
  }
  const isBraced = node.type === "ImportSpecifier";
  cut(source, endOf(first), isBraced ? source.text.indexOf("}", endOf(node)) + 1 : endOf(node));
}

function removeFrom(list: readonly Node[], node: Node, source: Source): void {
  const [previous, next] = [-1, 1].map((step) => list[list.indexOf(node) + step]);
  if (next) cut(source, startOf(node), startOf(next));
  else cut(source, endOf(previous as Node), endOf(node));
}

/** Removes a declared name or a statement, and whatever holds nothing else. */
export function remove(node: Node, source: Source): void {
  const parent = parentOf(node);
  if (/^(?:Program|BlockStatement)$/.test(parent.type)) return removeStatement(node, source);
  if (parent.type === "ImportDeclaration" && parent.specifiers.length > 1) {
    return removeSpecifier(node, parent, source);
  }
  const list =
    "declarations" in parent
      ? parent.declarations
      : "properties" in parent
        ? parent.properties
        : [];
  if (list.length > 1) removeFrom(list, node, source);
  else remove(parent, source);
}
