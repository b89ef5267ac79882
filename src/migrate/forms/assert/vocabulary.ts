import { check, leave, negate, quoted } from "../code.js";
import { method, same, table, type Form, type Vocabulary, type Write } from "../form.js";
import { beEqual, equalTo } from "../shared/deep.js";
import { settling, throwing } from "../shared/errors.js";
import { isCount } from "../shared/hints.js";
import { ASSERT, expectedError } from "./errors.js";

const not =
  (write: Write): Write =>
  (call, ...args) =>
    write({ ...call, negated: true }, ...args);

/** Outside Node's strict mode, four names compare with `==`. */
const byMode = (strict: Write, legacy: Write): Form =>
  method(1, (call, ...args) => (call.flags.has("strict") ? strict : legacy)(call, ...args));

const beCoerced: Write = ({ subject, negated }, expected) => {
  const isAlike =
    (subject?.is("string", "boolean") && subject.kind === expected.kind) ||
    (isCount(subject) && expected.is("number") && !negated);
  return negate(check(isAlike ? "beSameAs" : "coerceTo", expected), negated);
};

const beLooselyEqual: Write = (_, expected) =>
  expected.isPrimitive
    ? [negate(check("beOfType", quoted("object"))), check("coerceTo", expected)]
    : equalTo(expected, { pinned: "inAnyClass" });

/** The first argument is the subject, so these count the others. */
export const assert: Vocabulary = {
  forms: table({
    ok: method(0, same("beTruthy")),
    ifError: method(0, same("beNone")),
    strictEqual: method(1, same("beSameAs")),
    notStrictEqual: method(1, not(same("beSameAs"))),
    deepStrictEqual: method(1, beEqual(ASSERT)),
    notDeepStrictEqual: method(1, not(beEqual(ASSERT))),
    equal: byMode(same("beSameAs"), beCoerced),
    notEqual: byMode(not(same("beSameAs")), not(beCoerced)),
    deepEqual: byMode(beEqual(ASSERT), beLooselyEqual),
    notDeepEqual: byMode(not(beEqual(ASSERT)), () => leave("a negated deep == has no exact form")),
    match: method(1, same("match")),
    doesNotMatch: method(1, not(same("match"))),
    throws: method([0, 1], (call, expected) => throwing(call, expectedError(expected))),
    rejects: method([0, 1], (_, expected) => settling("reject", ...expectedError(expected))),
    // Any error fails these two, so what is expected only chooses the message.
    doesNotThrow: method([0, 1], (call) => throwing({ ...call, negated: true }, [])),
    doesNotReject: method([0, 1], () => settling("resolve")),
  }),
  fillers: [],
  flags: {},
  negationLasts: false,
  takesMessages: true,
};
