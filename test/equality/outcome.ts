import { equal } from "../../src/index.js";

/** True, false, or `undefined` for "cannot judge". */
export function outcome(matcher, value) {
  const { passed, judged } = matcher.test(value);
  return judged === false ? undefined : passed;
}

export const areEqual = (actual, expected, options?) => outcome(equal(expected, options), actual);
