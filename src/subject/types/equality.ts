import type { EqualOptions } from "../../core/equal-options.js";
import type { Overlapping } from "../../types/overlap.js";
import type { IfUnassigned, Like, Written } from "../../types/values.js";
import type { That } from "../subject.js";

// The prototypes' forms work `T` out from the receiver. These leave nothing to infer, so the
// compiler reads the expected value only once, and can type a matcher deep inside it.
/** Methods that compare a `T` with an expected value. */
export interface EqualityAssertions<T> {
  /** Asserts that the value equals the expected one, strictly and deeply. */
  shouldEqual(expected: Written<T> | IfUnassigned<T>): That<T>;
  /** The same, for a value whose type only overlaps. @hidden */
  shouldEqual<const E>(expected: Overlapping<T, E>): That<T>;
  /** Asserts that the value equals the expected one deeply, as loosened by the options. */
  shouldEqual(expected: unknown, options: EqualOptions): That<T>;
  /** Asserts that the value differs from the expected one, at any depth. */
  shouldNotEqual(expected: Written<T> | IfUnassigned<T>): That<T>;
  /** The same, for a value whose type only overlaps. @hidden */
  shouldNotEqual<const E>(expected: Overlapping<T, E>): That<T>;
  /** Asserts that the value differs from the expected one, even as loosened by the options. */
  shouldNotEqual(expected: unknown, options: EqualOptions): That<T>;
  /** Asserts that the value is the very same as the expected one, by `Object.is`. */
  shouldBeSameAs(expected: Like<T> | IfUnassigned<T>): That<T>;
  /** The same, for a value whose type only overlaps. @hidden */
  shouldBeSameAs<const E>(expected: Overlapping<T, E, "identity">): That<T>;
  /** Asserts that the value is not the very same as the expected one, by `Object.is`. */
  shouldNotBeSameAs(expected: Like<T> | IfUnassigned<T>): That<T>;
  /** The same, for a value whose type only overlaps. @hidden */
  shouldNotBeSameAs<const E>(expected: Overlapping<T, E, "identity">): That<T>;
}
