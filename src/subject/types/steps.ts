import type { Guard, Matcher } from "../../core/judging/matcher.js";
import type { Receiver } from "../../types/receiver.js";
import type {
  Class,
  ForeignMatcher,
  Holder,
  Narrowed,
  GivenPattern,
  TextPattern,
  ValueOf,
} from "../../types/values.js";
import type { That } from "../subject.js";
import type { ErrOf, KeysOf, OkOf, ResultOf, ValuesOf } from "./derived.js";

// These read the receiver's type, so that a `That<Dog>` stays a `That<Animal>`.
/** Steps into an object or a collection. */
export interface ObjectSteps<T = unknown> extends Holder<T> {
  /** Carries on with an array of a collection's keys, or of an object's own enumerable ones. */
  keys<S>(this: S): That<KeysOf<ValueOf<S>>[]>;
  /** Carries on with an array of a collection's values, or of an object's own enumerable ones. */
  values<S>(this: S): That<ValuesOf<ValueOf<S>>[]>;
}

/** Patterns for some fields of an error, which may be of any class. */
export type ErrorFields = Readonly<Record<string, unknown>>;

/** Steps that call a function. */
export interface FunctionSteps<T> {
  /** Asserts that the function throws an instance of the class, and carries on with it. */
  shouldThrow<E>(expected: Class<E> | Guard<unknown, E>): That<E>;
  /** Asserts that the function throws an instance of the class with this in its message, and carries on with it. */
  shouldThrow<E>(expected: Class<E>, message: string | RegExp): That<E>;
  /** Asserts that the function throws an error equal to this one, and carries on with it. */
  shouldThrow<E extends Error>(expected: E): That<E>;
  /** Asserts that the function throws, and carries on with the error. A text or RegExp must be in its message, and a record is a pattern of its fields. */
  shouldThrow(
    expected?: string | RegExp | Matcher<never> | ForeignMatcher | ErrorFields,
  ): That<unknown>;
  /** Asserts that the function returns, and carries on with what it returned. */
  shouldNotThrow(): That<ResultOf<T>>;
}

/** Steps that await a promise, a thenable or an async function. */
export interface PromiseSteps<T> {
  /** Asserts that the promise resolves, to a match of the pattern if one is given, and carries on with its value. Await it. */
  shouldResolve(pattern?: GivenPattern<Awaited<ResultOf<T>>>): Promise<That<Awaited<ResultOf<T>>>>;
  /** Asserts that the promise rejects with an instance of the class, and carries on with it. Await it. */
  shouldReject<E>(expected: Class<E> | Guard<unknown, E>): Promise<That<E>>;
  /** Asserts that the promise rejects with an instance of the class with this in its message, and carries on with it. Await it. */
  shouldReject<E>(expected: Class<E>, message: string | RegExp): Promise<That<E>>;
  /** Asserts that the promise rejects with an error equal to this one, and carries on with it. Await it. */
  shouldReject<E extends Error>(expected: E): Promise<That<E>>;
  /** Asserts that the promise rejects, and carries on with the reason. A text or RegExp must be in its message, and a record is a pattern of its fields. Await it. */
  shouldReject(
    expected?: string | RegExp | Matcher<never> | ForeignMatcher | ErrorFields,
  ): Promise<That<unknown>>;
}

/** What may be looked for in the message of an `E`, if it has one. */
export type MessageOf<E> = E extends { readonly message: string } ? string | TextPattern : never;

/** Steps that unwrap a Result. */
export interface ResultSteps<T> {
  /** Asserts that the Result is a success that matches the pattern, if one is given, and carries on with its value. */
  shouldBeOk(pattern?: GivenPattern<OkOf<T>>): That<OkOf<T>>;
  /** Asserts that the Result is a failure, or a success that does not match the given pattern. */
  shouldNotBeOk<S>(this: Receiver<S>, pattern?: GivenPattern<OkOf<T>>): S;
  /** Asserts that the Result is a failure with an instance of the class, and carries on with it. */
  shouldBeErr<E>(expected: Class<E>): That<Narrowed<ErrOf<T>, E>>;
  /** Asserts that the Result is a failure that matches the pattern, if one is given, and carries on with its error. A text or RegExp must be in an Error's message. */
  shouldBeErr(pattern?: GivenPattern<ErrOf<T>> | MessageOf<ErrOf<T>>): That<ErrOf<T>>;
  /** Asserts that the Result is a success, or a failure that does not match the given pattern. */
  shouldNotBeErr<S>(
    this: Receiver<S>,
    pattern?: GivenPattern<ErrOf<T>> | MessageOf<ErrOf<T>> | Class,
  ): S;
}
