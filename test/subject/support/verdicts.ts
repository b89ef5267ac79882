import { AssertionError } from "../../../src/index.js";
import { failureOf, lines } from "../../support/failures.js";
import { verdictOn } from "../../support/verdicts.js";

export function passes(t, action) {
  t.notThrows(action);
}

/** Checks that the action fails with exactly these lines, and returns the error. */
export function fails(t, action, ...message) {
  const error = failureOf(t, action);
  t.is(error.message, lines(...message));
  return error;
}

export async function rejects(t, action, ...message) {
  const error = await t.throwsAsync(action, { instanceOf: AssertionError });
  t.is(error.message, lines(...message));
  return error;
}

export function isMistake(t, action, message, instanceOf = TypeError) {
  t.throws(action, { instanceOf, message });
}

/** `true`, `false` or "cannot judge", as both bridges see it. */
export function verdictOf(matcher, value) {
  const verdict = verdictOn(value, matcher);
  return { passes: true, fails: false }[verdict] ?? verdict;
}

export const throwing = (error) => () => {
  throw error;
};
