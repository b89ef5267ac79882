import type { Node } from "@babel/types";
import type { Source } from "../syntax/source.js";
import { endOf, isFunction, nameOf, nodesOf, rootOf, startOf } from "../syntax/tree.js";
import { ownEndOf } from "./style.js";

/** Comments that tools read only at the top of a file. */
const PRAGMA =
  /@(?:jest|vitest|flow|ts-(?:no)?check|jsx)|^\/ <|^\s*(?:global|eslint(?:-env|-disable)?)\s/;

function isImport(statement: Node): boolean {
  if (/^(?:Import|TSImportEquals)Declaration$/.test(statement.type)) return true;
  if (nodesOf(statement).some(isFunction)) return false;
  const values =
    statement.type === "VariableDeclaration"
      ? statement.declarations.map(({ init }) => init)
      : [statement.type === "ExpressionStatement" ? statement.expression : undefined];
  return values.some((value) => value && nameOf(rootOf(value)) === "require");
}

/** After the leading imports, or else after the comments that belong to the whole file. */
export function headerPlaceOf({ program, text, comments }: Source): number | undefined {
  const { body, directives, interpreter } = program;
  const first = body.findIndex((statement) => !isImport(statement));
  const start = startOf(body.at(first) as Node);
  const notes = comments.filter(
    (comment) =>
      endOf(comment) <= start &&
      (/^[ \t]*(?:\r\n?|\n)[ \t]*[\r\n]/.test(text.slice(endOf(comment))) ||
        PRAGMA.test(comment.value)),
  );
  const last = body[first - 1] ?? directives.at(-1) ?? notes.at(-1) ?? interpreter;
  if (!last) return undefined;
  const end = ownEndOf(last, text);
  return end + (/^[ \t]*(?:\/\/.*|$)/my.exec(text.slice(end))?.[0].length ?? 0);
}
