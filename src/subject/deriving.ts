import { should } from "../core/bridges.js";
import type { Call, Derivation, Trail } from "../core/failing/call.js";
import { defineMatcher } from "../core/judging/define-matcher.js";
import type { Phrase } from "../core/judging/defined-matcher.js";
import { isMistake } from "../core/mistakes.js";
import { strictly } from "../core/scopes/scope.js";
import { threw, verdict, type Explanation } from "../core/judging/verdict.js";
import { attempt } from "../runtime/values.js";
import type { Part } from "./parts.js";

/** Reading a part is no assertion of its own, so a runner counts it only if it fails. */
export function readPart(owner: unknown, call: Call, phrase: Phrase, read: () => Part): unknown {
  const part = attempt(() => strictly(read));
  if (!part.threw && part.value) return part.value.value;
  if (part.threw && isMistake(part.error)) throw part.error;
  const explain = (): Explanation =>
    part.threw ? { ...threw(part.error), but: `${call.method.name}() threw` } : {};
  const missing = defineMatcher({
    phrase,
    takesPromises: true,
    judge: () => verdict(false, explain),
  });
  should(owner, missing, { ...call, isFatal: true });
}

/** The trail after a step that a failure shows as it was called, such as `.keys()`. */
export function afterCall(trail: Trail, method: string, argument?: () => string): Trail {
  const rename = (name: string): string => `${name}.${method}(${argument?.() ?? ""})`;
  return after(trail, { method, rename, appends: true });
}

/** The trail after a step that a failure puts into words, such as "the error thrown by". */
export function afterUnwrapping(trail: Trail, method: string, relation: string): Trail {
  return after(trail, { method, rename: (name) => `${relation} ${name}`, appends: false });
}

function after(trail: Trail, derivation: Derivation): Trail {
  return { ...trail, derivations: [...trail.derivations, derivation] };
}
