import type { Collection } from "../core/types.js";

/** What `get` takes for a `T`. */
export type KeyFor<T> = unknown extends T
  ? unknown
  : NonNullable<T> extends ReadonlyMap<infer K, unknown>
    ? K
    : keyof NonNullable<T> | (T extends Collection ? number : never);

/** What `get` finds in a `T`. */
export type At<T, K> = unknown extends T
  ? T
  : T extends ReadonlyMap<unknown, infer V>
    ? V
    : K extends keyof T
      ? T[K]
      : T extends Iterable<infer E>
        ? E
        : never;

/** What `keys()` lists for a `T`. */
export type KeysOf<T> = T extends Collection & { keys(): Iterable<infer K> }
  ? K
  : T extends Collection
    ? number
    : string;

/** What `values()` lists for a `T`. */
export type ValuesOf<T> = T extends Collection & { values(): Iterable<infer V> }
  ? V
  : T extends Iterable<infer E>
    ? E
    : T[keyof T];

/** The shapes that count as a Result. A flag alone does not: a fetch `Response` has `ok`. */
export type ResultLike =
  | ({ readonly ok: boolean } & ({ readonly value: unknown } | { readonly error: unknown }))
  | ({ readonly success: boolean } & ({ readonly data: unknown } | { readonly error: unknown }))
  | { readonly status: "fulfilled"; readonly value: unknown }
  | { readonly status: "rejected"; readonly reason: unknown }
  | { isOk(): boolean };

/** The value of a successful Result. */
export type OkOf<T> = T extends { ok: false } | { success: false } | { status: "rejected" }
  ? never
  : T extends { success: boolean; data: infer V }
    ? V
    : T extends { value: infer V }
      ? V
      : T extends { unwrap(): infer V }
        ? V
        : T extends { error: unknown }
          ? never
          : unknown;

/** The error of a failed Result. */
export type ErrOf<T> = T extends { ok: true } | { success: true } | { status: "fulfilled" }
  ? never
  : T extends { status: "rejected" }
    ? unknown
    : T extends { error: infer E }
      ? E
      : T extends { unwrapErr(): infer E }
        ? E
        : T extends { value: unknown }
          ? never
          : unknown;
