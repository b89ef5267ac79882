import type { MemberOf } from "./collections.js";
import type { ValueOf } from "./holder.js";
import type { MatcherFor } from "./part-matchers.js";
import type { Atomic, FieldOf, Missing, Unmarked, Widened } from "./shapes.js";

/**
 * What a `T` may be compared with. A single literal is widened, so that `"a".shouldNotEqual("b")`
 * compiles; a union of literals is kept, so that a misspelt member does not.
 */
export type Like<T, Whole = T> =
  | T
  | (T extends string | number | bigint | boolean
      ? [Whole] extends [T]
        ? Widened<T>
        : T
      : T extends Atomic
        ? T
        : T extends ReadonlyMap<infer K, infer V>
          ? ReadonlyMap<Like<K>, Like<V>>
          : T extends ReadonlySet<infer E>
            ? ReadonlySet<Like<E>>
            : T extends readonly (infer E)[]
              ? readonly (Like<E> | (number extends T["length"] ? never : Widened<E>))[]
              : T extends object
                ? { readonly [K in keyof T]: Like<T[K]> }
                : T);

/** What a test may write down for a `T`: a {@link Like}, with a matcher in place of any part. */
export type Expected<T> = Written<T> | Like<T> | Missing | IfUnassigned<T>;

/** Anything for a variable that only a callback assigns, which the compiler takes for missing. */
export type IfUnassigned<T> = [T] extends [Missing] ? unknown : never;

/** A `T` with a matcher in place of any part. A matcher in this place judges a `Judged`. */
export type Written<T, Judged = T> = T | MatcherFor<Judged> | WrittenParts<T>;

/** The same, but a literal `T` stays as it is, so that this grows with `T`: subjects stay assignable. */
export type Unwidened<T> = T | MatcherFor<T> | WrittenParts<Extract<T, object>, T>;

type WrittenParts<T, Whole = T> = T extends string | number | bigint | boolean
  ? [Whole] extends [T]
    ? Widened<T>
    : never
  : T extends Unmarked
    ? WrittenFields<T, Whole>
    : T extends readonly (infer E)[]
      ? readonly (Written<E> | (number extends T["length"] ? never : Widened<E>))[]
      : T extends Atomic
        ? never
        : T extends ReadonlyMap<infer K, infer V>
          ? ReadonlyMap<Written<K>, Written<V>>
          : T extends ReadonlySet<infer E>
            ? ReadonlySet<Written<E>>
            : T extends object
              ? WrittenFields<T, Whole>
              : never;

type WrittenFields<T, Whole> = [Whole] extends [T]
  ? { readonly [K in keyof T]: WrittenField<T[K]> }
  : { readonly [K in keyof T]: Written<T[K], FieldOf<T, K, Whole>> };

// The compiler remembers a conditional type's result, but builds a union afresh for every field.
type WrittenField<T> = [T] extends [unknown] ? Written<T> : never;

/** What a member of a receiver's collection may be compared with. */
export type MemberLike<S> = NoInfer<WrittenMember<ValueOf<S>>>;

type WrittenMember<T, E = MemberOf<T>> =
  Written<E> | (T extends { readonly 0: unknown } ? Widened<E> : never);
