import { AssertionError } from "../../src/index.js";

/** The AssertionError that an action throws. Anything else fails the test. */
export function failureOf(t, action) {
  return t.throws(action, { instanceOf: AssertionError });
}

export function messageOf(t, action) {
  return failureOf(t, action).message;
}

export const lines = (...parts) => parts.join("\n");
