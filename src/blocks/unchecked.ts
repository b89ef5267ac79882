import { METHOD, TRAIL, type Trail, type Wrapper } from "../core/failing/call.js";
import { isDefinedMatcher } from "../core/judging/defined-matcher.js";
import { mistake } from "../core/mistakes.js";
import { hasBrand, isObject, type AnyFunction } from "../runtime/values.js";

/** A block whose result is half an assertion would otherwise pass, having checked nothing. */
export function refuseUnchecked(result: unknown, isChecked: (trail: Trail) => boolean): void {
  const fault = faultOf(result, isChecked);
  if (fault) throw mistake(`The argument "block" returned ${fault}`);
}

function faultOf(result: unknown, isChecked: (trail: Trail) => boolean): string | undefined {
  if (hasBrand(result, METHOD)) {
    const { name } = result as AnyFunction;
    return `the method ${name}, which checks nothing until it is called: write ${name}(…)`;
  }
  if (!isObject(result)) return undefined;
  const needsShould = "which checks nothing until it is given to should";
  if (isDefinedMatcher(result)) return `a matcher, ${needsShould}`;
  if ("passed" in result && "invertedFailureMessage" in result) {
    return `a matcher's result, ${needsShould}`;
  }
  if (!Object.hasOwn(result, TRAIL) || isChecked((result as Wrapper)[TRAIL])) return undefined;
  return "a subject with no assertion on it: add one, such as .shouldBeTrue() or .shouldBeSome()";
}
