import type { Node } from "@babel/types";
import { moduleOrigin, originOf } from "../syntax/origins.js";
import { isVariable } from "../syntax/scopes.js";
import type { Source } from "../syntax/source.js";
import { keyOf, parentOf } from "../syntax/tree.js";
import type { Setting, ShouldLibrary } from "./setting.js";

/** The library whose `should` an import or a call puts on every object. */
export function installedBy(node: Node, source: Source): ShouldLibrary | undefined {
  if (node.type !== "ImportDeclaration" && node.type !== "CallExpression") return undefined;
  const origin =
    node.type === "ImportDeclaration"
      ? moduleOrigin(node.source.value)
      : originOf(node, source.scopes);
  if (origin === "should#") return "should.js";
  return origin === "chai#should()" || origin === "chai/register-should#" ? "chai" : undefined;
}

export const installersIn = (source: Source): Set<ShouldLibrary> =>
  new Set(source.nodes.flatMap((node) => installedBy(node, source) ?? []));

/** Whether anything may still need the `should` that a library installs, a plugin's word included. */
export function readsShould({ nodes, scopes }: Source): boolean {
  return nodes.some((node) => {
    if (node.type === "Identifier") return isVariable(node) && originOf(node, scopes) === "#should";
    const parent = parentOf(node);
    const isCalled = parent?.type === "CallExpression" && parent.callee === node;
    return "object" in node && keyOf(node) === "should" && !isCalled;
  });
}

/** The two share many words, and differ on what they mean. */
export function ownerOfShould(source: Source, setting: Setting): ShouldLibrary | undefined {
  const installed = [...installersIn(source)];
  return installed.length === 1 ? installed[0] : setting.should;
}
