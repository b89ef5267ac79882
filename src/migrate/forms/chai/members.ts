import type { Value } from "../../syntax/value.js";
import { check, leave, negate, receiver, type Check, type Code } from "../code.js";
import { method, refuseFlags, table, unnegated, type Call } from "../form.js";
import { equalPattern, equalTo, requireComparable } from "../shared/deep.js";
import { haveFields } from "../shared/fields.js";
import { isText } from "../shared/hints.js";
import { identicalPattern, isPlainPrimitive } from "../shared/identity.js";
import { containInList, includePart, likeFor } from "../shared/members.js";
import { comparisonOf } from "./comparison.js";

/** Whether a string or a collection, in which chai would look for a member, has such a field. */
const isFieldOfList = ([key]: [string, Value]): boolean =>
  [[], "", new Map(), /x/.exec("x")].some((list) => key in Object(list)) || /^\d+$/.test(key);

function include(call: Call, part: Value): Check | Check[] {
  refuseFlags(call, "nested", "own");
  const [{ subject, negated }, comparison] = [call, comparisonOf(call)];
  const isMember = comparison
    ? isPlainPrimitive(part)
    : part.isPrimitive || isText(part) || isText(subject) || subject?.is("array", "set");
  if (isMember) return containInList(call, part);
  if (comparison && subject?.is("array", "set") && !negated) {
    return check("satisfyForAny", equalTo(part, comparison));
  }
  if (negated && !comparison && !part.is("record")) return containInList(call, part);
  // By identity, a literal is a member of nothing, so it can only name fields.
  const isRecord = subject?.is("record") || call.flags.has("thrown");
  if (negated || (comparison && !isRecord) || !part.fields || part.fields.some(isFieldOfList)) {
    return includePart(call, part, comparison);
  }
  const write = (field: Value): Code =>
    comparison ? equalPattern(field, comparison) : identicalPattern(field);
  return [
    ...haveFields(part, write),
    ...(isRecord ? [] : [negate(check("beInstanceOf", "Array"))]),
  ];
}

/** The list, with a matcher in the place of each member that is no primitive. */
function matchersFor(call: Call, members: Value): Code {
  const comparison = comparisonOf(call);
  if (members.elements?.every(isPlainPrimitive)) return members;
  if (comparison) requireComparable(members, comparison);
  return [receiver(members), ".map(", likeFor(comparison), ")"];
}

function haveMembers(call: Call, members: Value): Check[] {
  const [isPart, isOrdered] = [call.flags.has("include"), call.flags.has("ordered")];
  if (isPart && isOrdered) leave("no matcher checks how a list begins");
  const whole = isOrdered ? "containExactlyInOrder" : "containExactlyInAnyOrder";
  const found = check(isPart ? "containAll" : whole, matchersFor(call, members));
  return call.subject?.is("array", "set") ? [found] : [found, check("beTextOrList")];
}

function beOneOf(call: Call, candidates: Value): Check {
  refuseFlags(call, "include", "deep");
  const matchers = matchersFor(call, candidates);
  const found =
    matchers === candidates ? check("beIn", candidates) : check("anyOf", ["...", matchers]);
  return negate(found, call.negated);
}

export const members = table({
  "include includes contain contains": method(1, include),
  members: method(1, unnegated(haveMembers)),
  oneOf: method(1, beOneOf),
});
