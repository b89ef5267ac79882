import type { Node } from "@babel/types";
import { bare, nodesOf, parentOf } from "../syntax/tree.js";

/** The `a.b` of `a.b?.c.should`, whose absence skips the assertion. */
function lastOptionalIn(node: Node): Node | undefined {
  if (node.type === "OptionalCallExpression" && !node.optional) return lastOptionalIn(node.callee);
  if (node.type !== "OptionalMemberExpression") return undefined;
  return node.optional ? node.object : lastOptionalIn(bare(node.object));
}

/** That part, if an `if` can stand before the assertion and read it once more without harm. */
export function conditionOf(getter: Node, assertion: Node): Node | undefined {
  const statement = parentOf(assertion);
  const isInBlock =
    statement.type === "ExpressionStatement" &&
    !assertion.extra?.parenthesized &&
    /^(?:Program|BlockStatement)$/.test(parentOf(statement).type);
  const condition = lastOptionalIn(getter);
  const isPath = (node: Node): boolean =>
    /^(?:Identifier|ThisExpression|\w*MemberExpression|(?:String|Numeric)Literal|TS\w+)$/.test(
      node.type,
    );
  return isInBlock && condition && nodesOf(condition).every(isPath) ? condition : undefined;
}
