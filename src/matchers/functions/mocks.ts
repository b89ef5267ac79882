import { isObject, type Indexed } from "../../runtime/values.js";

/** How one call ended. It is `incomplete` while it is still running. */
export interface CallEnding {
  readonly how: "returned" | "threw" | "incomplete";
  /** What it returned or threw. */
  readonly value: unknown;
}

/** The calls of a mock from any library. Each is read when asked for, since there may be many. */
export interface Calls {
  readonly count: number;
  argumentsOf(index: number): readonly unknown[];
  endingOf(index: number): CallEnding;
  /** A rising number for each call, and the counter that gave them, if the library keeps one. */
  readonly order?: { readonly counter: unknown; readonly numbers: readonly number[] };
}

interface NodeMock {
  readonly calls: readonly { arguments: unknown[]; result: unknown; error: unknown }[];
  callCount(): number;
}

interface JestMock {
  readonly calls: readonly unknown[][];
  readonly results: readonly { type: string; value: unknown }[];
  readonly invocationCallOrder?: readonly number[];
}

interface SinonSpy {
  readonly args: readonly unknown[][];
  readonly callIds: readonly number[];
  /** These two have an entry for each call that has ended. */
  readonly returnValues: readonly unknown[];
  readonly exceptions: readonly unknown[];
  readonly sinonContext?: object;
}

const INCOMPLETE: CallEnding = { how: "incomplete", value: undefined };

/** The calls that a mock has recorded; `undefined` for any other function. */
export function callsOf(fn: object): Calls | undefined {
  const { mock, _isMockFunction, isSinonProxy } = fn as Indexed;
  if (isSinonProxy === true) return sinonCalls(fn as SinonSpy);
  if (!isObject(mock)) return undefined;
  if (_isMockFunction === true) return jestCalls(mock as JestMock);
  return typeof (mock as Indexed).callCount === "function"
    ? nodeCalls(mock as NodeMock)
    : undefined;
}

function nodeCalls(mock: NodeMock): Calls {
  // Each read of `calls` copies them all.
  let calls: NodeMock["calls"] | undefined;
  const at = (index: number): NodeMock["calls"][number] =>
    (calls ??= mock.calls)[index] as NodeMock["calls"][number];
  return {
    count: mock.callCount(),
    argumentsOf: (index) => at(index).arguments,
    endingOf: (index) => ended(at(index).result, at(index).error),
  };
}

function sinonCalls(spy: SinonSpy): Calls {
  const { args, returnValues, exceptions, callIds } = spy;
  return {
    count: args.length,
    argumentsOf: (index) => args[index] as unknown[],
    endingOf: (index) =>
      index < returnValues.length ? ended(returnValues[index], exceptions[index]) : INCOMPLETE,
    // Each sandbox counts for itself.
    order: { counter: spy.sinonContext ?? "Sinon", numbers: callIds },
  };
}

/** Vitest keeps the same records as Jest, and one more. */
function jestCalls(mock: JestMock): Calls {
  const { calls, results, invocationCallOrder: numbers } = mock;
  return {
    count: calls.length,
    argumentsOf: (index) => calls[index] as unknown[],
    endingOf(index): CallEnding {
      const { type, value } = results[index] ?? {};
      if (type !== "return" && type !== "throw") return INCOMPLETE;
      return { how: type === "return" ? "returned" : "threw", value };
    },
    order: numbers && { counter: "settledResults" in mock ? "Vitest" : "Jest", numbers },
  };
}

function ended(returned: unknown, error: unknown): CallEnding {
  return error === undefined
    ? { how: "returned", value: returned }
    : { how: "threw", value: error };
}
