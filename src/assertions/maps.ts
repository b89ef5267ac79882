import type {
  Collection,
  ElementOf,
  KeyOf,
  Like,
  MapValueOf,
  MatcherFor,
  Written,
} from "../types/values.js";
import {
  containAllKeys,
  containAllValues,
  containAnyOfKeys,
  containAnyOfValues,
  containKey,
  containValue,
} from "../matchers/collections/maps.js";
import { contain, containAll, containAny } from "../matchers/collections/membership.js";
import type { Receiver } from "../types/receiver.js";
import type { KeyAssertions } from "./keys.js";
import type { ListOf, Overlapping, OverlappingList } from "../types/overlap.js";
import type { Table } from "./table.js";

/** Some entries for the Map of a receiver `S`. `L` is the type of the list as given. */
export type Entries<S, L> =
  | Collection<readonly [Written<KeyOf<S>>, Written<MapValueOf<S>>] | MatcherFor<ElementOf<S>>>
  | OverlappingList<ElementOf<S>, L, Collection<readonly [Like<KeyOf<S>>, Like<MapValueOf<S>>]>>;

/** Methods for Maps, whose keys and values compare as in `equal`. */
export interface MapAssertions extends KeyAssertions {
  /** Asserts that the Map has this value. */
  shouldContainValue<S>(this: Receiver<S>, value: Written<MapValueOf<S>>): S;
  /** The same, for a value whose type only overlaps. @hidden */
  shouldContainValue<S, const E>(this: Receiver<S>, value: Overlapping<MapValueOf<S>, E>): S;
  /** Asserts that the Map does not have this value. */
  shouldNotContainValue<S>(this: Receiver<S>, value: Written<MapValueOf<S>>): S;
  /** The same, for a value whose type only overlaps. @hidden */
  shouldNotContainValue<S, const E>(this: Receiver<S>, value: Overlapping<MapValueOf<S>, E>): S;
  /** Asserts that the Map has each of these values, as often as they are listed. */
  shouldContainAllValues<S, const L = never>(
    this: Receiver<S>,
    values: ListOf<MapValueOf<S>, L>,
  ): S;
  /** Asserts that the Map lacks at least one of these values, counting repeats. */
  shouldNotContainAllValues<S, const L = never>(
    this: Receiver<S>,
    values: ListOf<MapValueOf<S>, L>,
  ): S;
  /** Asserts that the Map has at least one of these values. */
  shouldContainAnyOfValues<S, const L = never>(
    this: Receiver<S>,
    values: ListOf<MapValueOf<S>, L>,
  ): S;
  /** Asserts that the Map has none of these values. */
  shouldNotContainAnyOfValues<S, const L = never>(
    this: Receiver<S>,
    values: ListOf<MapValueOf<S>, L>,
  ): S;
  /** Asserts that the Map has this value under this key. */
  shouldContain<S>(this: Receiver<S>, key: Written<KeyOf<S>>, value: Written<MapValueOf<S>>): S;
  /** The same, for a value whose type only overlaps. @hidden */
  shouldContain<S, const K, const V>(
    this: Receiver<S>,
    key: Overlapping<KeyOf<S>, K>,
    value: Overlapping<MapValueOf<S>, V>,
  ): S;
  /** Asserts that the Map does not have this value under this key. */
  shouldNotContain<S>(this: Receiver<S>, key: Written<KeyOf<S>>, value: Written<MapValueOf<S>>): S;
  /** The same, for a value whose type only overlaps. @hidden */
  shouldNotContain<S, const K, const V>(
    this: Receiver<S>,
    key: Overlapping<KeyOf<S>, K>,
    value: Overlapping<MapValueOf<S>, V>,
  ): S;
  /** Asserts that the Map has each of these entries. */
  shouldContainAll<S, const L = never>(this: Receiver<S>, entries: Entries<S, L>): S;
  /** Asserts that the Map lacks at least one of these entries. */
  shouldNotContainAll<S, const L = never>(this: Receiver<S>, entries: Entries<S, L>): S;
  /** Asserts that the Map has at least one of these entries. */
  shouldContainAny<S, const L = never>(this: Receiver<S>, entries: Entries<S, L>): S;
  /** Asserts that the Map has none of these entries. */
  shouldNotContainAny<S, const L = never>(this: Receiver<S>, entries: Entries<S, L>): S;
}

export const mapMethods: Table<MapAssertions> = {
  containKey,
  containAllKeys,
  containAnyOfKeys,
  containValue,
  containAllValues,
  containAnyOfValues,
  contain,
  containAll,
  containAny,
};
