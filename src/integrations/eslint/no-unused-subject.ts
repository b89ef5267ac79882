import type { Rule } from "eslint";
import { Library } from "./library.js";
import { callOf, memberName, restOfChain, type Member } from "./syntax.js";

export const noUnusedSubject: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow that() with no assertion after it" },
    schema: [],
    messages: {
      unused: "that() checks nothing by itself. Add an assertion, such as .shouldBeTrue().",
    },
  },
  create(context) {
    const library = new Library(context);

    /** A computed name may be any method, and a callback of `map` may hold the assertion. */
    const mayAssert = (member: Member): boolean => {
      const name = memberName(member);
      if (name === undefined || name.startsWith("should")) return true;
      const [argument] = callOf(member)?.arguments ?? [];
      return (
        argument !== undefined && /\.should(?![a-z])/.test(context.sourceCode.getText(argument))
      );
    };

    return {
      CallExpression(call): void {
        if (library.calledBy(call) !== "that") return;
        const { members, end } = restOfChain(call);
        if (!library.isUnused(end) || members.some(mayAssert)) return;
        context.report({ node: call, messageId: "unused" });
      },
    };
  },
};
