import type { ArrowFunctionExpression, Node } from "@babel/types";
import { ancestorsOf, isFunction, nameOf, parentOf } from "../syntax/tree.js";

/** What becomes of an assertion's value. */
export type Position =
  | { readonly use: "dropped" | "stored"; readonly isAwaited: boolean }
  | { readonly use: "returned"; readonly isAwaited: boolean; readonly from: Node | undefined }
  | { readonly use: "body"; readonly isAwaited: boolean; readonly from: ArrowFunctionExpression };

function isDropped(node: Node): boolean {
  const parent = parentOf(node);
  if (parent.type === "LogicalExpression") return parent.right === node && isDropped(parent);
  if (parent.type === "ConditionalExpression") return parent.test !== node && isDropped(parent);
  if (parent.type === "UnaryExpression") return parent.operator === "void";
  if (parent.type === "SequenceExpression") return isDropped(parent);
  return parent.type === "ExpressionStatement";
}

export function positionOf(assertion: Node): Position {
  const isAwaited = parentOf(assertion).type === "AwaitExpression";
  const node = isAwaited ? parentOf(assertion) : assertion;
  const parent = parentOf(node);
  if (parent.type === "ArrowFunctionExpression") return { use: "body", isAwaited, from: parent };
  if (parent.type !== "ReturnStatement") {
    return { use: isDropped(node) ? "dropped" : "stored", isAwaited };
  }
  return { use: "returned", isAwaited, from: ancestorsOf(node).find(isFunction) };
}

/** The callee to which a function is handed. */
export function takerOf(callback: Node | undefined): Node | undefined {
  const call = callback && parentOf(callback);
  return call?.type === "CallExpression" && call.callee !== callback ? call.callee : undefined;
}

const MODIFIER = /^(?:only|skip|each|for|concurrent|sequential|serial|failing|fails|skipIf|runIf)$/;

/** The `test` of `t.test`, and of `test.only.each(rows)`. */
function verbOf(callee: Node | undefined): string {
  if (callee?.type === "CallExpression") return verbOf(callee.callee);
  if (callee?.type === "TaggedTemplateExpression") return verbOf(callee.tag);
  const name = (callee && nameOf(callee)) ?? "";
  return callee?.type === "MemberExpression" && MODIFIER.test(name) ? verbOf(callee.object) : name;
}

export const isTest = (callback: Node | undefined): boolean =>
  /^(?:[fx]?it|x?test|specify)$/.test(verbOf(takerOf(callback)));

export const isHook = (callback: Node | undefined): boolean =>
  /^(?:before|after)(?:Each|All)?$/.test(verbOf(takerOf(callback)));

/** Whether what the function returns is at most waited for. */
export function isResultIgnored(callback: Node): boolean {
  const verb = verbOf(takerOf(callback));
  if (verb === "map") return isDropped(parentOf(callback));
  const isCallback =
    /^(?:forEach|then|catch|finally|on|once|nextTick|waitFor|setTimeout|setImmediate)$/.test(verb);
  return isCallback || isTest(callback) || isHook(callback);
}
