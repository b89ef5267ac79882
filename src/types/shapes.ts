import type { OrderMark } from "./order.js";

/** Objects that are compared as they are, not field by field. */
export type Atomic =
  | ((...args: never[]) => unknown)
  | Date
  | RegExp
  | PromiseLike<unknown>
  | ArrayBufferLike
  | ArrayBufferView;

/** An object with none of these keys. */
export type Without<Keys extends PropertyKey> = object & Partial<Record<Keys, never>>;

/** Each collection, function, {@link Atomic}, Result, URL and mock has one of these keys. */
export type KindMark =
  | typeof Symbol.iterator
  | "length"
  | "then"
  | "getTime"
  | "exec"
  | "byteLength"
  | "getMockImplementation"
  | TraitMark;

/** The marks of a Result and of a URL, which an object of any kind may be. */
export type TraitMark = "ok" | "success" | "isOk" | "href";

/**
 * An object with no mark of a kind or of an order. Most are, and asking this first spares the
 * compiler a test for each of those.
 */
export type Unmarked = Without<KindMark | OrderMark | typeof Symbol.toStringTag>;

/** `null` or `undefined`. */
export type Missing = null | undefined;

/** A literal type as its primitive. */
export type Widened<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends bigint
      ? bigint
      : T extends boolean
        ? boolean
        : never;

/** `IfNone` if there are no `Keys`, as for the type `object`, which says nothing about its fields. */
export type Unless<Keys, IfNone, Otherwise> = [Keys] extends [never] ? IfNone : Otherwise;

/** A field across a union. A matcher is typed by this, since it may be what tells the members apart. */
export type FieldOf<T, K extends keyof T, Whole> = T[K] | Whole[K & keyof Whole];

/** A class whose instances are `T`. It may be abstract, or have a private constructor. */
export type Class<T = unknown> =
  (abstract new (...args: never[]) => T) | (NewableFunction & { readonly prototype: T });

/** What is left of `T` once a value is known to be an `N`. */
export type Narrowed<T, N> = unknown extends T
  ? N
  : [Overlap<T, N>] extends [never]
    ? T & N
    : Overlap<T, N>;

/** The members of `T` and of `N` that are both. */
type Overlap<T, N> = T extends N ? T : N extends T ? N : never;
