import { bare, endOf, isFunction, startOf } from "../../syntax/tree.js";
import type { Value } from "../../syntax/value.js";
import { allOf, check, leave, negate, type Check, type Code } from "../code.js";
import type { Call } from "../form.js";

/** `shouldThrow` takes a function that returns a promise, or runs no code, for a mistake. */
function requireSynchronous(subject: Value | undefined): void {
  const node = subject?.definition;
  if (
    node &&
    (node.type.startsWith("Class") || (isFunction(node) && (node.async || node.generator)))
  ) {
    leave("the subject is an async function, a generator or a class");
  }
}

export function throwing({ subject, negated }: Call, expected: Code[]): Check {
  requireSynchronous(subject);
  if (!negated) return check("throw", ...expected);
  if (expected.length > 0) leave("the original lets any other error pass");
  return { ...negate(check("throw")), around: () => leave("the chain goes on after not throwing") };
}

/** The function with its result dropped, since `shouldNotThrow` refuses a promise. */
export function withoutResult(subject: Value): Code {
  const node = bare(subject.node);
  if (node.type !== "ArrowFunctionExpression" || node.body.type !== "CallExpression") {
    return subject;
  }
  const { source } = subject;
  const body = startOf(node.body);
  return [
    source.slice(startOf(subject.node), body),
    "void ",
    source.slice(body, endOf(subject.node)),
  ];
}

/** The later checks are on the value or the reason, and are written inside the one awaited step. */
export function settling(step: "resolve" | "reject", ...expected: Code[]): Check {
  const around = (later: Check[]): Check[] =>
    expected.length > 0
      ? leave("the chain goes on after an expected outcome")
      : [check(step, allOf(later))];
  return { ...check(step, ...expected), around };
}

/** For a part of a message. An empty one matches every message, which clearshould refuses. */
export const requireText = (text: Value): Value =>
  text.string === "" ? leave("an empty text checks nothing") : text;

export const isAwaited = (checks: readonly Check[]): boolean =>
  checks.some(({ matcher }) => matcher === "resolve" || matcher === "reject");
