import { attempt } from "../../runtime/values.js";
import type { Position } from "./call-site.js";
import { Expressions } from "./expression.js";
import { tokensAt } from "./source-file.js";

/** What is known, at run time, of the chain that ends in a failed call. */
export interface KnownChain {
  /** The method that failed. */
  readonly method: string;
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

/** The source of the chain's subject, unless the file is missing or does not match the position. */
export function subjectSource(position: Position, chain: KnownChain): SubjectSource | undefined {
  const found = attempt(() => read(position, chain));
  return found.threw ? undefined : found.value;
}

function read(position: Position, chain: KnownChain): SubjectSource | undefined {
  const place = tokensAt(position);
  if (!place) return undefined;
  const code = new Expressions(place.tokens);
  if (code.valueAt(place.index) !== chain.method || !code.isDot(place.index - 1)) return undefined;
  const end = beforeAssertions(code, place.index - 2, chain);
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
  if (code.valueAt(open + 1) === "...") return undefined;
  return code.text(open + 1, code.firstArgumentEnd(open, close));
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
