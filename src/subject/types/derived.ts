import type { Collection, Keyed, Missing, Unless } from "../../types/values.js";

/** What `get` takes for a `T`: a key of any member of a union. */
export type KeyFor<T> = unknown extends T
  ? unknown
  : T extends Missing
    ? never
    : T extends ReadonlyMap<infer K, unknown>
      ? K
      : Unless<keyof T, PropertyKey, keyof T | PositionOrKey<T>>;

type PositionOrKey<T> =
  T extends Keyed<infer K> ? K | number : T extends Collection ? number : never;

/** What `get` finds in a `T`. */
export type At<T, K> = unknown extends T
  ? T
  : T extends Missing
    ? never
    : T extends ReadonlyMap<unknown, infer V>
      ? V
      : K extends keyof T
        ? T[K]
        : MemberAt<T, K>;

// Beyond a Map, a number is a position, even in a collection with keys.
type MemberAt<T, K> =
  T extends Keyed<unknown, infer V>
    ? K extends number
      ? T extends Collection<infer E>
        ? E
        : never
      : V
    : T extends Collection<infer E>
      ? E
      : Unless<keyof T, unknown, never>;

/** What a `T` returns if it is a function, and else the `T` itself. */
export type ResultOf<T> = unknown extends T
  ? T
  : T extends () => infer Result
    ? Result
    : T extends Missing
      ? never
      : T;

/** What `keys()` lists for a `T`. */
export type KeysOf<T> = T extends Collection & { keys(): Iterable<infer K> }
  ? K
  : T extends Collection
    ? number
    : T extends Missing
      ? never
      : string;

/** What `values()` lists for a `T`. */
export type ValuesOf<T> = unknown extends T
  ? T
  : T extends readonly (infer E)[]
    ? E
    : T extends Collection & { values(): Iterable<infer V> }
      ? V
      : T extends Iterable<infer E>
        ? E
        : T extends Missing
          ? never
          : Unless<keyof T, unknown, T[keyof T]>;

/** The shapes that count as a Result. A flag alone does not: a fetch `Response` has `ok`. */
export type ResultLike =
  | ({ readonly ok: boolean } & ({ readonly value: unknown } | { readonly error: unknown }))
  | ({ readonly success: boolean } & ({ readonly data: unknown } | { readonly error: unknown }))
  | { readonly status: "fulfilled"; readonly value: unknown }
  | { readonly status: "rejected"; readonly reason: unknown }
  | { isOk(): boolean };

/** The value of a successful Result. */
export type OkOf<T> = unknown extends T
  ? T
  : T extends Missing | { ok: false } | { success: false } | { status: "rejected" }
    ? never
    : Content<T, T extends { success: boolean } ? "data" : "value", "unwrap", "error">;

/** The error of a failed Result. */
export type ErrOf<T> = unknown extends T
  ? T
  : T extends Missing | { ok: true } | { success: true } | { status: "fulfilled" }
    ? never
    : Content<T, "error", "unwrapErr", "value" | "data">;

/** A Result's field, else what its method returns. One with only the other side's field has none. */
type Content<T, Field, Method extends string, OtherField> = Field extends keyof T
  ? T[Field]
  : T extends Record<Method, () => infer Result>
    ? Result
    : Unless<keyof T & OtherField, unknown, never>;
