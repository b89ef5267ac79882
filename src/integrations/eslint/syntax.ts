import type { Rule, Scope, SourceCode } from "eslint";
import type * as ESTree from "estree";

export type Node = ESTree.Node;
export type Call = ESTree.SimpleCallExpression;
export type Member = ESTree.MemberExpression;
export type FunctionNode = Extract<Node, ESTree.Function>;

/** Nodes that hand on the value of their `expression`: an optional chain, and TypeScript's marks. */
const WRAPPERS = new Set([
  "ChainExpression",
  "TSAsExpression",
  "TSInstantiationExpression",
  "TSNonNullExpression",
  "TSSatisfiesExpression",
  "TSTypeAssertion",
]);

export function parentOf(node: Node): Node {
  return (node as Rule.Node).parent as Node;
}

export function unwrap(node: Node): Node {
  return WRAPPERS.has(node.type) ? unwrap((node as ESTree.ChainExpression).expression) : node;
}

/** The node with all its wrappers. */
export function wrapped(node: Node): Node {
  return WRAPPERS.has(parentOf(node).type) ? wrapped(parentOf(node)) : node;
}

/** Within an optional chain, `!` is the only wrapper that needs no brackets and so does not end it. */
export function skipNonNull(node: Node): Node {
  const isMark = (node.type as string) === "TSNonNullExpression";
  return isMark ? skipNonNull((node as ESTree.ChainExpression).expression) : node;
}

export function isFunction(node: Node): node is FunctionNode {
  return /^(?:Arrow)?Function(?:Expression|Declaration)$/.test(node.type);
}

export function keyName(key: Node, isComputed: boolean): string | undefined {
  if (key.type === "Identifier") return isComputed ? undefined : key.name;
  return key.type === "Literal" ? String(key.value) : undefined;
}

export function memberName(member: Member): string | undefined {
  return keyName(member.property, member.computed);
}

/** `run` in both `run()` and `job.run()`. */
export function calleeName(call: Call): string | undefined {
  const callee = unwrap(call.callee);
  return callee.type === "MemberExpression" ? memberName(callee) : keyName(callee, false);
}

/** The call of which this node is the callee. */
export function callOf(node: Node): Call | undefined {
  const callee = wrapped(node);
  const parent = parentOf(callee);
  return parent.type === "CallExpression" && parent.callee === callee ? parent : undefined;
}

/** The member access of which this node is the object. */
export function accessOn(node: Node): Member | undefined {
  const object = wrapped(node);
  const parent = parentOf(object);
  return parent.type === "MemberExpression" && parent.object === object ? parent : undefined;
}

/** The member accesses that follow a node in its chain, and the end of that chain. */
export function restOfChain(start: Node): { members: Member[]; end: Node } {
  const members: Member[] = [];
  let end = start;
  for (let member = accessOn(end); member; member = accessOn(end)) {
    members.push(member);
    end = callOf(member) ?? member;
  }
  return { members, end };
}

/** The outermost expression that may have this node's value as its own. */
export function outermost(node: Node): Node {
  const inner = wrapped(node);
  const parent = parentOf(inner);
  const isHandedOn =
    (parent.type === "ConditionalExpression" && parent.test !== inner) ||
    (parent.type === "LogicalExpression" && parent.right === inner) ||
    (parent.type === "SequenceExpression" && parent.expressions.at(-1) === inner);
  return isHandedOn ? outermost(parent) : inner;
}

/** Whether the value goes nowhere at all. */
export function isDropped(node: Node): boolean {
  const parent = parentOf(outermost(node));
  return (
    parent.type === "ExpressionStatement" ||
    parent.type === "SequenceExpression" ||
    (parent.type === "UnaryExpression" && parent.operator === "void")
  );
}

export function findVariable(
  source: SourceCode,
  place: Node,
  name: string,
): Scope.Variable | undefined {
  let scope: Scope.Scope | null = source.getScope(place);
  while (scope && !scope.set.has(name)) scope = scope.upper;
  return scope?.set.get(name);
}
