import type { Node } from "@babel/types";
import { ancestorsOf, bare, endOf, isFunction, rootOf, startOf } from "../syntax/tree.js";
import type { Site } from "./site.js";

/** The expressions whose types a condition can narrow. */
function narrowedBy(condition: Node): Node[] {
  const node = bare(condition);
  if (node.type === "UnaryExpression") return narrowedBy(node.argument);
  if (node.type === "LogicalExpression") return [node.left, node.right].flatMap(narrowedBy);
  if (node.type === "CallExpression") return node.arguments;
  if (node.type !== "BinaryExpression") return [node];
  if (node.operator === "in") return [node.right];
  return /^(?:[=!]=|instanceof)/.test(node.operator) ? narrowedBy(node.left) : [];
}

/** Whether later lines may need the type that `assert(condition)` gives to a variable. */
export function narrowsLaterCode({ node, library, subject, words }: Site): boolean {
  const { source } = subject;
  if (!source.isTypeScript || !library.startsWith("assert") || words[0]?.name !== "ok") {
    return false;
  }
  const end = endOf(ancestorsOf(node).find(isFunction) ?? source.program);
  const later = source.scopes.variables.filter(
    (id) => startOf(id) > endOf(node) && endOf(id) < end,
  );
  return narrowedBy(subject.node)
    .map(rootOf)
    .some((root) => root.type === "Identifier" && later.some(({ name }) => name === root.name));
}
