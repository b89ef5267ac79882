import type { BooleanAssertions } from "../assertions/booleans.js";
import type { BoundAssertions } from "../assertions/bounds.js";
import type { DateAssertions } from "../assertions/dates.js";
import type { LengthAssertions } from "../assertions/length.js";
import type { MapAssertions } from "../assertions/maps.js";
import type { MemberAssertions, SequenceAssertions } from "../assertions/members.js";
import type { NumberAssertions, SignAssertions } from "../assertions/numbers.js";
import type { ObjectAssertions, ShapeAssertions } from "../assertions/objects.js";
import type { OrderAssertions } from "../assertions/ordering.js";
import type { SizeAssertions } from "../assertions/size.js";
import type { ComparatorAssertions, SortAssertions } from "../assertions/sorting.js";
import type { SpyAssertions } from "../assertions/spies.js";
import type { TextAssertions, TextListAssertions } from "../assertions/text.js";
import type { ValueAssertions } from "../assertions/values.js";
import type { Guard, Matcher } from "../core/matcher.js";
import type { HasLength } from "../matchers/collections/length.js";
import type { StandardSchema } from "../matchers/objects/schema.js";
import type { Falsy } from "../matchers/values/presence.js";
import type { TypeNames } from "../matchers/values/types.js";
import type { Bound, Orderable } from "../types/order.js";
import type { Class, Collection, Holder, Narrowed, Pattern } from "../types/values.js";
import type {
  At,
  ErrOf,
  KeyFor,
  KeysOf,
  OkOf,
  ResultLike,
  ResultOf,
  ValuesOf,
} from "./derived-types.js";

// These types stay in one file because each of them hands on a `That`, which is made of them all.

/** What `that(value)` returns: a {@link Subject} with the methods that fit a `T`. */
export type That<T> = NarrowingAssertions<T> & Subject<T> & Fitting<T> & Extended<T>;

/** What `that()` offers for every value. Merge into it the methods that `extend({ … })` adds. */
export interface Subject<T>
  extends Holder<T>, ValueAssertions, ShapeAssertions, PresenceAssertions<T>, TypeAssertions<T> {
  /** The value, with its narrowed type. */
  readonly value: T;
  /** Carries on with what the function makes of the value. If it throws, that is a failure. */
  map<U>(transform: (value: T) => U): That<U>;
  /** Carries on with one field, element or Map value. If it is missing, that is a failure. */
  get<const K extends KeyFor<T>>(key: K): That<At<T, K>>;
}

/** Stands for `any` and `never`, which every method fits. */
interface Wildcard {
  readonly "~wildcard": true;
}

type OrWildcard<T> = 0 extends 1 & T ? Wildcard : [T] extends [never] ? Wildcard : T;

// Distributing leaves a union only what all its members have, and a type parameter what its
// constraint has.
type When<T, Kind, Methods> = T extends Kind | Wildcard ? Methods : unknown;

/** The methods for the type of the value. For `any`, that is all of them. */
export type Fitting<T, Of = OrWildcard<T>> = When<Of, Orderable, OrderAssertions<Bound<T>>> &
  When<Of, string, TextAssertions> &
  When<Of, HasLength, LengthAssertions> &
  When<Of, number | bigint, SignAssertions> &
  When<Of, number, NumberAssertions> &
  When<Of, boolean, BooleanAssertions> &
  When<Of, Date, DateAssertions> &
  When<unknown extends T ? object : Of, object, ObjectAssertions<T> & ObjectSteps<T>> &
  When<Of, Collection, SizeAssertions & SequenceAssertions> &
  WhenList<Of, ListMethods<T>> &
  When<Of, Iterable<unknown>, Pick<SizeAssertions, "shouldBeEmpty" | "shouldNotBeEmpty">> &
  When<Of, ReadonlyMap<unknown, unknown>, MapAssertions> &
  When<Of, CallableFunction, SpyAssertions<T>> &
  When<Of, () => unknown, FunctionSteps<T> & OutputSubject> &
  When<Of, PromiseLike<unknown> | (() => PromiseLike<unknown>), PromiseSteps<T>> &
  When<unknown extends T ? ResultLike : Filled<Of>, ResultLike, ResultSteps<T>> &
  When<Of, string | { readonly href: string }, PathSubject>;

// The `value` and `error` of a Result may both be optional.
type Filled<T> = T extends { ok: boolean } | { success: boolean } ? Required<T> : T;

