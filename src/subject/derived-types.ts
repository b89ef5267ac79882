import type { Collection, Unless } from "../types/values.js";

/** What `get` takes for a `T`: a key of any member of a union. */
export type KeyFor<T> = unknown extends T
  ? unknown
  : T extends null | undefined
    ? never
    : T extends ReadonlyMap<infer K, unknown>
      ? K
      : Unless<keyof T, PropertyKey, keyof T | (T extends Collection ? number : never)>;

/** What `get` finds in a `T`. */
export type At<T, K> = unknown extends T
  ? T
  : T extends null | undefined
    ? never
    : T extends ReadonlyMap<unknown, infer V>
      ? V
      : K extends keyof T
        ? T[K]
        : T extends Collection<infer E>
          ? E
          : Unless<keyof T, unknown, never>;

/** What a `T` returns if it is a function, and else the `T` itself. */
export type ResultOf<T> = unknown extends T ? T : T extends () => infer Result ? Result : T;

/** What `keys()` lists for a `T`. */
export type KeysOf<T> = T extends Collection & { keys(): Iterable<infer K> }
  ? K
  : T extends Collection
    ? number
    : string;

/** What `values()` lists for a `T`. */
export type ValuesOf<T> = unknown extends T
  ? T
  : T extends Collection & { values(): Iterable<infer V> }
    ? V
    : T extends Iterable<infer E>
      ? E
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
  : T extends { ok: false } | { success: false } | { status: "rejected" }
    ? never
    : Content<T, T extends { success: boolean } ? "data" : "value", "unwrap", "error">;

/** The error of a failed Result. */
export type ErrOf<T> = unknown extends T
  ? T
  : T extends { ok: true } | { success: true } | { status: "fulfilled" }
    ? never
    : Content<T, "error", "unwrapErr", "value" | "data">;

/** A Result's field, else what its method returns. One with only the other side's field has none. */
type Content<T, Field, Method extends string, OtherField> = Field extends keyof T
  ? T[Field]
  : T extends Record<Method, () => infer Result>
    ? Result
    : Unless<keyof T & OtherField, unknown, never>;
