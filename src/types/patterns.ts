import type { Like } from "./expected.js";
import type { MatcherFor } from "./part-matchers.js";
import type { Atomic, FieldOf, Missing, Unless, Unmarked } from "./shapes.js";

/** A RegExp, less its `test`, from which a matcher in the same place would infer `string`. */
export type TextPattern = Pick<RegExp, "source" | "flags" | "exec">;

/** A matcher, a RegExp for a string, an array or record of patterns, or a value to equal. */
export type Pattern<T> = PatternPart<T>;

/** A whole pattern, which may be missing as an expected value may. */
export type GivenPattern<T> = Pattern<T> | Missing;

type PatternPart<T, Judged = T> = unknown extends T
  ? unknown
  : MatcherFor<Judged> | Like<T> | ExactShape<T>;

type ExactShape<T, Whole = T> = T extends string
  ? TextPattern
  : T extends readonly (infer E)[]
    ? readonly PatternPart<E>[]
    : T extends Atomic | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
      ? never
      : T extends object
        ? Unless<
            keyof T,
            object,
            { readonly [K in keyof T]: PatternPart<T[K], FieldOf<T, K, Whole>> }
          >
        : never;

/** Patterns for some of the fields of a `T`, at any depth. */
export type Fields<T, Whole = T> = unknown extends T
  ? object
  : T extends readonly (infer E)[]
    ? readonly FieldPattern<E>[]
    : T extends object
      ? Unless<
          keyof T,
          object,
          { readonly [K in keyof T]?: FieldPattern<T[K], FieldOf<T, K, Whole>> }
        >
      : never;

/** A pattern in which records may leave fields out. */
export type FieldPattern<T, Judged = T> = unknown extends T
  ? unknown
  : T | MatcherFor<Judged> | PartialShape<T>;

type PartialShape<T, Whole = T> = T extends string | number | bigint | boolean
  ? Like<T, Whole> | (T extends string ? TextPattern : never)
  : T extends Unmarked
    ? Fields<T, Whole>
    : Like<T, Whole> | (T extends Atomic ? never : Fields<T, Whole>);
