import type { Rule } from "eslint";
import { Library } from "./library.js";
import { accessOn, callOf, memberName, outermost, parentOf, type Member } from "./syntax.js";

export const noUncalledAssertion: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow an assertion method that is named but never called" },
    schema: [],
    messages: { uncalled: "{{name}} checks nothing until it is called." },
  },
  create(context) {
    const library = new Library(context);

    const isWasted = (member: Member): boolean => {
      if (library.isUnused(member)) return true;
      // Off `that()`, a value that is used may be a flag, as in `rule.shouldMatch.shouldBeTrue()`.
      if (!library.isSubject(member.object)) return false;
      const next = accessOn(member);
      if (next) return memberName(next)?.startsWith("should") === true;
      return /^(?:ArrowFunctionExpression|ReturnStatement)$/.test(parentOf(outermost(member)).type);
    };

    return {
      MemberExpression(member): void {
        if (callOf(member) || !library.isAssertion(member) || !isWasted(member)) return;
        const data = { name: memberName(member) as string };
        context.report({ node: member.property, messageId: "uncalled", data });
      },
    };
  },
};
