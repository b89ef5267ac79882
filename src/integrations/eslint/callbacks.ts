import {
  calleeName,
  callOf,
  isDropped,
  isFunction,
  memberName,
  outermost,
  parentOf,
  unwrap,
  wrapped,
  type Call,
  type FunctionNode,
  type Node,
} from "./syntax.js";

const TEST = /^(?:[fx]?it|x?test|specify)$/;
const HOOK = /^(?:before|after)(?:Each|All)?$/;
const MODIFIER =
  /^(?:always|concurrent|each|failing|fails|for|if|only|runIf|sequential|serial|skip|skipIf)$/;

export function functionAround(node: Node): FunctionNode | undefined {
  const parent = parentOf(node) as Node | null;
  if (!parent) return undefined;
  return isFunction(parent) ? parent : functionAround(parent);
}

/** The function that has this node as its result, by `return` or as an arrow's body. */
export function returnerOf(node: Node): FunctionNode | undefined {
  const parent = parentOf(outermost(node));
  if (parent.type === "ArrowFunctionExpression") return parent;
  return parent.type === "ReturnStatement" ? functionAround(parent) : undefined;
}

/** The call that is given this function as an argument. */
export function takerOf(callback: FunctionNode | undefined): Call | undefined {
  const call = callback && parentOf(wrapped(callback));
  return call?.type === "CallExpression" && !callOf(callback as Node) ? call : undefined;
}

/** The call whose callback has this node as its result, as in `items.map(() => node)`. */
export function receiverOf(node: Node): Call | undefined {
  return takerOf(returnerOf(node));
}

/** `test` in `test(…)`, `test.serial.only(…)` and `test.each(rows)(…)`; `t.test` in `t.test(…)`. */
export function withoutModifiers(start: Node): Node {
  const node = unwrap(start);
  if (node.type === "MemberExpression") {
    return MODIFIER.test(memberName(node) ?? "") ? withoutModifiers(node.object) : node;
  }
  const maker =
    (node.type === "CallExpression" && node.callee) ||
    (node.type === "TaggedTemplateExpression" && node.tag);
  return maker && unwrap(maker).type === "MemberExpression" ? withoutModifiers(maker) : node;
}

export function isTestName(name: string | undefined): boolean {
  return TEST.test(name ?? "");
}

/** Whether the value is at most awaited, and never looked at. */
export function isUnused(node: Node, isBlockRunner: (call: Call) => boolean): boolean {
  const parent = parentOf(outermost(node));
  if (parent.type === "AwaitExpression") return isUnused(parent, isBlockRunner);
  const call = receiverOf(node);
  return call ? ignoresResult(call) || isBlockRunner(call) : isDropped(node);
}

/** Whether the call makes nothing of what its callback returns, but for awaiting it. */
function ignoresResult(call: Call): boolean {
  const name = calleeName({ ...call, callee: withoutModifiers(call.callee) as Call["callee"] });
  return calleeName(call) === "forEach" || isTestName(name) || HOOK.test(name ?? "");
}
