import type { Node } from "@babel/types";
import type { Scopes } from "./scopes.js";
import { bare, isFunction, keyOf, nameOf } from "./tree.js";

/** What the syntax alone says that a value is. A "number" may be `NaN`. */
export type Kind =
  | ("string" | "number" | "bigint" | "boolean" | "null" | "undefined")
  | ("regexp" | "array" | "record" | "function" | "set" | "map" | "instance" | "unknown");

const BY_TYPE: Partial<Record<Node["type"], Kind>> = {
  StringLiteral: "string",
  TemplateLiteral: "string",
  NumericLiteral: "number",
  BigIntLiteral: "bigint",
  BooleanLiteral: "boolean",
  NullLiteral: "null",
  RegExpLiteral: "regexp",
  ArrayExpression: "array",
  ObjectExpression: "record",
  ClassDeclaration: "function",
  ClassExpression: "function",
};

const BY_NAME: [RegExp, Kind][] = [
  [/^undefined$/, "undefined"],
  [/^(?:NaN|Infinity|Date\.now\(\))$/, "number"],
  [/^(?:String|JSON\.stringify)\(\)$/, "string"],
  [/^\[\]\.join\(\)$/, "string"],
  [/^(?:Object\.(?:keys|values|entries)|Array\.from)\(\)$/, "array"],
  [/^(?:new )?RegExp\(\)$/, "regexp"],
  [/^new Set\(\)$/, "set"],
  [/^new Map\(\)$/, "map"],
  [/^new /, "instance"],
];

/** The expression behind a constant's name, or the node itself. */
export function resolve(expression: Node, scopes: Scopes, depth = 0): Node {
  const node = bare(expression);
  const definition = node.type === "Identifier" && depth < 9 && scopes.definitionOf(node);
  return definition ? resolve(definition, scopes, depth + 1) : node;
}

export function kindOf(expression: Node, scopes: Scopes, depth = 0): Kind {
  const node = resolve(expression, scopes);
  const inner = (part: Node): Kind => (depth < 50 ? kindOf(part, scopes, depth + 1) : "unknown");
  if (isFunction(node)) return "function";
  if (node.type === "UnaryExpression") {
    if (node.operator === "-") return inner(node.argument) === "number" ? "number" : "unknown";
    const kinds: Record<string, Kind> = { "!": "boolean", typeof: "string", void: "undefined" };
    return kinds[node.operator] ?? "unknown";
  }
  if (node.type === "BinaryExpression") {
    if (/^(?:[=!]==?|[<>]=?|in|instanceof)$/.test(node.operator)) return "boolean";
    const sides = [inner(node.right), inner(node.left)];
    if (node.operator === "+" && sides.includes("string")) return "string";
    return sides.every((side) => side === "number") ? "number" : "unknown";
  }
  const sketch = sketchOf(node, scopes);
  return BY_TYPE[node.type] ?? BY_NAME.find(([name]) => name.test(sketch))?.[1] ?? "unknown";
}

/** Such as `new Set()` or `[].join()`: the names of globals and of properties, and no others. */
function sketchOf(node: Node, scopes: Scopes): string {
  if (node.type === "ArrayExpression") return "[]";
  if (node.type === "NewExpression") return `new ${sketchOf(node.callee, scopes)}()`;
  if (node.type === "CallExpression") return `${sketchOf(node.callee, scopes)}()`;
  if (node.type === "MemberExpression") return `${sketchOf(node.object, scopes)}.${keyOf(node)}`;
  return node.type === "Identifier" && !scopes.bindingOf(node) ? `${nameOf(node)}` : "?";
}
