import type { Value } from "../../syntax/value.js";
import {
  allOf,
  check,
  leave,
  list,
  named,
  negate,
  quoted,
  type Check,
  type Code,
} from "../code.js";
import { method, table, unnegated, type Call } from "../form.js";
import { equalPattern } from "../shared/deep.js";
import { haveFields } from "../shared/fields.js";
import { isText } from "../shared/hints.js";
import { isPlainPrimitive } from "../shared/identity.js";
import { beEmpty, containInList, includePart } from "../shared/members.js";
import { atKey, haveOwnProperty, haveProperty } from "../shared/properties.js";
import { matchRecord, SHOULD } from "./comparison.js";

function property({ args, negated }: Call, key: Value): Check {
  const patterns = args.slice(1).map((value) => equalPattern(value, SHOULD, negated));
  return haveProperty(atKey(key), patterns, negated);
}

function properties({ args }: Call, first: Value): Check | Check[] {
  if (args.length === 1 && first.fields) {
    const write = (field: Value): Code => equalPattern(field, SHOULD);
    return haveFields(first, write);
  }
  const keys = (args.length === 1 && first.elements) || args;
  if (keys.length === 0 || !keys.every((key) => key.is("string"))) {
    leave("the keys are not strings");
  }
  return keys.map((key) => check("haveProperty", atKey(key).path));
}

function keys({ args }: Call): Check {
  if (!args.every((key) => key.is("string"))) leave("the keys are not strings");
  return check("mapped", named("keysOf"), check("containAll", list(args)));
}

/** To should.js, the values of an array's other keys are members too. */
function containEql(call: Call, part: Value): Check | Check[] {
  if (!isPlainPrimitive(part)) {
    return check("mapped", named("ownPartOf"), includePart(call, part, SHOULD));
  }
  if (!call.negated || isText(call.subject)) return containInList(call, part);
  return [
    check("mapped", named("valuesOf"), negate(check("contain", part))),
    check("beTextOrList"),
  ];
}

function match(call: Call, pattern: Value): Check | Check[] {
  if (pattern.is("regexp")) return negate(check("match", pattern), call.negated);
  if (call.negated) leave("the negation of match is exact only for a RegExp");
  return [check("beOfType", quoted("object")), ...matchRecord(pattern)];
}

export const objects = table({
  property: method([1, 2], property),
  "ownProperty hasOwnProperty": method(1, ({ negated }, key) => haveOwnProperty(key, [], negated)),
  properties: method([1, Infinity], unnegated(properties)),
  key: method(
    1,
    unnegated((call, key) => {
      const own = keys(call);
      return {
        ...own,
        around: (later): Check[] => [own, check("haveProperty", atKey(key).path, allOf(later))],
      };
    }),
  ),
  keys: method([1, Infinity], unnegated(keys)),
  "length lengthOf": method(1, ({ negated }, length) => ({
    ...negate(check("haveLength", length), negated),
    around: (): never => leave("should.js goes on with the length, not with the subject"),
  })),
  empty: method(0, beEmpty("valuesOf")),
  containEql: method(1, containEql),
  match: method(1, match),
});
