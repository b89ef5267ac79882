import { check, leave, named, type Code } from "../code.js";
import { method, table, type Call } from "../form.js";
import { requireText, throwing } from "../shared/errors.js";
import { isClass, isText, mayBeClass } from "../shared/hints.js";

/** chai wants the very error that it was given, where clearshould takes an equal one. */
export function expectedError({ args }: Call): Code[] {
  const [first, second] = args;
  if (!first) return [];
  if (isClass(first) || (second && mayBeClass(first))) {
    return second ? [first, requireText(second)] : [first];
  }
  if (second) leave("the first of two expectations is not plainly a class");
  if (isText(first) || first.is("regexp")) return [requireText(first)];
  if (first.is("instance")) return [check("beSameAs", first)];
  return [check("errorLike", first, named("beSameAs"))];
}

export const errors = table({
  "throw throws Throw": method([0, 2], (call) => throwing(call, expectedError(call))),
});
