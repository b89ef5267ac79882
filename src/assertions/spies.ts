import type { Pattern, ValueOf } from "../core/types.js";
import {
  haveBeenCalled,
  haveBeenCalledTimes,
  haveBeenCalledWith,
  haveBeenLastCalledWith,
  haveReturnedWith,
} from "../matchers/spies.js";
import type { Table } from "./table.js";

/** One pattern for each parameter of a function. A mock that declares none takes any. */
export type ArgumentPatterns<F> = F extends (...args: infer Parameters) => unknown
  ? Parameters extends [] | never[]
    ? unknown[]
    : { [Index in keyof Parameters]: Pattern<Parameters[Index]> }
  : unknown[];

/** A pattern for what a function returns. */
export type ResultPattern<F> = F extends (...args: never[]) => infer Result
  ? Pattern<Result>
  : unknown;

/** Methods for the mocks of `node:test`, Jest, Vitest and Sinon. */
export interface SpyAssertions {
  /** Asserts that the mock has been called. */
  shouldHaveBeenCalled<S>(this: S): S;
  /** Asserts that the mock has not been called. */
  shouldNotHaveBeenCalled<S>(this: S): S;
  /** Asserts that the mock has been called exactly this often. */
  shouldHaveBeenCalledTimes<S>(this: S, times: number): S;
  /** Asserts that the mock has not been called exactly this often. */
  shouldNotHaveBeenCalledTimes<S>(this: S, times: number): S;
  /**
   * Asserts that the mock has been called with arguments that match these patterns, one for each.
   */
  shouldHaveBeenCalledWith<S>(this: S, ...patterns: ArgumentPatterns<ValueOf<S>>): S;
  /**
   * Asserts that the mock has not been called with arguments that match these patterns, one for
   * each.
   */
  shouldNotHaveBeenCalledWith<S>(this: S, ...patterns: ArgumentPatterns<ValueOf<S>>): S;
  /**
   * Asserts that the mock was last called with arguments that match these patterns, one for each.
   */
  shouldHaveBeenLastCalledWith<S>(this: S, ...patterns: ArgumentPatterns<ValueOf<S>>): S;
  /** Asserts that the mock was not last called with arguments that match these patterns. */
  shouldNotHaveBeenLastCalledWith<S>(this: S, ...patterns: ArgumentPatterns<ValueOf<S>>): S;
  /** Asserts that the mock has returned a value that matches the pattern. */
  shouldHaveReturnedWith<S>(this: S, pattern: ResultPattern<ValueOf<S>>): S;
  /** Asserts that the mock has not returned a value that matches the pattern. */
  shouldNotHaveReturnedWith<S>(this: S, pattern: ResultPattern<ValueOf<S>>): S;
}

export const spyMethods: Table<SpyAssertions> = {
  haveBeenCalled,
  haveBeenCalledTimes,
  haveBeenCalledWith,
  haveBeenLastCalledWith,
  haveReturnedWith,
};
