import type { Node } from "@babel/types";
import { originOf } from "../syntax/origins.js";
import type { Source } from "../syntax/source.js";
import { ancestorsOf, bare, contains, isFunction, keyOf } from "../syntax/tree.js";
import { redefinedByPlugin } from "./plugins.js";
import { isHook, isTest, takerOf } from "./position.js";
import type { Setting } from "./setting.js";
import type { Refusal, Site } from "./site.js";

/** Such a block may swallow a failure of clearshould's, where it passed the original's on. */
function isToldApart(outer: Node, assertion: Node, source: Source): boolean {
  if (outer.type !== "TryStatement" || !outer.handler || !contains(outer.block, assertion)) {
    return false;
  }
  return /AssertionError|ERR_ASSERTION|matcherResult/.test(source.textOf(outer.handler));
}

/** Gives the reason, if the code around an assertion keeps it from being converted. */
export function surroundings(
  source: Source,
  sites: readonly (Site | Refusal)[],
  setting: Setting,
): (site: Site) => string | undefined {
  const origin = (node: Node | undefined): string => (node && originOf(node, source.scopes)) ?? "";
  const calls = source.nodes.filter((node) => node.type === "CallExpression");
  const callsTo = (name: RegExp): typeof calls =>
    calls.filter((call) => name.test(origin(call.callee)));
  const subjects = new Set(
    sites.flatMap((site) => ("subject" in site ? bare(site.subject.node) : [])),
  );
  const counted = callsTo(/#expect\.(?:assertions|hasAssertions)$/).map((call) => {
    const [inner, outer] = ancestorsOf(call).filter(isFunction);
    return (isTest(inner) ? inner : isHook(inner) && outer) || source.program;
  });
  const redefined = callsTo(/#expect\.extend$/).flatMap(({ arguments: [matchers] }) =>
    matchers?.type === "ObjectExpression" ? matchers.properties.map(keyOf) : [],
  );
  const isAltered = callsTo(/#expect\.addEqualityTesters$|^chai#.*\.overwrite\w+$/).length > 0;
  const isRedefined = redefinedByPlugin(source, setting);
  const isProduct =
    setting.mayBeProduct && !source.nodes.some((node) => isFunction(node) && isTest(node));

  return ({ node, library, words }) => {
    const functions = ancestorsOf(node).filter(isFunction);
    const takers = functions.map((callback) => origin(takerOf(callback)));
    if (library.startsWith("assert") && isProduct) return "the file does not look like a test";
    if (isAltered || words.some(({ name }) => redefined.includes(name))) {
      return "the file changes how the original compares";
    }
    if (library === "chai" && words.some(({ name }) => isRedefined(name))) {
      return "a plugin gives its words another meaning";
    }
    // A stricter assertion there would satisfy the outer one, which waits for a throw.
    if (functions.some((one) => subjects.has(one)) || takers.includes("clearshould#that")) {
      return "it is inside the subject of another assertion";
    }
    if (takers.some((taker) => /#(?:jest|vi)\.(?:mock|hoisted)$/.test(taker))) {
      return "a mock's factory runs before the imports";
    }
    if (ancestorsOf(node).some((outer) => isToldApart(outer, node, source))) {
      return "a catch block tells the original's errors from others";
    }
    const mayCount = counted.length > 0 && !library.startsWith("assert");
    const isCounted =
      mayCount && (!functions.some(isTest) || counted.some((one) => contains(one, node)));
    return isCounted ? "expect.assertions counts it" : undefined;
  };
}
