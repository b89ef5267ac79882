import { mistake } from "../core/mistakes.js";
import { strictly } from "../core/scopes/scope.js";
import { unexpectedThrow, type Explanation } from "../core/judging/verdict.js";
import { print } from "../report/printing/print.js";
import {
  abandon,
  attempt,
  isGeneratorFunction,
  isThenable,
  sourceOf,
  type Attempt,
} from "../runtime/values.js";

/** How a function or a promise ended, or why the subject is neither. */
export type Ending = Attempt | { readonly unfit: string; readonly explain?: () => Explanation };

export function call(subject: unknown): Ending {
  if (typeof subject !== "function") return { unfit: "it is not a function" };
  const ending = invoke(subject as () => unknown);
  if (!ending.threw && isThenable(ending.value)) {
    abandon(ending.value);
    throw mistake(
      "The function returned a promise: use await that(…).shouldReject() or shouldResolve()",
    );
  }
  return ending;
}

export async function settle(subject: unknown): Promise<Ending> {
  const started: Attempt =
    typeof subject === "function" && !isThenable(subject)
      ? invoke(subject as () => unknown)
      : { threw: false, value: subject };
  if (started.threw) {
    return {
      unfit: "it threw before it returned a promise",
      explain: () => unexpectedThrow("threw", started.error),
    };
  }
  if (!isThenable(started.value)) {
    return {
      unfit:
        started.value === subject
          ? "it is not a promise"
          : `it returned ${print(started.value, 40)}, not a promise`,
    };
  }
  try {
    return { threw: false, value: await started.value };
  } catch (error) {
    return { threw: true, error };
  }
}

/** What the next step carries on with. */
export function contentOf(ending: Ending): unknown {
  return "unfit" in ending ? undefined : ending.threw ? ending.error : ending.value;
}

function invoke(fn: () => unknown): Attempt {
  // Calling these says nothing about their code: a class always throws, and a generator never does.
  if (/^class[\s{]/.test(sourceOf(fn))) {
    throw mistake("The subject is a class: use that(() => new …)");
  }
  if (isGeneratorFunction(fn)) {
    throw mistake(
      "The subject is a generator function, whose code a call does not run: use that(() => [...generate()])",
    );
  }
  return attempt(() => strictly(fn));
}
