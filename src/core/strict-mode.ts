import { shared } from "../runtime/shared.js";
import { cannotJudge, type Verdict } from "./verdict.js";

export const strictMode: { isOn: boolean } = shared("strict mode", () => ({ isOn: false }));

/**
 * The verdict of strict mode on a check that is true but empty. It fails a negation too, and
 * `eventually` tries it again.
 */
export function checksNothing(reason: string, advice: string): Verdict {
  return cannotJudge(reason, () => ({ facts: [{ label: "strict mode", text: advice }] }));
}

export function forgottenAwait(): Verdict {
  return checksNothing("it is a promise", "await it first, or use shouldResolve or shouldReject");
}
