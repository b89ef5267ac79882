import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import { requireBoolean } from "../../core/mistakes.js";
import { isAsymmetric, isBuns, printForeign } from "../../report/printing/print-foreign.js";
import { print } from "../../report/printing/print.js";
import { attempt, isThenable } from "../../runtime/values.js";

type AreEqual = (actual: unknown, expected: unknown) => boolean;

interface Foreign {
  asymmetricMatch(actual: unknown, tools: object): unknown;
  test(actual: unknown): unknown;
  getMatcherContext?(): { customTesters?: unknown } | undefined;
}

interface BunTest {
  expect(actual: unknown): { toEqual(expected: unknown): void };
}

export function fromForeign(matcher: object, equals: AreEqual): DefinedMatcher {
  const foreign = matcher as Foreign;
  // Without this tester, the matchers of Jest and Vitest take any two Sets for equal.
  const onCollections = (one: unknown, other: unknown): boolean | undefined =>
    [one, other].every(
      (value) =>
        Symbol.iterator in Object(value) && typeof value === "object" && !Array.isArray(value),
    )
      ? equals(one, other)
      : undefined;
  // Vitest hands its matchers a list of testers, and Jasmine these functions.
  const tools = Object.assign([onCollections], {
    equals,
    pp: (value: unknown): string => print(value),
    contains: (members: Iterable<unknown>, wanted: unknown): boolean =>
      Array.from(members).some((member) => equals(member, wanted)),
  });
  const ask = (value: unknown): unknown => {
    if (isAsymmetric(matcher)) {
      return withTester(foreign, onCollections, () => foreign.asymmetricMatch(value, tools));
    }
    return isBuns(matcher) ? askBun(matcher, value) : foreign.test(value);
  };
  return defineMatcher({
    phrase: () => `match ${printForeign(matcher, (part) => print(part))}`,
    takesPromises: true,
    judge: (value) => {
      const result = ask(value);
      // Their own libraries go by truthiness, which a promise must not pass.
      return isThenable(result) ? requireBoolean("expected", result) : Boolean(result);
    },
  });
}

/** Jest's matchers take no testers, but read its own list, at any depth. That is put back after. */
function withTester(matcher: Foreign, tester: unknown, ask: () => unknown): unknown {
  // Vitest's matchers have a context too, which throws outside its runner.
  const read = attempt(() => matcher.getMatcherContext?.()?.customTesters);
  const testers = !read.threw && read.value;
  if (!Array.isArray(testers)) return ask();
  const length = testers.push(tester);
  try {
    return ask();
  } finally {
    testers.splice(length - 1, 1);
  }
}

/** Only Bun's own `expect` can run its built-in matchers. */
function askBun(matcher: object, value: unknown): boolean {
  const bunTest = process.getBuiltinModule("bun:test") as BunTest;
  const expectation = bunTest.expect(value);
  const ending = attempt(() => expectation.toEqual(matcher));
  if (!ending.threw) return true;
  // Any other error, as from a getter, is no mismatch.
  if (/^\S*expect\(.*toEqual/.test((ending.error as Error).message)) return false;
  throw ending.error;
}