// A Map's `contain` takes a key and a value.
type WhenList<T, Methods> = T extends readonly unknown[]
  ? Methods
  : T extends ReadonlyMap<unknown, unknown>
    ? unknown
    : When<T, Collection, Methods>;

type ListMethods<T> = ElementNarrowing<T> &
  MemberAssertions &
  ComparatorAssertions &
  OrderedListMethods<T>;

type OrderedListMethods<T, Of = OrWildcard<ValuesOf<T>>> = When<
  Of,
  Orderable,
  BoundAssertions & SortAssertions
> &
  When<Of, string, TextListAssertions>;

/** The methods that `extend` has put on the value's own class or prototype. */
export type Extended<T> = 0 extends 1 & T ? unknown : Lifted<T, ExtendedNames<T>>;

// A method that does not return its receiver, such as `shouldRetry(): boolean`, is no assertion.
type ExtendedNames<
  T,
  Name extends keyof T = Exclude<keyof T & `should${string}`, keyof (Subject<T> & Fitting<T>)>,
> = Name extends unknown
  ? T[Name] extends (...args: never[]) => infer Result
    ? [T] extends [Result]
      ? unknown extends Result
        ? ReturnsThis<T[Name], Name>
        : Name
      : never
    : never
  : never;

// The result of `<S>(this: S) => S` is inferred as `unknown`, so this tries it on a receiver.
type ReturnsThis<Method, Name> = Method extends (this: Wildcard, ...args: never[]) => Wildcard
  ? Method extends (this: Wildcard, ...args: never[]) => string
    ? never
    : Name
  : never;

type Lifted<T, Names extends keyof T> = [Names] extends [never]
  ? unknown
  : {
      [Name in Names]: T[Name] extends (...args: infer Arguments) => unknown
        ? <S>(this: S, ...args: Arguments) => S
        : never;
    };

/** Forms of the general methods that narrow the value's type. */
export interface NarrowingAssertions<T> {
  /** Asserts that the value passes the matcher, and narrows its type. */
  should<N>(matcher: Guard<T, N>): That<Narrowed<T, N>>;
  /** Asserts that the value satisfies the type guard, and narrows its type. */
  shouldSatisfy<N extends T>(predicate: (value: T) => value is N, description?: string): That<N>;
  /** Asserts that the value passes the matcher, and narrows its type. */
  shouldSatisfy<N>(matcher: Guard<T, N>, description?: string): That<Narrowed<T, N>>;
  /** Asserts that the value is an instance of the class or a subclass, and narrows its type. */
  shouldBeInstanceOf<N>(expected: Class<N>): That<Narrowed<T, N>>;
}

/** Methods for `null`, `undefined` and truthiness. */
export interface PresenceAssertions<T> {
  /** Asserts that the value is neither `null` nor `undefined`, and narrows its type. */
  shouldBeSome(): That<NonNullable<T>>;
  /** Asserts that the value is `null` or `undefined`, and narrows its type. */
  shouldNotBeSome(): That<Narrowed<T, null | undefined>>;
  /** Asserts that the value is `null` or `undefined`, and narrows its type. */
  shouldBeNone(): That<Narrowed<T, null | undefined>>;
  /** Asserts that the value is neither `null` nor `undefined`, and narrows its type. */
  shouldNotBeNone(): That<NonNullable<T>>;
  /** Asserts that the value is `null`, and narrows its type. */
  shouldBeNull(): That<null>;
  /** Asserts that the value is not `null`, and narrows its type. */
  shouldNotBeNull(): That<Exclude<T, null>>;
  /** Asserts that the value is `undefined`, and narrows its type. */
  shouldBeUndefined(): That<undefined>;
  /** Asserts that the value is not `undefined`, and narrows its type. */
  shouldNotBeUndefined(): That<Exclude<T, undefined>>;
  /** Asserts that the value is not `undefined`, and narrows its type. */
  shouldBeDefined(): That<Exclude<T, undefined>>;
  /** Asserts that the value is `undefined`, and narrows its type. */
  shouldNotBeDefined(): That<undefined>;
  /** Asserts that `if` takes the value as true, and narrows its type. */
  shouldBeTruthy(): That<Exclude<T, false | 0 | 0n | "" | null | undefined>>;
  /** Asserts that `if` takes the value as false, and narrows its type. */
  shouldNotBeTruthy(): That<Narrowed<T, Falsy>>;
  /** Asserts that `if` takes the value as false, and narrows its type. */
  shouldBeFalsy(): That<Narrowed<T, Falsy>>;
  /** Asserts that `if` takes the value as true, and narrows its type. */
  shouldNotBeFalsy(): That<Exclude<T, false | 0 | 0n | "" | null | undefined>>;
}

