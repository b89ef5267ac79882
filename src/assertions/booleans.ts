import { beFalse, beTrue } from "../matchers/values/booleans.js";
import type { Receiver } from "../types/receiver.js";
import type { Table } from "./table.js";

/** Methods for booleans. */
export interface BooleanAssertions {
  /** Asserts that the boolean is `true`. */
  shouldBeTrue<S>(this: Receiver<S>): S;
  /** Asserts that the boolean is not `true`. */
  shouldNotBeTrue<S>(this: Receiver<S>): S;
  /** Asserts that the boolean is `false`. */
  shouldBeFalse<S>(this: Receiver<S>): S;
  /** Asserts that the boolean is not `false`. */
  shouldNotBeFalse<S>(this: Receiver<S>): S;
}

export const booleanMethods: Table<BooleanAssertions> = { beTrue, beFalse };
