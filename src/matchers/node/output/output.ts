import { defineMatcher } from "../../../core/judging/define-matcher.js";
import type { Matcher } from "../../../core/judging/matcher.js";
import {
  isMistake,
  mistake,
  requireFunction,
  requireOptions,
  wrongType,
} from "../../../core/mistakes.js";
import { cannotJudge, thrownFacts, verdict, type Verdict } from "../../../core/judging/verdict.js";
import {
  abandon,
  attempt,
  isGeneratorFunction,
  isThenable,
  type AnyFunction,
} from "../../../runtime/values.js";
import { ALL, assertionOf, combine, doubt, explainParts } from "../../composition/parts.js";
import { aFunction } from "../../values/domains.js";
import { textMatcher } from "../text-pattern.js";
import type { CapturedOutput, OutputPatterns } from "../types.js";
import { Capture, type Written } from "./capture.js";
import { STREAMS } from "./routes.js";

/**
 * Passes on a function that, when called, writes text that matches the pattern for each named stream.
 * @example that(() => console.log("ready")).shouldOutput({ stdout: "ready\n", stderr: "" })
 */
export function output(patterns: OutputPatterns): Matcher<() => unknown> {
  requireOptions("patterns", patterns, STREAMS);
  const parts = STREAMS.filter((stream) => stream in patterns).map((stream) => ({
    stream,
    inner: textMatcher(`patterns.${stream}`, patterns[stream]),
  }));
  if (parts.length === 0) {
    throw wrongType("patterns", "an object with a pattern for stdout, stderr or both", patterns);
  }
  const phrase = (): string =>
    `write the expected output to ${parts.map(({ stream }) => stream).join(" and ")}`;
  return defineMatcher({
    phrase,
    appliesTo: aFunction,
    judge: (subject) => {
      refuseGenerator(subject);
      const capture = new Capture();
      const ending = attempt(() => capture.run(subject));
      const written = capture.end();
      if (ending.threw) return interrupted(ending.error, written);
      if (isThenable(ending.value)) {
        abandon(ending.value);
        throw mistake("The function returned a promise: use await captureOutput(…)");
      }
      const { outcome, blamed } = combine(
        parts.map(({ stream, inner }) => ({
          ...assertionOf(inner, written[stream], inner.judge(written[stream])),
          stream,
        })),
        ALL,
      );
      return verdict(outcome, () => ({
        ...explainParts(blamed, "stream", ({ stream }) => stream),
        but: doubt(outcome),
      }));
    },
  });
}

/**
 * Runs a function, async or not, and resolves to what it wrote and returned. Await it.
 * @example (await captureOutput(async () => console.log("ready"))).stdout.shouldEqual("ready\n")
 */
export async function captureOutput<T>(action: () => T): Promise<CapturedOutput<Awaited<T>>> {
  requireFunction("action", action);
  refuseGenerator(action);
  const capture = new Capture();
  try {
    // Awaited inside, since a lazy thenable does its work only when asked for its result.
    const value = await capture.run(async () => await action());
    return { ...capture.end(), value };
  } catch (error) {
    capture.end();
    throw error;
  }
}

function refuseGenerator(action: AnyFunction): void {
  if (!isGeneratorFunction(action)) return;
  throw mistake(
    "A call does not run the code of a generator function: use a function that iterates over it",
  );
}

function interrupted(error: unknown, written: Written): Verdict {
  if (isMistake(error)) throw error;
  return cannotJudge("it threw", () => ({
    showsSubject: true,
    facts: [
      ...thrownFacts("threw", error),
      ...STREAMS.filter((stream) => written[stream] !== "").map((stream) => ({
        label: `${stream} so far`,
        value: written[stream],
      })),
    ],
    cause: error,
  }));
}
