import type { CallExpression } from "@babel/types";
import { originOf } from "../syntax/origins.js";
import type { Source } from "../syntax/source.js";
import { endOf, keyOf, startOf } from "../syntax/tree.js";
import { assertSite } from "./assert.js";
import { expectSite } from "./expect.js";
import { ownerOfShould } from "./installers.js";
import type { Setting } from "./setting.js";
import { getterSite, shouldCallSite } from "./should.js";
import { chainFrom, type Refusal, type Site } from "./site.js";

function callSite(
  call: CallExpression,
  source: Source,
  setting: Setting,
): Site | Refusal | undefined {
  const direct = originOf(call.callee, source.scopes);
  const origin = direct?.startsWith(".") ? setting.follow?.(direct) : direct;
  const special = /#expect\.(fail|unreachable|soft|poll)$/.exec(origin ?? "")?.[1];
  if (special) {
    return { node: chainFrom(call, source).node, reason: `expect.${special} has no counterpart` };
  }
  return (
    expectSite(call, origin, source, setting) ??
    shouldCallSite(call, origin, source) ??
    assertSite(call, origin, source)
  );
}

/** Every assertion of another library, each before any that it is a part of. */
export function findSites(source: Source, setting: Setting): (Site | Refusal)[] {
  const owner = ownerOfShould(source, setting);
  const sites = source.nodes.flatMap((node) => {
    if (node.type === "CallExpression") return callSite(node, source, setting) ?? [];
    const isMember = node.type === "MemberExpression" || node.type === "OptionalMemberExpression";
    return (isMember && keyOf(node) === "should" && getterSite(node, owner, source)) || [];
  });
  return sites.sort(
    (one, other) => endOf(one.node) - endOf(other.node) || startOf(other.node) - startOf(one.node),
  );
}
