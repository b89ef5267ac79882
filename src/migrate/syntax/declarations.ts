import type { Identifier, Node } from "@babel/types";
import { ancestorsOf, isFunction, parentOf } from "./tree.js";

/** The names that a pattern such as `{ a, b: [c] }` binds or assigns. */
export function namesIn(pattern: Node | null | undefined): Identifier[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "ObjectPattern":
      return pattern.properties.flatMap(namesIn);
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "ObjectProperty":
      return namesIn(pattern.value);
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    case "TSParameterProperty":
      return namesIn(pattern.parameter);
    default:
      return [];
  }
}

const BLOCK = /^(?:Program|(?:Block|Switch|For\w*)Statement|StaticBlock|TSModuleBlock)$/;

function scopeAround(node: Node, isHoisted = false): Node {
  return ancestorsOf(node).find((outer) =>
    isHoisted ? isFunction(outer) || outer.type === "Program" : BLOCK.test(outer.type),
  ) as Node;
}

/** The names that a node declares, each with the node within which it can be seen. */
export function declaredBy(node: Node): [name: Identifier, scope: Node][] {
  const within = (scope: Node, ...patterns: (Node | null | undefined)[]): [Identifier, Node][] =>
    patterns.flatMap(namesIn).map((name) => [name, scope]);
  const parameters = isFunction(node) ? within(node, ...node.params) : [];
  if (node.type === "VariableDeclarator") {
    const declaration = parentOf(node);
    return within(scopeAround(node, "kind" in declaration && declaration.kind === "var"), node.id);
  }
  if (node.type === "CatchClause") return within(node, node.param);
  if (/^Import\w*Specifier$/.test(node.type) && "local" in node) {
    return within(scopeAround(node), node.local);
  }
  if (!("id" in node)) return parameters;
  const scope = node.type.endsWith("Expression") ? node : scopeAround(node);
  return [...parameters, ...within(scope, node.id)];
}

/** The names to which a node gives a new value. */
export function assignedBy(node: Node): Identifier[] {
  if (node.type === "UpdateExpression") return namesIn(node.argument);
  const assigns = /^(?:AssignmentExpression|For(?:In|Of)Statement)$/.test(node.type);
  return assigns && "left" in node ? namesIn(node.left) : [];
}
