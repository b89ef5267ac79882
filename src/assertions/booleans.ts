import { beFalse, beTrue } from "../matchers/values/booleans.js";
import type { Table } from "./table.js";

/** Methods for booleans. */
export interface BooleanAssertions {
  /** Asserts that the boolean is `true`. */
  shouldBeTrue<S>(this: S): S;
  /** Asserts that the boolean is not `true`. */
  shouldNotBeTrue<S>(this: S): S;
  /** Asserts that the boolean is `false`. */
  shouldBeFalse<S>(this: S): S;
  /** Asserts that the boolean is not `false`. */
  shouldNotBeFalse<S>(this: S): S;
}

export const booleanMethods: Table<BooleanAssertions> = { beTrue, beFalse };
