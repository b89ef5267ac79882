import { allOf, check, leave, type Check, type Code } from "../code.js";
import { method, property, table, unnegated, type Call } from "../form.js";
import { equalTo } from "../shared/deep.js";
import { requireText, settling, throwing } from "../shared/errors.js";
import { asExpectedError } from "../shared/fields.js";
import { isClass, isText, mayBeClass } from "../shared/hints.js";
import { matchRecord, SHOULD } from "./comparison.js";

/** To should.js a text is the whole message, and a thrown string has none. */
function expectedError({ args }: Call): Code[] {
  const [first, fields] = args;
  if (!first) return [];
  if (isClass(first) && !fields) return [first];
  if (isClass(first) || mayBeClass(first)) {
    const more = fields ? matchRecord(fields) : [];
    return [allOf([check("beInstanceOf", first), ...more])];
  }
  if (isText(first) || first.is("regexp")) return [["{ message: ", requireText(first), " }"]];
  return first.fields
    ? [asExpectedError(matchRecord(first))]
    : leave("the kind of the expected error is unknown");
}

/** A promise's words end the chain, since they return a plain promise. */
const ending = (step: "resolve" | "reject", ...expected: Code[]): Check => ({
  ...check(step, ...expected),
  around: () => leave("the chain goes on after a promise"),
});

export const errors = table({
  "throw throwError": method([0, 2], (call) => ({
    ...throwing(call, expectedError(call)),
    around: (): never => leave("should.js goes on with the function, not with its error"),
  })),
  "finally eventually": property(() => settling("resolve")),
  "fulfilled resolved": method(0, ({ negated }) => ending(negated ? "reject" : "resolve")),
  rejected: method(0, ({ negated }) => ending(negated ? "resolve" : "reject")),
  "fulfilledWith resolvedWith": method(
    1,
    unnegated((_, expected) => ending("resolve", equalTo(expected, SHOULD))),
  ),
  rejectedWith: method(
    [1, 2],
    unnegated((call) => ending("reject", ...expectedError(call))),
  ),
});
