import type { MatcherResult } from "../core/matcher.js";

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

/** A Map, or a collection of its shape, such as Headers. */
export interface KeyedCollection<K = unknown, V = unknown> extends Iterable<readonly [K, V]> {
  /** Whether the key is there. */
  has(key: never): boolean;
  /** The value under the key. */
  get(key: never): unknown;
}

/** The keys of a receiver's Map or record. A record may have more keys than its type says. */
export type KeyOf<S> = KeyIn<ValueOf<S>>;

type KeyIn<T> = T extends Iterable<readonly [infer K, unknown]> ? K : PropertyKey;

/** The values of a receiver's Map. */
export type MapValueOf<S> = ValueOf<S> extends Iterable<readonly [unknown, infer V]> ? V : unknown;

/** What a member of a receiver's collection may be compared with. */
export type MemberLike<S> = NoInfer<WrittenMember<ValueOf<S>>>;

type WrittenMember<T, E = MemberOf<T>> =
  Written<E> | (T extends { readonly 0: unknown } ? Widened<E> : never);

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
 * An object with no mark of a collection, a function, an {@link Atomic}, a Result, a URL or a mock.
 * Most are, and asking this first spares the compiler a test for each of those.
 */
export type Unmarked = object & Partial<Record<Mark, never>>;

type Mark =
  | typeof Symbol.iterator
  | "length"
  | "then"
  | "getTime"
  | "exec"
  | "byteLength"
  | "ok"
  | "success"
  | "isOk"
  | "href"
  | "getMockImplementation";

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
export type Expected<T> = Written<T> | Missing | IfUnassigned<T>;

/** `null` or `undefined`. */
export type Missing = null | undefined;

/** Anything for a variable that only a callback assigns, which the compiler takes for missing. */
export type IfUnassigned<T> = [T] extends [Missing] ? unknown : never;

/** A `T` with a matcher in place of any part. A matcher in this place judges a `Judged`. */
export type Written<T, Judged = T> = T | MatcherFor<Judged> | WrittenParts<T>;

type WrittenParts<T, Whole = T> = T extends string | number | bigint | boolean
  ? [Whole] extends [T]
    ? Widened<T>
    : never
  : T extends readonly (infer E)[]
    ? readonly (Written<E> | (number extends T["length"] ? never : Widened<E>))[]
    : T extends Unmarked
      ? WrittenFields<T, Whole>
      : T extends Atomic
        ? never
        : T extends ReadonlyMap<infer K, infer V>
          ? ReadonlyMap<Written<K>, Written<V>>
          : T extends ReadonlySet<infer E>
            ? ReadonlySet<Written<E>>
            : T extends object
              ? WrittenFields<T, Whole>
              : never;

type WrittenFields<T, Whole> = { readonly [K in keyof T]: Written<T[K], FieldOf<T, K, Whole>> };

/** A field across a union. A matcher is typed by this, since it may be what tells the members apart. */
export type FieldOf<T, K extends keyof T, Whole> = T[K] | Whole[K & keyof Whole];

/** A matcher of Jest, Vitest, Bun or Jasmine, or one of Sinon. */
export type ForeignMatcher =
  | { readonly asymmetricMatch: CallableFunction }
  | { readonly and: CallableFunction; readonly or: CallableFunction };

/** A matcher in a pattern. Its `test` is a method, so it may suit just one member of a union. */
export interface PartMatcher<T> {
  /** Judges one value. */
  test(value: T): MatcherResult;
}

/** The matchers for a part of type `T`. For a type as wide as JSON, that is any matcher. */
export type MatcherFor<T> =
  | PartMatcher<NonNullable<T>>
  | ForeignMatcher
  | (string | number extends T ? { readonly test: CallableFunction } : never);

/** A RegExp, less its `test`, from which a matcher in the same place would infer `string`. */
export type TextPattern = Pick<RegExp, "source" | "flags" | "exec">;

/** A matcher, a RegExp for a string, an array or record of patterns, or a value to equal. */
export type Pattern<T> = unknown extends T ? unknown : PatternPart<T> | Missing;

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

/** `IfNone` if there are no `Keys`, as for the type `object`, which says nothing about its fields. */
export type Unless<Keys, IfNone, Otherwise> = [Keys] extends [never] ? IfNone : Otherwise;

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

/** What is left of `T` once a value is known to be an `N`. */
export type Narrowed<T, N> = unknown extends T
  ? N
  : [Overlap<T, N>] extends [never]
    ? T & N
    : Overlap<T, N>;

/** The members of `T` and of `N` that are both. */
export type Overlap<T, N> = T extends N ? T : N extends T ? N : never;

/** A class whose instances are `T`. It may be abstract, or have a private constructor. */
export type Class<T = unknown> =
  (abstract new (...args: never[]) => T) | (NewableFunction & { readonly prototype: T });
