import type { Rule, SourceCode } from "eslint";
import { Library } from "./library.js";
import {
  accessOn,
  calleeName,
  callOf,
  isDropped,
  isFunction,
  outermost,
  parentOf,
  receiverOf,
  unwrap,
  type Call,
  type Node,
} from "./syntax.js";

export const noFloatingAssertion: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow dropping the promise of an asynchronous assertion" },
    hasSuggestions: true,
    schema: [],
    messages: {
      floating: "The test may end before {{name}} has checked anything. Await or return it.",
      addAwait: "Add await.",
    },
  },
  create(context) {
    const library = new Library(context);

    /** The name of the asynchronous assertion that this call makes, if it makes one. */
    const asyncName = (call: Call): string | undefined => {
      const name = library.calledBy(call);
      if (name === "eventually" || name === "captureOutput") return name;
      if (name === "softly") return isAsyncBlock(call.arguments[0]) ? name : undefined;
      const method = calleeName(call);
      const isStep = method === "shouldResolve" || method === "shouldReject";
      return isStep && library.isSubject(call) ? method : undefined;
    };

    const isAsyncBlock = (argument: Node | undefined): boolean => {
      const block = argument && library.origins.resolve(argument);
      if (!block || !isFunction(block)) return false;
      const result = unwrap(block.body);
      // A block that is named may lead back to this same call.
      const isInline = block === unwrap(argument);
      return (
        block.async === true ||
        (isInline && result.type === "CallExpression" && asyncName(result) !== undefined)
      );
    };

    return {
      CallExpression(call): void {
        const name = asyncName(call);
        const dropped = name && whereDropped(call);
        if (!dropped) return;
        const fix: Rule.ReportFixer = (fixer) => fixer.insertTextBefore(dropped, "await ");
        const isFixable = canAwait(context.sourceCode, dropped);
        context.report({
          node: call,
          messageId: "floating",
          data: { name },
          suggest: isFixable ? [{ messageId: "addAwait", fix }] : [],
        });
      },
    };
  },
};

/** Follows a promise into whatever holds it, to the expression that nobody waits for. */
function whereDropped(promise: Node): Node | undefined {
  if (isDropped(promise)) return promise;
  if (isArray(promise) && parentOf(outermost(promise)).type === "AwaitExpression") return promise;
  const receiver = receiverOf(promise);
  if (receiver && calleeName(receiver) === "forEach") return promise;
  if (receiver && isArray(receiver)) return whereDropped(receiver);
  const holder = continuationOf(promise) ?? groupOf(promise);
  return holder && whereDropped(holder);
}

/** Awaiting an array of promises waits for none of them. */
function isArray(node: Node): boolean {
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

function canAwait(source: SourceCode, node: Node): boolean {
  if (isArray(node) || parentOf(node).type !== "ExpressionStatement") return false;
  const { type, block } = source.getScope(node).variableScope;
  return type === "module" || (isFunction(block) && block.async === true);
}
