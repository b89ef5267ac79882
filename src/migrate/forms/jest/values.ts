import type { Value } from "../../syntax/value.js";
import { check, leave, negate, quoted, receiver, type Check, type Code } from "../code.js";
import { method, same, table, type Call } from "../form.js";
import { beEqual, equalPattern } from "../shared/deep.js";
import { isText } from "../shared/hints.js";
import { beExactly } from "../shared/identity.js";
import { containSame } from "../shared/members.js";
import { ordered } from "../shared/order.js";
import { JEST, JEST_STRICT } from "./comparison.js";

/** Jest's limit is exclusive and clearshould's inclusive, so the number just below it is written. */
function beCloseTo({ negated }: Call, expected: Value, digits: Value | undefined): Check {
  const [count, share] = [digits ? digits.number : 2, negated ? 1 : 1 - Number.EPSILON];
  const limit: Code =
    digits && count === undefined
      ? ["10 ** -", receiver(digits), negated ? " / 2" : " * 0.4999999999999999"]
      : String((10 ** -(count as number) / 2) * share);
  return negate(check("beCloseTo", expected, ["{ absolute: ", limit, " }"]), negated);
}

function match({ subject, negated }: Call, pattern: Value): Check | Check[] {
  if (pattern.is("regexp")) return negate(check("match", pattern), negated);
  const found = negate(check(isText(pattern) ? "contain" : "matchText", pattern), negated);
  return subject?.is("string") ? found : [check("beOfType", quoted("string")), found];
}

function beTypeOf({ negated }: Call, type: Value): Check {
  if (negated && (type.string ?? "object") === "object") {
    leave('null is an "object" to the original');
  }
  return negate(check("beOfType", type), negated);
}

export const values = table({
  toBe: method(1, same("beSameAs")),
  toEqual: method(1, beEqual(JEST)),
  toStrictEqual: method(1, beEqual(JEST_STRICT)),
  toBeTruthy: method(0, same("beTruthy")),
  toBeFalsy: method(0, same("beFalsy")),
  toBeNull: method(0, same("beNull")),
  toBeNullable: method(0, same("beNone")),
  toBeUndefined: method(0, same("beUndefined")),
  toBeDefined: method(0, same("beDefined")),
  toBeNaN: method(0, beExactly("beNaN", "NaN")),
  toBeInstanceOf: method(1, same("beInstanceOf")),
  toBeTypeOf: method(1, beTypeOf),
  toBeGreaterThan: method(1, ordered("beGreaterThan", "beANumber")),
  toBeGreaterThanOrEqual: method(1, ordered("beGreaterThanEqualTo", "beANumber")),
  toBeLessThan: method(1, ordered("beLessThan", "beANumber")),
  toBeLessThanOrEqual: method(1, ordered("beLessThanEqualTo", "beANumber")),
  toBeCloseTo: method([1, 2], beCloseTo),
  toHaveLength: method(1, same("haveLength")),
  toMatch: method(1, match),
  toContain: method(1, ({ negated }, item) => containSame(item, negated)),
  toContainEqual: method(1, ({ negated }, item) => {
    const pattern = equalPattern(item, JEST, negated);
    return negate(
      check("satisfyForAny", pattern === item ? check("equal", item) : pattern),
      negated,
    );
  }),
});
