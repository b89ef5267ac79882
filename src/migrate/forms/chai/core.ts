import type { Value } from "../../syntax/value.js";
import { check, leave, named, negate, quoted, type Check } from "../code.js";
import { method, property, same, table, unnegated, type Call, type Form } from "../form.js";
import { beEqual } from "../shared/deep.js";
import { isText } from "../shared/hints.js";
import { beExactly, beIdentical } from "../shared/identity.js";
import { beEmpty } from "../shared/members.js";
import { beWithin, haveLengthOrSize, ordered } from "../shared/order.js";
import { CHAI } from "./comparison.js";

const TYPEOF = /^(?:string|number|boolean|bigint|symbol|undefined)$/;

/** chai names a type by its tag, so that neither an array nor a Date is an "object". */
function beA({ negated }: Call, type: Value): Check {
  const name = type.string?.toLowerCase() ?? leave("the name of the type is not a literal");
  if (name === "function") return negate(check("beOfType", quoted(name)), negated);
  if (name.endsWith("function")) leave("versions of chai differ on the kinds of function");
  if (name === "array") return negate(check("beInstanceOf", "Array"), negated);
  if (TYPEOF.test(name) && !negated) return check("beOfType", quoted(name));
  return negate(check("haveTypeName", quoted(name)), negated);
}

const order = (matcher: string, bounds = 1): Form =>
  method(bounds, ordered(matcher, "beANumberOrDate"));

export const core = table({
  ok: property(({ negated }) => check(negated ? "beFalsy" : "beTruthy")),
  true: property(beExactly("beTrue", "true")),
  false: property(beExactly("beFalse", "false")),
  NaN: property(beExactly("beNaN", "NaN")),
  null: property(same("beNull")),
  undefined: property(same("beUndefined")),
  "exist exists": property(({ negated }) => check(negated ? "beNone" : "beSome")),
  empty: property(beEmpty("contentOf")),
  finite: property(unnegated(() => [check("beOfType", quoted("number")), check("beFinite")])),
  "a an": method(1, beA),
  "instanceof instanceOf": method(1, same("beInstanceOf")),
  "equal equals eq": method(1, (call, ...args) =>
    (call.flags.has("deep") ? beEqual(CHAI) : beIdentical)(call, ...args),
  ),
  "eql eqls": method(1, beEqual(CHAI)),
  "above gt greaterThan": order("beGreaterThan"),
  "least gte greaterThanOrEqual": order("beGreaterThanEqualTo"),
  "below lt lessThan": order("beLessThan"),
  "most lte lessThanOrEqual": order("beLessThanEqualTo"),
  within: order("beInInclusiveRange", 2),
  "closeTo approximately": method(2, beWithin),
  "length lengthOf": method(1, haveLengthOrSize),
  "match matches": method(1, ({ subject, negated }, pattern) => {
    const found = negate(check("match", pattern), negated);
    return isText(subject) ? found : check("mapped", named("textOf"), found);
  }),
  string: method(1, ({ negated }, part) => [
    check("beOfType", quoted("string")),
    negate(check("contain", part), negated),
  ]),
  "satisfy satisfies": method(1, ({ negated }, predicate) =>
    check("mapped", predicate, check(negated ? "beFalsy" : "beTruthy")),
  ),
});
