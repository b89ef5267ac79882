import type { Class, GivenPattern } from "../types/values.js";
import {
  haveBeenCalled,
  haveBeenCalledAfter,
  haveBeenCalledBefore,
  haveBeenCalledOnceWith,
  haveBeenCalledTimes,
  haveBeenCalledWith,
  haveBeenLastCalledWith,
  haveBeenNthCalledWith,
  haveReturnedWith,
  haveThrown,
  type AnyMock,
} from "../matchers/functions/spies.js";
import type { Receiver } from "../types/receiver.js";
import type { Table } from "./table.js";

/** The parameters and result of each overload of a function or a class, up to the last four. */
export type Overloads<F> = F extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
}
  ? [A1, R1] | [A2, R2] | [A3, R3] | [A4, R4]
  : F extends {
        new (...args: infer A1): infer R1;
        new (...args: infer A2): infer R2;
        new (...args: infer A3): infer R3;
        new (...args: infer A4): infer R4;
      }
    ? [A1, R1] | [A2, R2] | [A3, R3] | [A4, R4]
    : [unknown[], unknown];

/** One pattern for each parameter. A mock that declares none takes any. */
export type ArgumentPatterns<Parameters extends unknown[]> = Parameters extends [] | never[]
  ? unknown[]
  : { [Index in keyof Parameters]: GivenPattern<Parameters[Index]> };

/** Methods for the mocks of `node:test`, Jest, Vitest and Sinon. */
export interface SpyAssertions<F> {
  /** Asserts that the mock has been called. */
  shouldHaveBeenCalled<S>(this: Receiver<S>): S;
  /** Asserts that the mock has not been called. */
  shouldNotHaveBeenCalled<S>(this: Receiver<S>): S;
  /** Asserts that the mock has been called exactly this often. */
  shouldHaveBeenCalledTimes<S>(this: Receiver<S>, times: number): S;
  /** Asserts that the mock has not been called exactly this often. */
  shouldNotHaveBeenCalledTimes<S>(this: Receiver<S>, times: number): S;
  /**
   * Asserts that the mock has been called with arguments that match these patterns, one for each.
   */
  shouldHaveBeenCalledWith<S>(this: Receiver<S>, ...patterns: ArgumentPatterns<Overloads<F>[0]>): S;
  /**
   * Asserts that the mock has not been called with arguments that match these patterns, one for
   * each.
   */
  shouldNotHaveBeenCalledWith<S>(
    this: Receiver<S>,
    ...patterns: ArgumentPatterns<Overloads<F>[0]>
  ): S;
  /**
   * Asserts that the mock was last called with arguments that match these patterns, one for each.
   */
  shouldHaveBeenLastCalledWith<S>(
    this: Receiver<S>,
    ...patterns: ArgumentPatterns<Overloads<F>[0]>
  ): S;
  /** Asserts that the mock was not last called with arguments that match these patterns. */
  shouldNotHaveBeenLastCalledWith<S>(
    this: Receiver<S>,
    ...patterns: ArgumentPatterns<Overloads<F>[0]>
  ): S;
  /** Asserts that the call of this number, counted from 1, has arguments that match these patterns. */
  shouldHaveBeenNthCalledWith<S>(
    this: Receiver<S>,
    n: number,
    ...patterns: ArgumentPatterns<Overloads<F>[0]>
  ): S;
  /** Asserts that there is no call of this number, counted from 1, with arguments that match these patterns. */
  shouldNotHaveBeenNthCalledWith<S>(
    this: Receiver<S>,
    n: number,
    ...patterns: ArgumentPatterns<Overloads<F>[0]>
  ): S;
  /** Asserts that the mock has exactly one call, with arguments that match these patterns. */
  shouldHaveBeenCalledOnceWith<S>(
    this: Receiver<S>,
    ...patterns: ArgumentPatterns<Overloads<F>[0]>
  ): S;
  /** Asserts that the mock has no call, several, or one whose arguments fail these patterns. */
  shouldNotHaveBeenCalledOnceWith<S>(
    this: Receiver<S>,
    ...patterns: ArgumentPatterns<Overloads<F>[0]>
  ): S;
  /** Asserts that the mock's first call came before the other's first. */
  shouldHaveBeenCalledBefore<S>(this: Receiver<S>, other: AnyMock): S;
  /** Asserts that no call of the mock came before a call of the other. */
  shouldNotHaveBeenCalledBefore<S>(this: Receiver<S>, other: AnyMock): S;
  /** Asserts that the mock's first call came after the other's first. */
  shouldHaveBeenCalledAfter<S>(this: Receiver<S>, other: AnyMock): S;
  /** Asserts that no call of the mock came after a call of the other. */
  shouldNotHaveBeenCalledAfter<S>(this: Receiver<S>, other: AnyMock): S;
  /** Asserts that a call of the mock threw. It takes what `shouldThrow` takes. */
  shouldHaveThrown<S>(
    this: Receiver<S>,
    expected?: Class | string | RegExp | object,
    message?: string | RegExp,
  ): S;
  /** Asserts that no call of the mock threw, or none threw what is given. */
  shouldNotHaveThrown<S>(
    this: Receiver<S>,
    expected?: Class | string | RegExp | object,
    message?: string | RegExp,
  ): S;
  /** Asserts that the mock has returned a value that matches the pattern. */
  shouldHaveReturnedWith<S>(this: Receiver<S>, pattern: GivenPattern<Overloads<F>[1]>): S;
  /** Asserts that the mock has not returned a value that matches the pattern. */
  shouldNotHaveReturnedWith<S>(this: Receiver<S>, pattern: GivenPattern<Overloads<F>[1]>): S;
}

export const spyMethods: Table<SpyAssertions<unknown>> = {
  haveBeenCalled,
  haveBeenCalledAfter,
  haveBeenCalledBefore,
  haveBeenCalledOnceWith,
  haveBeenCalledTimes,
  haveBeenCalledWith,
  haveBeenLastCalledWith,
  haveBeenNthCalledWith,
  haveReturnedWith,
  haveThrown,
};
