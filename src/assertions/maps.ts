import type { Collection, KeyOf, Like, MapValueOf } from "../types/values.js";
import {
  containAllKeys,
  containAllValues,
  containAnyOfKeys,
  containAnyOfValues,
  containKey,
  containValue,
} from "../matchers/collections/maps.js";
import { contain, containAll, containAny } from "../matchers/collections/membership.js";
import type { Table } from "./table.js";

/** Methods for Maps, whose keys and values compare as in `equal`. */
export interface MapAssertions {
  /** Asserts that the Map has this key. */
  shouldContainKey<S>(this: S, key: Like<KeyOf<S>>): S;
  /** Asserts that the Map does not have this key. */
  shouldNotContainKey<S>(this: S, key: Like<KeyOf<S>>): S;
  /** Asserts that the Map has each of these keys. */
  shouldContainAllKeys<S>(this: S, keys: Collection<Like<KeyOf<S>>>): S;
  /** Asserts that the Map lacks at least one of these keys. */
  shouldNotContainAllKeys<S>(this: S, keys: Collection<Like<KeyOf<S>>>): S;
  /** Asserts that the Map has at least one of these keys. */
  shouldContainAnyOfKeys<S>(this: S, keys: Collection<Like<KeyOf<S>>>): S;
  /** Asserts that the Map has none of these keys. */
  shouldNotContainAnyOfKeys<S>(this: S, keys: Collection<Like<KeyOf<S>>>): S;
  /** Asserts that the Map has this value. */
  shouldContainValue<S>(this: S, value: Like<MapValueOf<S>>): S;
  /** Asserts that the Map does not have this value. */
  shouldNotContainValue<S>(this: S, value: Like<MapValueOf<S>>): S;
  /** Asserts that the Map has each of these values, as often as they are listed. */
  shouldContainAllValues<S>(this: S, values: Collection<Like<MapValueOf<S>>>): S;
  /** Asserts that the Map lacks at least one of these values, counting repeats. */
  shouldNotContainAllValues<S>(this: S, values: Collection<Like<MapValueOf<S>>>): S;
  /** Asserts that the Map has at least one of these values. */
  shouldContainAnyOfValues<S>(this: S, values: Collection<Like<MapValueOf<S>>>): S;
  /** Asserts that the Map has none of these values. */
  shouldNotContainAnyOfValues<S>(this: S, values: Collection<Like<MapValueOf<S>>>): S;
  /** Asserts that the Map has this value under this key. */
  shouldContain<S>(this: S, key: Like<KeyOf<S>>, value: Like<MapValueOf<S>>): S;
  /** Asserts that the Map does not have this value under this key. */
  shouldNotContain<S>(this: S, key: Like<KeyOf<S>>, value: Like<MapValueOf<S>>): S;
  /** Asserts that the Map has each of these entries. */
  shouldContainAll<S>(
    this: S,
    entries: Collection<readonly [Like<KeyOf<S>>, Like<MapValueOf<S>>]>,
  ): S;
  /** Asserts that the Map lacks at least one of these entries. */
  shouldNotContainAll<S>(
    this: S,
    entries: Collection<readonly [Like<KeyOf<S>>, Like<MapValueOf<S>>]>,
  ): S;
  /** Asserts that the Map has at least one of these entries. */
  shouldContainAny<S>(
    this: S,
    entries: Collection<readonly [Like<KeyOf<S>>, Like<MapValueOf<S>>]>,
  ): S;
  /** Asserts that the Map has none of these entries. */
  shouldNotContainAny<S>(
    this: S,
    entries: Collection<readonly [Like<KeyOf<S>>, Like<MapValueOf<S>>]>,
  ): S;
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
