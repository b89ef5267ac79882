import type { Rule, SourceCode } from "eslint";
import { asyncName } from "./async-checks.js";
import { functionAround } from "./callbacks.js";
import { Library } from "./library.js";
import { isArray, loopThatDrops, whereDropped } from "./promises.js";
import { calleeName, isFunction, parentOf, type Call, type Node } from "./syntax.js";

export const noFloatingAssertion: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow dropping the promise of an asynchronous assertion" },
    hasSuggestions: true,
    schema: [],
    messages: {
      floating: "The test may end before {{name}} has checked anything. Await or return it.",
      inLoop:
        "Nothing waits for this callback of {{loop}}, so the test may end before {{name}} has checked anything. Use for…of, or await Promise.all(….map(…)).",
      addAwait: "Add await.",
    },
  },
  create(context) {
    const library = new Library(context);
    const [haveAwaited, reported] = [new Set<Node | undefined>(), new Set<Node | undefined>()];

    const reportFloating = (call: Call, name: string, dropped: Node): void => {
      const fix: Rule.ReportFixer = (fixer) => fixer.insertTextBefore(dropped, "await ");
      const isFixable = canAwait(context.sourceCode, dropped);
      const suggest = isFixable ? [{ messageId: "addAwait", fix }] : [];
      context.report({ node: call, messageId: "floating", data: { name }, suggest });
    };

    /** Once for each callback, since one change mends all its assertions. */
    const reportIfInLoop = (call: Call, isAsync: boolean): void => {
      const callback = functionAround(call);
      const loop = !reported.has(callback) && loopThatDrops(callback);
      if (!loop || !(isAsync || (haveAwaited.has(callback) && library.asserts(call)))) return;
      reported.add(callback);
      const data = { name: calleeName(call) ?? "it", loop: calleeName(loop) as string };
      context.report({ node: call, messageId: "inLoop", data });
    };

    return {
      "AwaitExpression:exit": (node: Node): void => void haveAwaited.add(functionAround(node)),
      "CallExpression:exit"(call: Call): void {
        const name = asyncName(call, library);
        const dropped = name && whereDropped(call);
        if (dropped) reportFloating(call, name, dropped);
        else reportIfInLoop(call, name !== undefined);
      },
    };
  },
};

function canAwait(source: SourceCode, node: Node): boolean {
  if (isArray(node) || parentOf(node).type !== "ExpressionStatement") return false;
  const { type, block } = source.getScope(node).variableScope;
  return type === "module" || (isFunction(block) && block.async === true);
}
