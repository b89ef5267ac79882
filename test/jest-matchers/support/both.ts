import { expect } from "expect";
import { AssertionError, that } from "../../../src/index.js";

export { fromJest } from "../../../src/index.js";

/** Whether Jest's plain and negated forms pass. `make` gives a fresh subject and arguments. */
export function inJest(name, make) {
  return [false, true].map((isNot) => {
    const [value, ...args] = make();
    try {
      (isNot ? expect(value).not : expect(value))[name](...args);
      return true;
    } catch {
      return false;
    }
  });
}

/** Whether our two methods pass. A failure must be in our layout, with all its details. */
export function inOurs(t, name, make) {
  return ["should", "shouldNot"].map((prefix) => {
    const [value, ...args] = make();
    try {
      that(value, "it")[name.replace(/^to/, prefix)](...args);
      return true;
    } catch (error) {
      if (!(error instanceof AssertionError)) throw error;
      t.regex(error.message, /^it should /);
      t.notRegex(error.message, /expect\(|u001b|x1b|utils/i);
      // One of their messages puts the subject in a template, which throws in Jest too.
      if (typeof value !== "symbol") t.notRegex(error.message, /explaining threw/);
      return false;
    }
  });
}

/** Compares both polarities on each case, and demands a case that passes each. */
export function checkAgainstJest(t, name, cases) {
  const theirs = cases.map((make) => inJest(name, make));
  t.deepEqual(
    cases.map((make) => inOurs(t, name, make)),
    theirs,
  );
  t.true(theirs.some(([plain]) => plain) && theirs.some(([, negated]) => negated));
}

export const namesLeftOut = (matchers, factories) =>
  Object.keys(matchers).filter(
    (name) =>
      typeof matchers[name] === "function" &&
      !(name.replace(/^to(.)/, (_, first) => first.toLowerCase()) in factories),
  );
