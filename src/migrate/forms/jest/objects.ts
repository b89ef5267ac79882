import type { Value } from "../../syntax/value.js";
import { check, leave, list, negate, quoted, type Check } from "../code.js";
import { method, table, type Call } from "../form.js";
import { equalPattern, requireComparable } from "../shared/deep.js";
import { mayMatchUndefined } from "../shared/fields.js";
import { isAsymmetric, isText } from "../shared/hints.js";
import { atPath, haveProperty, type Place } from "../shared/properties.js";
import { JEST } from "./comparison.js";

/** Both are partial at every depth. But to Jest a RegExp is data, and a function has no fields. */
function matchObject({ negated }: Call, expected: Value): Check | Check[] {
  const { fields, elements, leaves } = expected;
  if (fields?.length === 0) leave("an empty {} checks nothing");
  if (negated) {
    const isFlat = fields?.every(([key, value]) => value.isPrimitive && !(key in Object.prototype));
    if (!isFlat) leave("a negated toMatchObject is safe only against a flat literal");
    return [check("beOfType", quoted("object")), negate(check("matchFields", expected))];
  }
  requireComparable(expected, JEST);
  if (isAsymmetric(expected)) return check("equal", expected);
  const isData = (leaf: Value): boolean =>
    !mayMatchUndefined(leaf) && (leaf.isPrimitive || isText(leaf) || isAsymmetric(leaf));
  const fitsFunction = fields?.every(([key]) => key in Function.prototype);
  const isPlain = (fields ?? elements) && leaves.every(isData) && !fitsFunction;
  if (isPlain) return check("matchFields", expected);
  const found = check("matchObject", expected);
  return expected.is("record", "array") ? found : [check("beOfType", quoted("object")), found];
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
