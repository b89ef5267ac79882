import type { ListOf, Overlapping } from "../types/overlap.js";
import type { Receiver } from "../types/receiver.js";
import type { KeyOf, Written } from "../types/values.js";

/** Methods for the keys of a Map, a collection of its shape, or a plain record. */
export interface KeyAssertions {
  /** Asserts that the Map or record has this key. */
  shouldContainKey<S>(this: Receiver<S>, key: Written<KeyOf<S>>): S;
  /** The same, for a value whose type only overlaps. @hidden */
  shouldContainKey<S, const E>(this: Receiver<S>, key: Overlapping<KeyOf<S>, E>): S;
  /** Asserts that the Map or record does not have this key. */
  shouldNotContainKey<S>(this: Receiver<S>, key: Written<KeyOf<S>>): S;
  /** The same, for a value whose type only overlaps. @hidden */
  shouldNotContainKey<S, const E>(this: Receiver<S>, key: Overlapping<KeyOf<S>, E>): S;
  /** Asserts that the Map or record has each of these keys. */
  shouldContainAllKeys<S, const L = never>(this: Receiver<S>, keys: ListOf<KeyOf<S>, L>): S;
  /** Asserts that the Map or record lacks at least one of these keys. */
  shouldNotContainAllKeys<S, const L = never>(this: Receiver<S>, keys: ListOf<KeyOf<S>, L>): S;
  /** Asserts that the Map or record has at least one of these keys. */
  shouldContainAnyOfKeys<S, const L = never>(this: Receiver<S>, keys: ListOf<KeyOf<S>, L>): S;
  /** Asserts that the Map or record has none of these keys. */
  shouldNotContainAnyOfKeys<S, const L = never>(this: Receiver<S>, keys: ListOf<KeyOf<S>, L>): S;
}
