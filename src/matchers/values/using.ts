import { isMistake, requireBoolean } from "../../core/mistakes.js";
import type { Rules } from "../../equality/rules.js";
import { attempt, type Attempt } from "../../runtime/values.js";

const MAX_ANSWERS_KEPT = 1_000_000;
const NEGATIVE_ZERO = Symbol();

/** Runs one comparison. `using` is asked once for each pair, though a failure walks the values again. */
export function withUsingChecked<T>(rules: Rules, comparison: (rules: Rules) => T): T {
  const { using } = rules;
  if (!using) return comparison(rules);
  const answers = new Map<unknown, Map<unknown, Attempt<boolean | undefined>>>();
  let [kept, misuse] = [0, undefined as Error | undefined];
  const keyOf = (value: unknown): unknown => (Object.is(value, -0) ? NEGATIVE_ZERO : value);
  const ask = (actual: unknown, expected: unknown): boolean | undefined => {
    let answer = answers.get(keyOf(actual))?.get(keyOf(expected));
    if (!answer) {
      answer = attempt(() => checkAnswer(using(actual, expected)));
      if (kept++ < MAX_ANSWERS_KEPT) {
        answers.set(
          keyOf(actual),
          (answers.get(keyOf(actual)) ?? new Map<unknown, typeof answer>()).set(
            keyOf(expected),
            answer,
          ),
        );
      }
    }
    if (!answer.threw) return answer.value;
    if (isMistake(answer.error)) misuse ??= answer.error as Error;
    throw answer.error;
  };
  const result = comparison({ ...rules, using: ask });
  // The engine passes over an error if it finds a difference elsewhere. A mistake must still be seen.
  if (misuse) throw misuse;
  return result;
}

function checkAnswer(answer: unknown): boolean | undefined {
  return answer === undefined ? undefined : requireBoolean("using", answer);
}
