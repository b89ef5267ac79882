import { check, negate, quoted } from "../code.js";
import { method, same, table, unnegated, type Form } from "../form.js";
import { beEqual } from "../shared/deep.js";
import { beExactly, beIdentical } from "../shared/identity.js";
import { beWithin, ordered } from "../shared/order.js";
import { SHOULD } from "./comparison.js";

const ofType = (name: string): Form => method(0, same("beOfType", quoted(name)));
const order = (matcher: string, bounds = 1): Form =>
  method(bounds, ordered(matcher, "beANumberOrDate"));

export const values = table({
  ok: method(0, ({ negated }) => check(negated ? "beFalsy" : "beTruthy")),
  "true True": method(0, beExactly("beTrue", "true")),
  "false False": method(0, beExactly("beFalse", "false")),
  NaN: method(0, beExactly("beNaN", "NaN")),
  "null Null": method(0, same("beNull")),
  "undefined Undefined": method(0, same("beUndefined")),
  Number: ofType("number"),
  String: ofType("string"),
  Boolean: ofType("boolean"),
  Function: ofType("function"),
  Object: ofType("object"),
  Array: method(0, same("beInstanceOf", "Array")),
  Error: method(0, same("beInstanceOf", "Error")),
  Date: method(0, same("beInstanceOf", "Date")),
  type: method(1, unnegated(same("beOfType"))),
  "instanceof instanceOf": method(1, ({ negated }, type) =>
    // should.js boxes a primitive first.
    /^(?:String|Number|Boolean|Object|Symbol|BigInt)$/.test(type.name)
      ? check("mapped", "Object", negate(check("beInstanceOf", type), negated))
      : negate(check("beInstanceOf", type), negated),
  ),
  "equal equals exactly": method(1, beIdentical),
  "eql eqls deepEqual": method(1, beEqual(SHOULD)),
  "above greaterThan": order("beGreaterThan"),
  "aboveOrEqual greaterThanOrEqual": order("beGreaterThanEqualTo"),
  "below lessThan": order("beLessThan"),
  "belowOrEqual lessThanOrEqual": order("beLessThanEqualTo"),
  within: order("beInInclusiveRange", 2),
  approximately: method(2, beWithin),
  startWith: method(1, same("beginWith")),
  endWith: method(1, same("endWith")),
});
