import type { Expressions } from "./expression.js";
import { itemsBetween } from "./lists.js";
import type { WrittenCall } from "./written-call.js";

/** What is known, at run time, of the chain that ends in a failed call. */
export interface KnownChain {
  /** Whether a call of this name hands on its receiver unchanged. */
  readonly isAssertion: (name: string) => boolean;
  /** For `that()`, the methods that derived the subject, in order. */
  readonly steps: readonly string[] | undefined;
}

export interface SubjectSource {
  readonly text: string;
  /** Whether the text is the argument of `that()`, which the steps have yet to follow. */
  readonly isRoot: boolean;
}

/** The source of the subject of a method's call. Throws where in doubt. */
export function subjectSource(
  { code, callee }: WrittenCall,
  chain: KnownChain,
): SubjectSource | undefined {
  if (!code.isDot(callee - 1)) return undefined;
  const end = beforeAssertions(code, callee - 2, chain);
  const wrapped = chain.steps && insideThat(code, end, chain, [...chain.steps]);
  if (wrapped) return { text: wrapped, isRoot: true };
  const start = code.chainStart(end);
  const isBracketed = code.valueAt(start) === "(" && code.opening(end) === start;
  const margin = isBracketed && isOneValue(code, start + 1, end - 1) ? 1 : 0;
  return { text: code.text(start + margin, end - margin), isRoot: false };
}

/** Steps back over the calls that hand on their receiver. */
function beforeAssertions(code: Expressions, last: number, chain: KnownChain): number {
  let end = last;
  for (let call = code.callEndingAt(end); call; call = code.callEndingAt(end)) {
    if (!code.isDot(call.callee - 1) || !chain.isAssertion(code.valueAt(call.callee))) break;
    end = call.callee - 2;
  }
  return end;
}

/** The argument of `that(…)`, if exactly the known steps lead from there to `last`. */
function insideThat(
  code: Expressions,
  last: number,
  chain: KnownChain,
  steps: string[],
): string | undefined {
  const end = beforeAssertions(code, last, chain);
  const call = code.callEndingAt(end);
  if (!call) return undefined;
  const name = code.valueAt(call.callee);
  if (name === "that") return steps.length === 0 ? firstArgument(code, call.open, end) : undefined;
  if (isAwaitedChain(code, call.open, end)) return insideThat(code, end - 1, chain, steps);
  const isStep = code.isDot(call.callee - 1) && name === steps.pop();
  return isStep ? insideThat(code, call.callee - 2, chain, steps) : undefined;
}

function firstArgument(code: Expressions, open: number, close: number): string | undefined {
  const [first] = itemsBetween(code, open, close);
  return first && code.valueAt(open + 1) !== "..." ? code.text(...first) : undefined;
}

/** Such as `(await that(load()).shouldResolve())`. */
function isAwaitedChain(code: Expressions, open: number, close: number): boolean {
  return (
    code.valueAt(open + 1) === "await" &&
    code.chainStart(close) === open &&
    code.chainStart(close - 1) === open + 2
  );
}

/** Such as the `5` or `-5` that needs brackets only to take a method. */
function isOneValue(code: Expressions, start: number, end: number): boolean {
  return start === end || (start + 1 === end && code.valueAt(start) === "-");
}
