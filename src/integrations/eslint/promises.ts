import { receiverOf, takerOf } from "./callbacks.js";
import {
  accessOn,
  calleeName,
  callOf,
  isDropped,
  outermost,
  parentOf,
  type Call,
  type FunctionNode,
  type Node,
} from "./syntax.js";

/** Follows a promise into whatever holds it, to the expression that nobody waits for. */
export function whereDropped(promise: Node): Node | undefined {
  if (isDropped(promise)) return promise;
  if (isArray(promise) && parentOf(outermost(promise)).type === "AwaitExpression") return promise;
  const receiver = receiverOf(promise);
  if (receiver && calleeName(receiver) === "forEach") return promise;
  if (receiver && isArray(receiver)) return whereDropped(receiver);
  const holder = continuationOf(promise) ?? groupOf(promise);
  return holder && whereDropped(holder);
}

/** The `forEach` or `map` that is given this async function, if nobody waits for its promises. */
export function loopThatDrops(callback: FunctionNode | undefined): Call | undefined {
  const loop = callback?.async ? takerOf(callback) : undefined;
  if (!loop) return undefined;
  return calleeName(loop) === "forEach" || (isArray(loop) && whereDropped(loop)) ? loop : undefined;
}

/** Awaiting an array of promises waits for none of them. */
export function isArray(node: Node): boolean {
  return node.type === "CallExpression"
    ? calleeName(node) === "map"
    : node.type === "ArrayExpression";
}

/** A `then` or `finally` that passes a failure on. A handler, as in `.catch(done)`, takes it. */
function continuationOf(promise: Node): Node | undefined {
  const member = accessOn(promise);
  const call = member && callOf(member);
  if (call?.arguments.length !== 1) return undefined;
  return calleeName(call) === "then" || calleeName(call) === "finally" ? call : undefined;
}

/** The array that holds a promise, or the `Promise.all` that is given such an array. */
function groupOf(node: Node): Node | undefined {
  const parent = parentOf(outermost(node));
  if (parent.type === "ArrayExpression") return parent;
  return parent.type === "CallExpression" && calleeName(parent) === "all" ? parent : undefined;
}
