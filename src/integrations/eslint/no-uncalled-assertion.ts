import type { Rule } from "eslint";
import { Library } from "./library.js";
import { accessOn, callOf, memberName, type Member } from "./syntax.js";

export const noUncalledAssertion: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow an assertion method that is named but never called" },
    schema: [],
    messages: { uncalled: "{{name}} checks nothing until it is called." },
  },
  create(context) {
    const library = new Library(context);

    // Anywhere else it may be a flag of the same name, as in `if (rule.shouldMatch)`.
    const isWasted = (member: Member): boolean => {
      const next = accessOn(member);
      return library.isUnused(member) || (next !== undefined && isChainedOn(member, next));
    };

    /** In `rule.shouldMatch.shouldBeTrue()` it is a flag too, so the chain must be known as ours. */
    const isChainedOn = (member: Member, next: Member): boolean =>
      library.isSubject(member.object) && memberName(next)?.startsWith("should") === true;

    return {
      MemberExpression(member): void {
        if (callOf(member) || !library.isAssertion(member) || !isWasted(member)) return;
        const data = { name: memberName(member) as string };
        context.report({ node: member.property, messageId: "uncalled", data });
      },
    };
  },
};
