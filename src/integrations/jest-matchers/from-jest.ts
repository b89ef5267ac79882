import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { mistake } from "../../core/mistakes.js";
import { refuseSurplus } from "../../core/surplus.js";
import { declareMostArguments, mostArguments } from "../../install/parameters.js";
import { printEach } from "../../report/printing/print.js";
import { isAsyncFunction, type AnyFunction } from "../../runtime/values.js";
import { asyncMistake } from "./asking.js";
import type { JestContext } from "./context.js";
import type { FromJest } from "./factory-types.js";
import { judgeAsJest } from "./judging.js";
import { factoryName, isLeftOut, matchersIn, wordsOf } from "./names.js";

/**
 * Turns matchers written for `expect.extend` into factories: `toBeVisible` gives `beVisible`. A name
 * that a built-in owns is left out.
 * @example (3).should(fromJest({ toBeThree: (n: number) => ({ pass: n === 3 }) }).beThree())
 */
export function fromJest<Matchers extends object>(
  matchers: Matchers & ThisType<JestContext>,
): FromJest<Matchers>;
export function fromJest(...args: [matchers: unknown]): object {
  refuseSurplus(fromJest, args, 1);
  const factories = new Map<string, AnyFunction>();
  for (const [jestName, matcher] of matchersIn(args[0])) {
    const name = factoryName(jestName);
    if (factories.has(name)) {
      throw mistake(`Two of the matchers would be named ${name}: rename one`);
    }
    if (!isLeftOut(jestName)) factories.set(name, toFactory(jestName, matcher));
  }
  if (factories.size === 0) {
    throw mistake(`Built-ins own the names of all these matchers: use those, or rename these`);
  }
  return Object.fromEntries(factories);
}

function toFactory(name: string, matcher: AnyFunction): AnyFunction {
  const ownName = factoryName(name);
  // The first parameter of a Jest matcher is the subject.
  const most = Math.max(0, mostArguments(matcher) - 1);
  const factory = {
    [ownName](...given: unknown[]): Matcher<unknown> {
      if (isAsyncFunction(matcher)) throw asyncMistake(name);
      refuseSurplus(factory, given, most);
      // `roles.map(haveRole)` adds arguments, and a matcher may count its own.
      const args = given.slice(0, most);
      return defineMatcher({
        phrase: () => `${wordsOf(ownName)} ${printEach(args)}`.trimEnd(),
        judge: (value) => judgeAsJest({ name, matcher, value, args }),
      });
    },
  }[ownName] as AnyFunction;
  declareMostArguments(factory, most);
  return factory;
}
