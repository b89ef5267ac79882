import type { Rule, SourceCode } from "eslint";
import { Library } from "./library.js";
import {
  callOf,
  findVariable,
  memberName,
  restOfChain,
  skipNonNull,
  type Call,
  type Member,
  type Node,
} from "./syntax.js";

export const noOptionalAssertion: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow an assertion that an optional chain can skip" },
    hasSuggestions: true,
    schema: [],
    messages: {
      skipped:
        "{{name}} checks nothing when `?.` meets null or undefined. Assert on that(value) instead.",
      useThat: "Wrap the value in that().",
    },
  },
  create(context) {
    const library = new Library(context);
    const isAssertionCall = (member: Member): boolean =>
      callOf(member) !== undefined && library.isAssertion(member);

    /** Looks back only as far as the assertion before, which has its own report. */
    const isSkippable = (start: Node): boolean => {
      const link = skipNonNull(start);
      if (link.type === "MemberExpression") return link.optional || isSkippable(link.object);
      if (link.type !== "CallExpression") return false;
      const callee = skipNonNull(link.callee);
      if (callee.type === "MemberExpression" && isAssertionCall(callee)) return false;
      return link.optional || isSkippable(callee);
    };

    /** `that()` hands on a subject, not the value, so nothing but assertions may use the result. */
    const mayWrap = (member: Member, call: Call): boolean => {
      const { members, end } = restOfChain(call);
      return (
        member.object.type !== "Super" &&
        !library.isSubject(member.object) &&
        members.every(isAssertionCall) &&
        library.isUnused(end)
      );
    };

    return {
      CallExpression(call): void {
        const member = skipNonNull(call.callee);
        if (member.type !== "MemberExpression" || !library.isAssertion(member)) return;
        if (!call.optional && !isSkippable(member)) return;
        const fix = mayWrap(member, call) && wrapInThat(context, library, member);
        context.report({
          node: member.property,
          messageId: "skipped",
          data: { name: memberName(member) as string },
          suggest: fix ? [{ messageId: "useThat", fix }] : [],
        });
      },
    };
  },
};

function wrapInThat(
  context: Rule.RuleContext,
  library: Library,
  member: Member,
): Rule.ReportFixer | undefined {
  const source = context.sourceCode;
  const known = nameForThat(source, library, member);
  if (!known && findVariable(source, member, "that")) return undefined;
  return function* (fixer) {
    if (!known) yield addImport(context, fixer);
    const access = source.getTokenAfter(member.object, ({ value }) => value !== ")")!;
    yield fixer.insertTextBefore(member, `${known ?? "that"}(`);
    yield fixer.insertTextAfter(source.getTokenBefore(access)!, ")");
    if (member.optional) yield fixer.replaceText(access, member.computed ? "" : ".");
    const call = callOf(member) as Call;
    if (call.optional) {
      yield fixer.remove(source.getTokenAfter(call.callee, ({ value }) => value === "?.")!);
    }
  };
}

/** How the file already spells `that`, if that name can be seen from this place. */
function nameForThat(source: SourceCode, library: Library, place: Node): string | undefined {
  for (const variable of source.scopeManager.scopes.flatMap((scope) => scope.variables)) {
    const [identifier] = variable.identifiers;
    if (!identifier || findVariable(source, place, variable.name) !== variable) continue;
    if (library.origins.exportOf(identifier) === "that") return variable.name;
  }
  return undefined;
}

function addImport(context: Rule.RuleContext, fixer: Rule.RuleFixer): Rule.Fix {
  const { body } = context.sourceCode.ast;
  const isModule = body.some(({ type }) => /^(?:Import|Export)/.test(type));
  const isCommonJs =
    context.languageOptions.sourceType !== "module" ||
    (!isModule && /\brequire\(/.test(context.sourceCode.text));
  const line = isCommonJs
    ? 'const { that } = require("clearshould");'
    : 'import { that } from "clearshould";';
  // A directive such as "use strict" must stay first.
  const first = body.find((statement) => !("directive" in statement && statement.directive));
  return fixer.insertTextBefore(first as Node, `${line}\n`);
}
