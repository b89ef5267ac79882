import { that } from "../../src/index.js";
import { messageOf } from "../support/failures.js";

/** The message of a failed `equal`, for a subject named "it". */
export const unequal = (t, actual, expected, options?) =>
  messageOf(t, () => that(actual, "it").shouldEqual(...[expected, options]));

/** The lines after the first, without their common indentation. */
export const detailsOf = (message) =>
  message
    .split("\n")
    .slice(1)
    .map((line) => line.slice(2));

/** Checks the details of a failed `equal` on `[actual, expected, options]`. */
export const shows = (t, values, ...expectedLines) =>
  t.deepEqual(detailsOf(unequal(t, ...values)), expectedLines);

export const refuse = () => {
  throw new Error("closed");
};

export const withThrowingGetter = (owner, key) =>
  Object.defineProperty(owner, key, { get: refuse, enumerable: true });
