import type { ArrowFunctionExpression, Node } from "@babel/types";
import { ancestorsOf, isFunction, nameOf, parentOf, rootOf } from "../syntax/tree.js";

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

function isTakenBy(callback: Node | undefined, names: RegExp): boolean {
  const taker = takerOf(callback);
  return (
    taker !== undefined && [taker, rootOf(taker)].some((node) => names.test(`${nameOf(node)}`))
  );
}

export const isTest = (callback: Node | undefined): boolean =>
  isTakenBy(callback, /^(?:[fx]?it|x?test|specify)$/);

export const isHook = (callback: Node | undefined): boolean =>
  isTakenBy(callback, /^(?:before|after)(?:Each|All)?$/);

/** Whether what the function returns is at most waited for. */
export const isResultIgnored = (callback: Node): boolean =>
  isTest(callback) ||
  isHook(callback) ||
  isTakenBy(callback, /^(?:forEach|then|catch|finally|on|once|nextTick|set(?:Timeout|Immediate))$/);
