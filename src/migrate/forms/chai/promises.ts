import { allOf, check, leave, type Check, type Code } from "../code.js";
import { method, property, table, unnegated } from "../form.js";
import { equalTo } from "../shared/deep.js";
import { isAwaited, settling } from "../shared/errors.js";
import { CHAI } from "./comparison.js";
import { expectedError } from "./errors.js";

/** Only after `eventually` are the later checks on the value or the reason. */
function outcome(step: "resolve" | "reject", ...expected: Code[]): Check {
  const around = ([next, ...more]: Check[]): Check[] => {
    if (next?.matcher !== "resolve" || more.length > 0 || next.args.length === 0) {
      leave("the chain goes on after a promise, without eventually");
    }
    if (expected.length > 0) leave("the chain goes on after an expected outcome");
    return [check(step, ...next.args)];
  };
  return { ...check(step, ...expected), around };
}

/** In `eventually.be.rejected` the first word adds nothing. */
const eventually: Check = {
  ...settling("resolve"),
  around: (later) => (isAwaited(later) ? later : [check("resolve", allOf(later))]),
};

/** The words of chai-as-promised. */
export const promises = table({
  eventually: property(() => eventually),
  fulfilled: property(({ negated }) => outcome(negated ? "reject" : "resolve")),
  rejected: property(({ negated }) => outcome(negated ? "resolve" : "reject")),
  rejectedWith: method(
    [0, 2],
    unnegated((call) => outcome("reject", ...expectedError(call))),
  ),
  become: method(
    1,
    unnegated((_, expected) => outcome("resolve", equalTo(expected, CHAI))),
  ),
});
