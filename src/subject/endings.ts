import { defineMatcher } from "../core/define-matcher.js";
import type { DefinedMatcher } from "../core/defined-matcher.js";
import { explanationOf, factsWithSubject } from "../core/explanation.js";
import { mistake } from "../core/mistakes.js";
import { strictly } from "../core/scope.js";
import {
  cannotJudge,
  errorFact,
  outcomeOf,
  threw,
  verdict,
  type Explanation,
  type Verdict,
} from "../core/verdict.js";
import { patternMatcher } from "../matchers/objects/patterns.js";
import { print } from "../report/printing/print.js";
import {
  abandon,
  attempt,
  isGeneratorFunction,
  isThenable,
  sourceOf,
  type Attempt,
} from "../runtime/values.js";
import type { ErrorExpectation } from "./expected-error.js";

/** How a function or a promise ended, or why the subject is neither. */
export type Ending = Attempt | { readonly unfit: string; readonly explanation?: Explanation };

/** The words for the two ways to end. */
export interface Verbs {
  readonly succeed: string;
  readonly succeeded: string;
  readonly fail: string;
  readonly failed: string;
}

export const CALLING: Verbs = {
  succeed: "not throw",
  succeeded: "returned",
  fail: "throw",
  failed: "threw",
};
export const AWAITING: Verbs = {
  succeed: "resolve",
  succeeded: "resolved to",
  fail: "reject with",
  failed: "rejected with",
};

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
      explanation: { ...threw(started.error), showsSubject: true },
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

/** The pattern for what a promise resolves to, if one is given. */
export function expectValue(args: readonly unknown[]): DefinedMatcher | undefined {
  return args.length === 0 ? undefined : patternMatcher("pattern", args[0]);
}

export function succeeding(
  ending: Ending,
  verbs: Verbs,
  expected?: DefinedMatcher,
): DefinedMatcher {
  const phrase = (): string => `${verbs.succeed}${expected ? ` and ${expected.describe()}` : ""}`;
  return onEnding(phrase, ending, (end) => {
    if (end.threw) {
      return verdict(false, () => ({
        ...threw(end.error, `but ${verbs.failed}`),
        showsSubject: true,
      }));
    }
    const found = expected?.judge(end.value) ?? true;
    return verdict(outcomeOf(found), () => {
      const explanation = explanationOf(found);
      return {
        ...explanation,
        showsSubject: true,
        facts: factsWithSubject(explanation, end.value),
      };
    });
  });
}

export function failing(
  ending: Ending,
  verbs: Verbs,
  expected: ErrorExpectation | undefined,
): DefinedMatcher {
  const phrase = (): string =>
    expected ? `${verbs.fail} ${expected.describe()}` : verbs.fail.replace(" with", "");
  return onEnding(phrase, ending, (end) => {
    if (!end.threw) {
      return verdict(false, () => ({
        showsSubject: true,
        facts: [{ label: `but ${verbs.succeeded}`, value: end.value }],
      }));
    }
    const found = expected?.matcher.judge(end.error) ?? true;
    return verdict(outcomeOf(found), () => ({
      showsSubject: true,
      facts: [
        errorFact(`but ${verbs.failed}`, end.error),
        ...(expected?.factsFor(end.error, found) ?? []),
      ],
      cause: end.error,
    }));
  });
}

function onEnding(
  phrase: () => string,
  ending: Ending,
  check: (end: Attempt) => Verdict,
): DefinedMatcher {
  return defineMatcher({
    phrase,
    judge: () =>
      "unfit" in ending ? cannotJudge(ending.unfit, () => ending.explanation ?? {}) : check(ending),
  });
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
