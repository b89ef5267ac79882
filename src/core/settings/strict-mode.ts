import { shared } from "../../runtime/shared.js";
import { attempt, isObject, isThenable } from "../../runtime/values.js";
import { cannotJudge, type Verdict } from "../judging/verdict.js";

export const strictMode: { isOn: boolean } = shared("strict mode", () => ({ isOn: false }));

/**
 * The verdict of strict mode on a check that is true but empty. It fails a negation too, and
 * `eventually` tries it again.
 */
export function checksNothing(reason: string, advice: string): Verdict {
  return cannotJudge(reason, () => ({ facts: [{ label: "strict mode", text: advice }] }));
}

/** A query builder counts too. A proxy that only answers to every key does not. */
export function isAwaitable(value: unknown): boolean {
  const found = isObject(value) && attempt(() => "then" in value && isThenable(value));
  return found && !found.threw && found.value;
}

export function forgottenAwait(which: string = "it"): Verdict {
  return checksNothing(
    `${which} is a promise`,
    "await it first, or use shouldResolve or shouldReject",
  );
}
