import type { Matcher, MatcherResult } from "../core/matcher.js";

declare const HELD: unique symbol;

/** What `that()` returns, as far as its value's type goes. */
export interface Holder<T> {
  /** @hidden */
  readonly [HELD]: T;
}

/** Anything but what `that()` returns. */
export interface Unheld {
  /** @hidden */
  readonly [HELD]?: never;
}

/** A receiver whose value is a `T`: the value itself, or `that(value)`. */
export type Holding<T> = T | Holder<T>;

/** The value that a method asserts on, given its receiver. */
export type ValueOf<S> =
  // Inside a record, a receiver such as `That<T[]>` is resolved even while `T` is still generic.
  { receiver: S; else: never } extends { receiver: Holder<infer T>; else: infer T } ? T : S;

/** An array, a Set, a Map, a typed array or any other iterable but a string. */
export type Collection<E = unknown> = Iterable<E> & object;

/** The members of a receiver's collection. */
export type ElementOf<S> = MemberOf<ValueOf<S>>;

type MemberOf<T> = unknown extends T ? T : T extends Iterable<infer E> ? E : unknown;

/** The keys of a receiver's Map. */
export type KeyOf<S> = ValueOf<S> extends ReadonlyMap<infer K, unknown> ? K : unknown;

/** The values of a receiver's Map. */
export type MapValueOf<S> = ValueOf<S> extends ReadonlyMap<unknown, infer V> ? V : unknown;

/** What a member of a receiver's collection may be compared with. */
export type MemberLike<S> =
  ValueOf<S> extends readonly [unknown, ...unknown[]]
    ? Widened<ElementOf<S>> | Like<ElementOf<S>>
    : Like<ElementOf<S>>;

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

/** Objects that are compared as they are, not field by field. */
export type Atomic =
  | ((...args: never[]) => unknown)
  | Date
  | RegExp
  | PromiseLike<unknown>
  | ArrayBufferLike
  | ArrayBufferView;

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

/** What a test may write down for a `T`. */
export type Expected<T> = Like<T>;

/** A matcher in a pattern. Its `test` is a method, so it may suit just one member of a union. */
export interface PartMatcher<T> {
  /** Judges one value. */
  test(value: T): MatcherResult;
}

/** The matchers for a part of type `T`. For a type as wide as JSON, that is any matcher. */
export type MatcherFor<T> =
  | PartMatcher<NonNullable<T>>
  | (string | number extends T ? { readonly test: CallableFunction } : never);

/** A RegExp, less its `test`, from which a matcher in the same place would infer `string`. */
export type TextPattern = Pick<RegExp, "source" | "flags" | "exec">;

/** A matcher, a RegExp for a string, an array or record of patterns, or a value to equal. */
export type Pattern<T> = unknown extends T ? unknown : MatcherFor<T> | Like<T> | ExactShape<T>;

type ExactShape<T> = T extends string
  ? TextPattern
  : T extends readonly (infer E)[]
    ? readonly Pattern<E>[]
    : T extends Atomic | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
      ? never
      : T extends object
        ? Unless<keyof T, object, { readonly [K in keyof T]: Pattern<T[K]> }>
        : never;

/** `IfNone` if there are no `Keys`, as for the type `object`, which says nothing about its fields. */
export type Unless<Keys, IfNone, Otherwise> = [Keys] extends [never] ? IfNone : Otherwise;

/** Patterns for some of the fields of a `T`, at any depth. */
export type Fields<T> = unknown extends T
  ? object
  : T extends readonly (infer E)[]
    ? readonly FieldPattern<E>[]
    : T extends object
      ? Unless<keyof T, object, { readonly [K in keyof T]?: FieldPattern<T[K]> }>
      : never;

/** A pattern in which records may leave fields out. */
export type FieldPattern<T> = unknown extends T
  ? unknown
  : | MatcherFor<T>
    | Like<T>
    | (T extends string ? TextPattern : T extends Atomic ? never : Fields<T>);

/** What is left of `T` once a value is known to be an `N`. */
export type Narrowed<T, N> = unknown extends T
  ? N
  : [Overlap<T, N>] extends [never]
    ? T & N
    : Overlap<T, N>;

type Overlap<T, N> = T extends N ? T : N extends T ? N : never;

/** A class whose instances are `T`. It may be abstract, or have a private constructor. */
export type Class<T = unknown> =
  (abstract new (...args: never[]) => T) | (NewableFunction & { readonly prototype: T });

/**
 * The types of the methods that `extend` installs for some factories, for declaration merging:
 * `interface String extends Assertions<{ beAValidPassword: typeof beAValidPassword }> {}`.
 */
export type Assertions<Factories> = {
  [
    Name in keyof Factories & string as `should${"" | "Not"}${Capitalize<Name>}`
  ]: Factories[Name] extends (...args: infer Arguments) => Matcher<infer T>
    ? <S extends Holding<T>>(this: S, ...args: Arguments) => S
    : never;
};