/** Methods for a value's type and schema. */
export interface TypeAssertions<T> {
  /** Asserts that `typeof` gives this name, and narrows the type. `null` is no "object". */
  shouldBeOfType<Name extends keyof TypeNames>(name: Name): That<Narrowed<T, TypeNames[Name]>>;
  /** Asserts that `typeof` does not give this name, where `null` is no "object". */
  shouldNotBeOfType<S>(this: S, name: keyof TypeNames): S;
  /** Asserts that a Standard Schema accepts the value, and narrows it to the schema's input type. */
  shouldMatchSchema<Input>(schema: StandardSchema<Input>): That<Narrowed<T, Input>>;
  /** Asserts that a Standard Schema finds an issue with the value. */
  shouldNotMatchSchema<S>(this: S, schema: StandardSchema): S;
}

/** The form of `shouldSatisfyForAll` that narrows the members. */
export interface ElementNarrowing<T> {
  /** Asserts that every member passes the type guard or matcher, and narrows the members' type. */
  shouldSatisfyForAll<N>(
    predicateOrMatcher: Guard<ValuesOf<T>, N> | ((value: ValuesOf<T>) => value is ValuesOf<T> & N),
  ): That<WithMembers<T, Narrowed<ValuesOf<T>, N>>>;
}

type WithMembers<T, E> = T extends unknown[]
  ? E[]
  : T extends readonly unknown[]
    ? readonly E[]
    : T extends Set<unknown>
      ? Set<E>
      : T extends ReadonlySet<unknown>
        ? ReadonlySet<E>
        : Collection<E>;

/** Steps into an object or a collection. */
export interface ObjectSteps<T> {
  /** Carries on with an array of a collection's keys, or of an object's own enumerable ones. */
  keys(): That<KeysOf<T>[]>;
  /** Carries on with an array of a collection's values, or of an object's own enumerable ones. */
  values(): That<ValuesOf<T>[]>;
}

/** Steps that call a function. */
export interface FunctionSteps<T> {
  /** Asserts that the function throws an instance of the class, and carries on with it. */
  shouldThrow<E>(expected: Class<E> | Guard<unknown, E>): That<E>;
  /** Asserts that the function throws an error equal to this one, and carries on with it. */
  shouldThrow<E extends Error>(expected: E): That<E>;
  /** Asserts that the function throws, and carries on with the error. A text or RegExp must be in its message. */
  shouldThrow(expected?: string | RegExp | Matcher<never>): That<unknown>;
  /** Asserts that the function returns, and carries on with what it returned. */
  shouldNotThrow(): That<ResultOf<T>>;
}

/** Steps that await a promise, a thenable or an async function. */
export interface PromiseSteps<T> {
  /** Asserts that the promise resolves, and carries on with its value. Await it. */
  shouldResolve(): Promise<That<Awaited<ResultOf<T>>>>;
  /** Asserts that the promise rejects with an instance of the class, and carries on with it. Await it. */
  shouldReject<E>(expected: Class<E> | Guard<unknown, E>): Promise<That<E>>;
  /** Asserts that the promise rejects with an error equal to this one, and carries on with it. Await it. */
  shouldReject<E extends Error>(expected: E): Promise<That<E>>;
  /** Asserts that the promise rejects, and carries on with the reason. A text or RegExp must be in its message. Await it. */
  shouldReject(expected?: string | RegExp | Matcher<never>): Promise<That<unknown>>;
}

/** Steps that unwrap a Result. */
export interface ResultSteps<T> {
  /** Asserts that the Result is a success that matches the pattern, if one is given, and carries on with its value. */
  shouldBeOk(pattern?: Pattern<OkOf<T>>): That<OkOf<T>>;
  /** Asserts that the Result is a failure, or a success that does not match the given pattern. */
  shouldNotBeOk<S>(this: S, pattern?: Pattern<OkOf<T>>): S;
  /** Asserts that the Result is a failure that matches the pattern, if one is given, and carries on with its error. */
  shouldBeErr(pattern?: Pattern<ErrOf<T>>): That<ErrOf<T>>;
  /** Asserts that the Result is a success, or a failure that does not match the given pattern. */
  shouldNotBeErr<S>(this: S, pattern?: Pattern<ErrOf<T>>): S;
}

/** Methods for a path or a URL. `clearshould/register/node` adds them. */
export interface PathSubject {}

/** Methods for what a function writes. `clearshould/register/node` adds them. */
export interface OutputSubject {}
