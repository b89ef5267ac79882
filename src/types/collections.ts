import type { ValueOf } from "./holder.js";
import type { Missing } from "./shapes.js";

/** An array, a Set, a Map, a typed array or any other iterable but a string. */
export type Collection<E = unknown> = Iterable<E> & object;

/** The members of a receiver's collection. */
export type ElementOf<S> = MemberOf<ValueOf<S>>;

/** The members of a collection. */
export type MemberOf<T> = unknown extends T
  ? T
  : T extends readonly (infer E)[]
    ? E
    : T extends Iterable<infer E>
      ? E
      : T extends Missing
        ? never
        : unknown;

/** A Map, or a collection of its shape: Headers, FormData, an Immutable map, a cache. */
export interface Keyed<K = unknown, V = unknown> extends Iterable<readonly [K, V]> {
  /** Whether the key is there. */
  has(key: never): boolean;
  /** The value under the key. */
  get(key: never): unknown;
  /** All keys. */
  keys(): Iterable<K>;
}

/** The keys of a receiver's Map or record. A record may have more keys than its type says. */
export type KeyOf<S> = KeyIn<ValueOf<S>>;

type KeyIn<T> = T extends Iterable<readonly [infer K, unknown]> ? K : PropertyKey;

/** The values of a receiver's Map. */
export type MapValueOf<S> = ValueOf<S> extends Iterable<readonly [unknown, infer V]> ? V : unknown;
