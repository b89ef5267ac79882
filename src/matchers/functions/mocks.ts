import { isObject, type AnyFunction, type Indexed } from "../../runtime/values.js";

/** One call of a mock, from any library. */
export interface MockCall {
  readonly args: readonly unknown[];
  /** `incomplete` while the call is still running. */
  readonly ending: "returned" | "threw" | "incomplete";
  /** What it returned or threw. */
  readonly result: unknown;
}

interface NodeMock {
  readonly calls: readonly { arguments: unknown[]; result: unknown; error: unknown }[];
}

interface JestMock {
  readonly calls: readonly unknown[][];
  readonly results: readonly { type: string; value: unknown }[];
}

interface SinonSpy {
  /** One for each call that has ended. */
  readonly returnValues: readonly unknown[];
  getCalls(): { args: unknown[]; returnValue: unknown; exception: unknown }[];
}

/** The calls that a mock has recorded; `undefined` for any other function. */
export function callsOf(fn: AnyFunction): MockCall[] | undefined {
  const { mock, _isMockFunction, isSinonProxy } = fn as unknown as Indexed;
  if (isSinonProxy === true) return sinonCalls(fn as unknown as SinonSpy);
  if (!isObject(mock)) return undefined;
  if (_isMockFunction === true) return jestCalls(mock as JestMock);
  if (typeof (mock as Indexed).callCount !== "function") return undefined;
  return (mock as NodeMock).calls.map((call) => ended(call.arguments, call.result, call.error));
}

function sinonCalls(spy: SinonSpy): MockCall[] {
  return spy
    .getCalls()
    .map(({ args, returnValue, exception }, index) =>
      index < spy.returnValues.length
        ? ended(args, returnValue, exception)
        : { args, ending: "incomplete", result: undefined },
    );
}

/** Vitest keeps the same records as Jest. */
function jestCalls({ calls, results }: JestMock): MockCall[] {
  return calls.map((args, index) => {
    const { type, value } = results[index] ?? {};
    return {
      args,
      ending: type === "return" ? "returned" : type === "throw" ? "threw" : "incomplete",
      result: value,
    };
  });
}

function ended(args: readonly unknown[], returned: unknown, error: unknown): MockCall {
  return error === undefined
    ? { args, ending: "returned", result: returned }
    : { args, ending: "threw", result: error };
}
