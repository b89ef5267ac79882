import type { Value } from "../../syntax/value.js";
import { allOf, check, leave, negate, quoted, type Check, type Code } from "../code.js";
import { method, property, table, type Call } from "../form.js";
import { requireText, settling, throwing } from "../shared/errors.js";
import { isAsymmetric, isClass, isText } from "../shared/hints.js";
import { likeFor } from "../shared/members.js";
import { equalTo } from "../shared/deep.js";
import { JEST_STRICT } from "./comparison.js";

/** Jest compares two errors by message and cause. Vitest compares them whole. */
function likeError(error: Value, { flags }: Call): Check {
  const { node } = error;
  if (!flags.has("jest") || node.type !== "NewExpression" || node.arguments.length !== 1) {
    return equalTo(error, JEST_STRICT);
  }
  return allOf([
    check("haveProperty", quoted("message"), [error, ".message"]),
    negate(check("haveProperty", quoted("cause"), check("beDefined"))),
  ]);
}

function expectedError(call: Call, expected: Value): Code {
  if (isClass(expected) || isText(expected) || expected.is("regexp")) return requireText(expected);
  if (isAsymmetric(expected)) return check("equal", expected);
  if (expected.is("instance")) return likeError(expected, call);
  if (!expected.is("unknown")) leave("Jest and Vitest differ on such an expected error");
  return check("errorLike", expected, likeFor(JEST_STRICT));
}

/** After `rejects` the reason counts as thrown, in Jest only if it is an error. */
function rejectWith(call: Call, expected: Value | undefined): Check[] {
  if (call.negated) leave("the original lets any other error pass");
  const anError = check("beInstanceOf", "Error");
  if (!expected) return [anError];
  if (isClass(expected)) {
    return [check("beInstanceOf", expected), ...(expected.name.endsWith("Error") ? [] : [anError])];
  }
  if (isText(expected) || expected.is("regexp")) {
    const text = check(expected.is("regexp") ? "match" : "contain", expected);
    return [anError, check("haveProperty", quoted("message"), text)];
  }
  const found = expectedError(call, expected) as Check;
  return found.matcher === "errorLike" ? [found] : [anError, found];
}

function toThrow(call: Call, expected: Value | undefined): Check | Check[] {
  if (call.flags.has("rejected")) return rejectWith(call, expected);
  if (!call.flags.has("resolved")) {
    return throwing(call, expected ? [expectedError(call, expected)] : []);
  }
  if (!call.negated || expected) leave("a resolved value is not something thrown");
  return [negate(check("beInstanceOf", "Error")), negate(check("beOfType", quoted("function")))];
}

export const errors = table({
  "toThrow toThrowError": method([0, 1], toThrow),
  resolves: property(() => settling("resolve")),
  rejects: property(() => settling("reject")),
});
