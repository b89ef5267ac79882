import type { Guard, Matcher, Predicate } from "../../core/judging/matcher.js";
import type { StandardSchema } from "../../matchers/objects/schema.js";
import type { Falsy } from "../../matchers/values/presence.js";
import type { TypeNames } from "../../matchers/values/types.js";
import type { Receiver } from "../../types/receiver.js";
import type {
  Class,
  Collection,
  ElementOf,
  Holder,
  MemberOf,
  Missing,
  Narrowed,
  ValueOf,
} from "../../types/values.js";
import type { That } from "../subject.js";

/** Forms of the general methods that narrow the value's type. */
export interface NarrowingAssertions<T> {
  /** Asserts that the value passes the matcher, and narrows its type. */
  should<N>(matcher: Guard<T, N>): That<Narrowed<T, N>>;
  /** Asserts that the value passes the matcher. */
  should<S>(this: S, matcher: Matcher<T>): S;
  /** Asserts that the value satisfies the type guard, and narrows its type. */
  shouldSatisfy<N extends T>(predicate: (value: T) => value is N, description?: string): That<N>;
  /** Asserts that the value passes the matcher, and narrows its type. */
  shouldSatisfy<N>(matcher: Guard<T, N>, description?: string): That<Narrowed<T, N>>;
  /** Asserts that the value satisfies the predicate or matcher. */
  shouldSatisfy<S>(this: S, predicateOrMatcher: Predicate<T> | Matcher<T>, description?: string): S;
  /** Asserts that the value is an instance of the class or a subclass, and narrows its type. */
  shouldBeInstanceOf<N>(expected: Class<N>): That<Narrowed<T, N>>;
  /** The same, as a `ShapeAssertions` has it. @hidden */
  shouldBeInstanceOf<S>(this: S, expected: Class): S;
}

// Those that leave only the absent read the receiver, so that a `That<any>` suits every helper.
/** Methods for `null`, `undefined` and truthiness. */
export interface PresenceAssertions<T> extends Holder<T> {
  /** Asserts that the value is neither `null` nor `undefined`, and narrows its type. */
  shouldBeSome(): That<NonNullable<T>>;
  /** Asserts that the value is `null` or `undefined`, and narrows its type. */
  shouldNotBeSome<S>(this: S): That<Narrowed<ValueOf<S>, Missing>>;
  /** Asserts that the value is `null` or `undefined`, and narrows its type. */
  shouldBeNone<S>(this: S): That<Narrowed<ValueOf<S>, Missing>>;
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
  shouldNotBeTruthy<S>(this: S): That<Narrowed<ValueOf<S>, Falsy>>;
  /** Asserts that `if` takes the value as false, and narrows its type. */
  shouldBeFalsy<S>(this: S): That<Narrowed<ValueOf<S>, Falsy>>;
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

// `E` is a parameter since comparing two subjects ignores those: `that([])` suits any list's helper.
/** `shouldSatisfyForAll`, with a form that narrows the members. */
export interface ElementNarrowing<T> {
  /** Asserts that every member passes the type guard or matcher, and narrows the members' type. */
  shouldSatisfyForAll<N, E = MemberOf<T>>(
    predicateOrMatcher: Guard<MemberOf<T>, N> | ((value: NoInfer<E>) => value is NoInfer<E> & N),
  ): That<WithMembers<T, Narrowed<MemberOf<T>, N>>>;
  /** Asserts that every member satisfies the predicate or matcher. An empty collection passes. */
  shouldSatisfyForAll<S>(
    this: Receiver<S>,
    predicateOrMatcher: Predicate<ElementOf<S>> | Matcher<ElementOf<S>>,
  ): S;
}

type WithMembers<T, E> = 0 extends 1 & T & E
  ? T
  : T extends unknown[]
    ? E[]
    : T extends readonly unknown[]
      ? readonly E[]
      : T extends Set<unknown>
        ? Set<E>
        : T extends ReadonlySet<unknown>
          ? ReadonlySet<E>
          : T extends Missing
            ? never
            : Collection<E>;
