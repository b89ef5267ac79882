import type { Rule } from "eslint";
import { isUnused } from "./callbacks.js";
import { Origins } from "./origins.js";
import { matcherNames, readSettings } from "./settings.js";
import {
  calleeName,
  callOf,
  memberName,
  unwrap,
  type Call,
  type Member,
  type Node,
} from "./syntax.js";

/** Tells the library's calls from other people's in one file, without type information. */
export class Library {
  readonly origins: Origins;
  private readonly matchers: ReadonlySet<string>;
  private readonly ownMatchers: readonly string[];

  constructor(context: Rule.RuleContext) {
    const settings = readSettings(context.settings.clearshould);
    this.origins = new Origins(context.sourceCode, settings.modules);
    this.matchers = matcherNames(settings);
    this.ownMatchers = settings.matchers;
  }

  /** The library's own name for the function that is called. */
  calledBy(call: Call): string | undefined {
    return this.origins.exportOf(call.callee);
  }

  /** Whether this is `that(…)`, or a chain of calls on it. */
  isSubject(start: Node, seen: Set<Node> = new Set()): boolean {
    const node = this.origins.resolve(start);
    if (seen.has(node)) return false;
    seen.add(node);
    if (node.type === "AwaitExpression") return this.isSubject(node.argument, seen);
    if (node.type !== "CallExpression") return false;
    if (this.calledBy(node) === "that") return true;
    const callee = unwrap(node.callee);
    return callee.type === "MemberExpression" && this.isSubject(callee.object, seen);
  }

  /**
   * Whether this names an assertion. On `that()` every `should…` is one. Elsewhere it takes a known
   * matcher's name, which leaves out `shouldThrow` and its like: no prototype has those.
   */
  isAssertion(member: Member): boolean {
    const name = memberName(member) ?? "";
    const [, suffix] = /^should(?:Not)?([A-Z].*|)$/.exec(name) ?? [];
    if (suffix === undefined) return false;
    if (this.isSubject(member.object)) return true;
    if (suffix !== "") return this.matchers.has(suffix.charAt(0).toLowerCase() + suffix.slice(1));
    // Chai, Cypress and query builders have a bare `should` too.
    const [argument, another] = callOf(member)?.arguments ?? [];
    return argument !== undefined && another === undefined && this.isMatcher(argument);
  }

  /** Whether this is a call of an assertion, or of a step after one. */
  asserts(call: Call): boolean {
    const member = unwrap(call.callee);
    if (member.type !== "MemberExpression") return false;
    if (this.isAssertion(member)) return true;
    const before = unwrap(member.object);
    const isStep = /^(?:get|map|keys|values)$/.test(memberName(member) ?? "");
    return isStep && before.type === "CallExpression" && this.asserts(before);
  }

  isUnused(node: Node): boolean {
    const isBlockRunner = (call: Call): boolean =>
      ["softly", "eventually", "because"].includes(this.calledBy(call) ?? "") &&
      isUnused(call, isBlockRunner);
    return isUnused(node, isBlockRunner);
  }

  private isMatcher(argument: Node): boolean {
    const node = this.origins.resolve(argument);
    if (node.type === "Identifier") return isNamedLikeMatcher(node.name);
    if (node.type !== "CallExpression") return false;
    const name = calleeName(node) ?? "";
    // Query builders have a `match` too, so the library's plainer names count only by their import.
    return (
      this.calledBy(node) !== undefined ||
      isNamedLikeMatcher(name) ||
      /^combineAs(?:And|Or)$/.test(name) ||
      this.ownMatchers.includes(name)
    );
  }
}

function isNamedLikeMatcher(name: string): boolean {
  return /^(?:be|have|contain)[A-Z]/.test(name);
}
