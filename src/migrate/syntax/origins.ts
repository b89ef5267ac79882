import type { Identifier, Node } from "@babel/types";
import type { Scopes } from "./scopes.js";
import { bare, keyOf, nameOf, parentOf } from "./tree.js";

/**
 * Where an expression comes from, as a module and a path: `chai#expect`, `chai#should()`, or
 * `#expect` for a global. A default export counts as its module.
 */
export function originOf(expression: Node, scopes: Scopes, depth = 0): string | undefined {
  const node = bare(expression);
  const from = (inner: Node): string | undefined =>
    depth < 20 ? originOf(inner, scopes, depth + 1) : undefined;
  if (node.type === "AwaitExpression") return from(node.argument);
  if (node.type === "MemberExpression") return member(from(node.object), keyOf(node));
  if (node.type === "Identifier") {
    const binding = scopes.bindingOf(node);
    if (!binding) return `#${node.name}`;
    return binding.changes ? undefined : declaredOrigin(binding.id, from);
  }
  if (node.type !== "CallExpression") return undefined;
  const [first] = node.arguments;
  if (node.callee.type === "Import" || nameOf(node.callee) === "require") {
    return first?.type === "StringLiteral" ? moduleOrigin(first.value) : undefined;
  }
  const callee = from(node.callee);
  if (callee === "chai#use") return "chai#";
  return callee && `${callee}()`;
}

export const moduleOrigin = (name: string): string =>
  `${name.replace(/^node:/, "").replace(/^((?:chai|should)\/.*)\.js$/, "$1")}#`;

function member(owner: string | undefined, key: string | undefined): string | undefined {
  if (owner === undefined || key === undefined) return undefined;
  if (owner === "#chai") return `chai#${key}`;
  if (!owner.endsWith("#")) return `${owner}.${key}`;
  return key === "default" ? owner : owner + key;
}

function declaredOrigin(
  id: Identifier | Node,
  from: (node: Node) => string | undefined,
): string | undefined {
  const parent = parentOf(id);
  const outer = parentOf(parent);
  if (outer?.type === "ImportDeclaration") {
    const whole = moduleOrigin(outer.source.value);
    return parent.type === "ImportSpecifier" ? member(whole, nameOf(parent.imported)) : whole;
  }
  if (parent.type === "TSImportEqualsDeclaration" && "expression" in parent.moduleReference) {
    return moduleOrigin(parent.moduleReference.expression.value);
  }
  if (parent.type === "ObjectProperty") return member(declaredOrigin(outer, from), keyOf(parent));
  return parent.type === "VariableDeclarator" && parent.init ? from(parent.init) : undefined;
}
