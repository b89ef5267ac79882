import type { Value } from "../../syntax/value.js";
import { check, leave, list, named, negate, type Check, type Code } from "../code.js";
import { method, refuseFlags, table, type Call } from "../form.js";
import { equalPattern } from "../shared/deep.js";
import { identicalPattern } from "../shared/identity.js";
import { atKey, atPath, haveOwnProperty, haveProperty } from "../shared/properties.js";
import { comparisonOf } from "./comparison.js";

function patternsOf(call: Call): Code[] {
  const comparison = comparisonOf(call);
  return call.args
    .slice(1)
    .map((value) =>
      comparison
        ? equalPattern(value, comparison, call.negated)
        : identicalPattern(value, call.negated),
    );
}

function own(call: Call, key: Value): Check[] {
  refuseFlags(call, "nested");
  return haveOwnProperty(key, patternsOf(call), call.negated);
}

function anyProperty(call: Call, key: Value): Check | Check[] {
  if (call.flags.has("own")) return own(call, key);
  const place = call.flags.has("nested") ? atPath(key) : atKey(key);
  return haveProperty(place, patternsOf(call), call.negated);
}

function haveKeys({ args, flags, negated }: Call, first: Value): Check {
  const isList = args.length === 1 && first.is("array");
  const names = (isList ? first.elements : args)?.map((key) => key.string);
  if (!names?.length || names.includes(undefined) || new Set(names).size < names.length) {
    leave("the keys are not distinct string literals");
  }
  if (flags.has("any") && flags.has("all")) leave("the chain has both any and all");
  const all = flags.has("include") ? "containAll" : "containExactlyInAnyOrder";
  const found = check(flags.has("any") ? "containAny" : all, isList ? first : list(args));
  return check("mapped", named("keysOf"), negate(found, negated));
}

export const properties = table({
  property: method([1, 2], anyProperty),
  "ownProperty haveOwnProperty": method([1, 2], own),
  "key keys": method([1, Infinity], haveKeys),
});
