import { inspect } from "node:util";
import { AssertionError, that } from "../../src/index.js";
import { messageOf } from "./failures.js";

function holds(action) {
  try {
    action();
    return true;
  } catch (error) {
    if (error instanceof AssertionError) return false;
    throw error;
  }
}

/** Asks both bridges, so that a verdict is right in both polarities or not at all. */
export function verdictOn(value, matcher) {
  const plain = holds(() => that(value).should(matcher));
  const negated = holds(() => that(value).shouldNot(matcher));
  if (plain === negated) return plain ? "passes both ways" : "cannot judge";
  return plain ? "passes" : "fails";
}

/** Checks a matcher's verdict on each of the listed values. */
export function checkVerdicts(t, matcher, { passes = [], fails = [], cannotJudge = [] }) {
  const expected = { passes, fails, "cannot judge": cannotJudge };
  for (const [verdict, values] of Object.entries(expected)) {
    for (const value of values) {
      t.is(verdictOn(value, matcher), verdict, `${matcher}, on ${inspect(value)}`);
    }
  }
}

/** The message of `should`, for a subject named "it". */
export function plainMessage(t, value, matcher) {
  return messageOf(t, () => that(value, "it").should(matcher));
}

/** The message of `shouldNot`, for a subject named "it". */
export function negatedMessage(t, value, matcher) {
  return messageOf(t, () => that(value, "it").shouldNot(matcher));
}

/** Checks that making or using a matcher is the same mistake in both polarities. */
export function checkMistake(t, value, makeMatcher, Kind, message) {
  t.throws(() => that(value).should(makeMatcher()), { instanceOf: Kind, message });
  t.throws(() => that(value).shouldNot(makeMatcher()), { instanceOf: Kind, message });
}

/** The usual message about a wrong argument. */
export const mustBe = (name, wanted, given) =>
  `The argument "${name}" must be ${wanted}, but was ${given}`;
