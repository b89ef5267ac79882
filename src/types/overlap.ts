import type {
  Atomic,
  Collection,
  Fields,
  Like,
  MatcherFor,
  Missing,
  PartMatcher,
  ForeignMatcher,
  TextPattern,
  Written,
} from "./values.js";

/** How an expected value is compared with its subject. */
export type Comparison = "equality" | "identity" | "fields";

/**
 * An expected `E`, if a `T` could equal it: a supertype, or one that may be missing, at any depth.
 * Otherwise it is the usual type, so that the compiler points to the slip. While `T` is generic,
 * an argument has to suit both, which a `Like<T>` does.
 */
export type Overlapping<T, E, By extends Comparison = "equality"> =
  Overlaps<T, E, By, []> extends true
    ? E
    : { equality: Written<T> | Like<T>; identity: Like<T>; fields: Fields<T> }[By];

/** A list `L`, if a `T` could equal each of its members. */
export type OverlappingList<T, L, Otherwise = Collection<Like<T>>> =
  EachOverlaps<T[], L, "equality", []> extends true ? L : Otherwise;

/** A list of what a `T` could equal. `L` is the type of the list as given. */
export type ListOf<T, L> = Collection<Written<T>> | OverlappingList<T, L>;

// Both being missing says nothing: `number | undefined` is still a slip for `string | undefined`.
type Overlaps<T, E, By, Depth extends 0[]> = unknown extends T | E
  ? true
  : Depth["length"] extends 8
    ? false
    : true extends SomeOverlaps<
          T,
          [E] extends [Missing] ? E : Exclude<E, Missing>,
          By,
          [...Depth, 0]
        >
      ? true
      : false;

type SomeOverlaps<T, E, By, Depth extends 0[]> = E extends PartMatcher<never> | ForeignMatcher
  ? E extends (By extends "identity" ? T : MatcherFor<T>)
    ? true
    : false
  : E extends readonly unknown[]
    ? T extends readonly unknown[]
      ? EachOverlaps<T, E, By, Depth>
      : false
    : IsLiteral<E> extends true
      ? FieldsOverlap<T, E, By, Depth>
      : E extends Like<T> | (By extends "fields" ? TextPatternFor<T> : never)
        ? true
        : T extends E
          ? true
          : FieldsOverlap<T, E, By, Depth> | MembersOverlap<T, E, By, Depth>;

type TextPatternFor<T> = T extends string ? TextPattern : never;

type EachOverlaps<
  T extends readonly unknown[],
  L,
  By,
  Depth extends 0[],
> = L extends readonly unknown[]
  ? false extends { [I in keyof L]: Overlaps<ElementAt<T, I>, L[I], By, Depth> }[number]
    ? false
    : true
  : L extends Collection<infer E>
    ? Overlaps<T[number], E, By, Depth>
    : false;

type ElementAt<T extends readonly unknown[], I> = I extends keyof T ? T[I] : T[number];

type FieldsOverlap<T, E, By, Depth extends 0[]> = T extends Atomic | Iterable<unknown>
  ? false
  : [T, E, keyof E] extends [object, Record<string, unknown>, keyof T]
    ? false extends
        | HasRequired<T, E, By>
        | { [K in keyof E]: Overlaps<T[K & keyof T], E[K], By, Depth> }[keyof E]
      ? false
      : true
    : false;

type MembersOverlap<T, E, By, Depth extends 0[]> = [T, E] extends [
  ReadonlyMap<infer K, infer V>,
  ReadonlyMap<infer L, infer W>,
]
  ? EachOverlaps<[K, V], [L, W], By, Depth>
  : [T, E] extends [ReadonlySet<infer M>, ReadonlySet<infer N>]
    ? Overlaps<M, N, By, Depth>
    : false;

type HasRequired<T, E, By> = By extends "fields"
  ? true
  : Record<keyof E, never> extends T
    ? true
    : false;

// A record written in the call that leaves a field out is a supertype too, but can never be equal.
// It is known by its fields, which a `const` type parameter makes all readonly.
type IsLiteral<E> =
  E extends Record<string, unknown>
    ? (<X>() => X extends E ? 1 : 0) extends <X>() => X extends Readonly<E> ? 1 : 0
      ? true
      : false
    : false;
