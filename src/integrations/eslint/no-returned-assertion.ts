import type { Rule, SourceCode } from "eslint";
import { asStatement } from "./as-statement.js";
import { asyncName, blockOf } from "./async-checks.js";
import { isTestName, returnerOf, takerOf, withoutModifiers } from "./callbacks.js";
import { Library } from "./library.js";
import { findVariable, isFunction, unwrap, wrapped, type Call } from "./syntax.js";

export const noReturnedAssertion: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a Jest test that returns the result of an assertion" },
    fixable: "code",
    schema: [],
    messages: {
      returned:
        "Jest rejects a test that returns a value, as this assertion does. Make it a statement, in braces.",
    },
  },
  create(context) {
    const library = new Library(context);
    const source = context.sourceCode;

    const givesValue = (call: Call): boolean => {
      const given = blockOf(call, library);
      if (asyncName(call, library)) return false;
      if (!given) return library.asserts(call);
      const block = unwrap(given);
      const result = isFunction(block) ? unwrap(block.body) : undefined;
      return result?.type === "CallExpression" && givesValue(result);
    };

    return {
      CallExpression(call): void {
        const body = returnerOf(call);
        const test = takerOf(body);
        if (!body || body.async || !test || !mayBeJests(source, test) || !givesValue(call)) return;
        const fix = asStatement(source, wrapped(call), body);
        context.report({ node: call, messageId: "returned", fix });
      },
    };
  },
};

/** A `test` that is imported from another runner may return what it likes. */
function mayBeJests(source: SourceCode, test: Call): boolean {
  const root = withoutModifiers(test.callee);
  if (root.type !== "Identifier") return false;
  const definition = findVariable(source, root, root.name)?.defs[0];
  if (!definition) return isTestName(root.name);
  const origin = definition.type === "ImportBinding" ? definition.parent : definition.node;
  return isTestName(root.name) && source.getText(origin).includes("@jest/globals");
}
