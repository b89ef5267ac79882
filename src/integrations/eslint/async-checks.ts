import type { Library } from "./library.js";
import { calleeName, isFunction, unwrap, type Call, type Node } from "./syntax.js";

/** The name of the asynchronous assertion that this call makes, if it makes one. */
export function asyncName(call: Call, library: Library): string | undefined {
  const name = library.calledBy(call);
  if (name === "eventually" || name === "captureOutput") return name;
  const block = blockOf(call, library);
  if (block) return isAsyncBlock(block, library) ? name : undefined;
  const method = calleeName(call);
  if (isAsyncHelper(call.callee, library)) return method ?? "the helper";
  const isStep = method === "shouldResolve" || method === "shouldReject";
  return isStep && library.isSubject(call) ? method : undefined;
}

/** The block of a `softly` or a `because`, which return what it does. */
export function blockOf(call: Call, library: Library): Node | undefined {
  const name = library.calledBy(call);
  if (name === "softly") return call.arguments[0];
  return name === "because" ? call.arguments[1] : undefined;
}

function isAsyncBlock(argument: Node, library: Library): boolean {
  const block = library.origins.resolve(argument);
  if (!isFunction(block)) return false;
  const result = unwrap(block.body);
  // A block that is named may lead back to this same call.
  const isInline = block === unwrap(argument);
  return (
    block.async === true ||
    (isInline && result.type === "CallExpression" && asyncName(result, library) !== undefined)
  );
}

function isAsyncHelper(callee: Node, library: Library): boolean {
  const made = library.origins.resolve(callee);
  if (made.type !== "CallExpression" || library.calledBy(made) !== "defineHelper") return false;
  const assertions = made.arguments[0] && library.origins.resolve(made.arguments[0]);
  return assertions !== undefined && isFunction(assertions) && assertions.async === true;
}
