import type { EqualOptions } from "../../core/settings/equal-options.js";
import type { Overlapping } from "../../types/overlap.js";
import type { IfUnassigned, Unwidened } from "../../types/values.js";

// The prototypes' forms work `T` out from the receiver. These know it, which costs the compiler
// less, and lets it type a matcher deep inside the expected value. With nothing to infer, the first
// form checks its argument only once.
/** Methods that compare a `T` with an expected value. */
export interface EqualityAssertions<T> {
  /** Asserts that the value equals the expected one, strictly and deeply. */
  shouldEqual(expected: Unwidened<T> | IfUnassigned<T>): this;
  /** The same, for a value whose type only overlaps. @hidden */
  shouldEqual<S, const E = T>(this: S, expected: Overlapping<T, E>): S;
  /** Asserts that the value equals the expected one deeply, as loosened by the options. */
  shouldEqual<S>(this: S, expected: unknown, options: EqualOptions): S;
  /** Asserts that the value differs from the expected one, at any depth. */
  shouldNotEqual(expected: Unwidened<T> | IfUnassigned<T>): this;
  /** The same, for a value whose type only overlaps. @hidden */
  shouldNotEqual<S, const E = T>(this: S, expected: Overlapping<T, E>): S;
  /** Asserts that the value differs from the expected one, even as loosened by the options. */
  shouldNotEqual<S>(this: S, expected: unknown, options: EqualOptions): S;
}
