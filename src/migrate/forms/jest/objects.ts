import type { Value } from "../../syntax/value.js";
import { check, leave, list, negate, type Check } from "../code.js";
import { method, table, type Call } from "../form.js";
import { equalPattern, requireComparable } from "../shared/deep.js";
import { rewrite } from "../shared/fields.js";
import { isAsymmetric } from "../shared/hints.js";
import { atPath, haveProperty, type Place } from "../shared/properties.js";
import { JEST } from "./comparison.js";

/** Both are partial at every depth, but to Jest a RegExp is data. */
function matchObject({ negated }: Call, expected: Value): Check {
  if (expected.fields?.length === 0) leave("an empty {} checks nothing");
  if (negated) {
    const isFlat = expected.fields?.every(
      ([key, value]) => value.isPrimitive && !(key in Object.prototype),
    );
    if (!isFlat) leave("a negated toMatchObject is safe only against a flat literal");
    return negate(check("matchFields", expected));
  }
  requireComparable(expected, JEST);
  if (isAsymmetric(expected)) return check("equal", expected);
  const pattern = rewrite(expected, expected.leaves, (leaf) => {
    if (leaf.isPrimitive || isAsymmetric(leaf) || leaf.is("function", "instance", "set", "map")) {
      return leaf;
    }
    return check(leaf.is("regexp") ? "equal" : "asData", leaf);
  });
  return check("matchFields", pattern);
}

function placeOf(path: Value, negated: boolean): Place {
  if (path.elements) return { path, keys: path.elements.map((key) => key.string) };
  return path.string === undefined && !negated ? { path, keys: [undefined] } : atPath(path);
}

function haveAPath({ args, negated }: Call, path: Value): Check[] {
  const patterns = args.slice(1).map((value) => equalPattern(value, JEST, negated));
  const place = placeOf(path, negated);
  const found = haveProperty(place, patterns, negated);
  // Vitest first tries the whole path as one key.
  const isAlsoKey = negated && path.string !== undefined && place.keys.length > 1;
  return isAlsoKey ? [negate(check("haveProperty", list([path]))), found] : [found];
}

export const objects = table({
  toMatchObject: method(1, matchObject),
  toHaveProperty: method([1, 2], haveAPath),
});
