import { should } from "../core/bridges.js";
import type { Guard } from "../core/judging/matcher.js";
import { refuseSurplus } from "../core/surplus.js";
import { matcherFrom } from "../matchers/composition/predicates.js";

/**
 * Asserts that a variable passes the matcher, and narrows the variable itself. A failure ends a soft
 * block too, since the code after it relies on the type.
 * @example const found = [1].at(0); ensure(found, beSome()); found.shouldBePositive()
 */
export function ensure<T, N>(value: T, guard: Guard<T, N>): asserts value is T & N;
/** Asserts that a variable satisfies the type guard, and narrows the variable itself. */
export function ensure<T, N extends T>(
  value: T,
  guard: (value: T) => value is N,
): asserts value is N;
export function ensure(...args: [value: unknown, guard: unknown]): void {
  refuseSurplus(ensure, args, 2);
  const [value, guard] = args;
  should(value, matcherFrom(guard, "guard"), { method: ensure, isFatal: true }, args);
}
