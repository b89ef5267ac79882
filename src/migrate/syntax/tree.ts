import type { Function as FunctionNode, Node } from "@babel/types";

const parents = new WeakMap<Node, Node>();

export const startOf = (node: Pick<Node, "start">): number => node.start as number;
export const endOf = (node: Pick<Node, "end">): number => node.end as number;
export const parentOf = (node: Node): Node => parents.get(node) as Node;

export const contains = (outer: Node, inner: Node): boolean =>
  startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer);

export const isFunction = (node: Node): node is FunctionNode =>
  /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression|(?:Object|Class\w*)Method)$/.test(
    node.type,
  );

/** A node and all that are below it, each before its children. */
export function nodesOf(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const child of Object.values(node).flat() as (Node | null | undefined)[]) {
      if (typeof child?.type !== "string") continue;
      parents.set(child, node);
      nodes.push(child);
    }
  }
  return nodes;
}

/** The nodes around this one, from the inside out. */
export function ancestorsOf(node: Node): Node[] {
  const found: Node[] = [];
  for (let next = parents.get(node); next; next = parents.get(next)) found.push(next);
  return found;
}

/** The expression inside type assertions, which do nothing at run time. */
export function bare(node: Node): Node {
  const isWrapper = /^(?:TS(?:As|Satisfies|NonNull)Expression|TSTypeAssertion)$/.test(node.type);
  return isWrapper ? bare((node as { expression: Node }).expression) : node;
}

/** The name in `a.name`, `a["name"]` or `{ name: … }`. */
export function keyOf(node: Node): string | undefined {
  if (!("computed" in node)) return undefined;
  const key = "property" in node ? node.property : node.key;
  if (key.type === "StringLiteral" || key.type === "NumericLiteral") return String(key.value);
  return key.type === "Identifier" && !node.computed ? key.name : undefined;
}

/** The last name of `a` or `b.a`. */
export const nameOf = (node: Node): string | undefined =>
  node.type === "Identifier" ? node.name : keyOf(node);

/** The `a` of `a.b(c).d`. */
export function rootOf(node: Node): Node {
  if ("callee" in node) return rootOf(node.callee);
  if (node.type === "TaggedTemplateExpression") return rootOf(node.tag);
  return "object" in node ? rootOf(bare(node.object)) : node;
}
