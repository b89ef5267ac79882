import type { ShapeAssertions } from "../assertions/objects.js";
import type { ValueAssertions } from "../assertions/values.js";
import type { MayBeMissing } from "../types/receiver.js";
import type { At, KeyFor } from "./types/derived.js";
import type { Extended } from "./types/extended.js";
import type { Fitting } from "./types/fitting.js";
import type { EqualityAssertions } from "./types/equality.js";
import type { NarrowingAssertions, PresenceAssertions, TypeAssertions } from "./types/narrowing.js";

export type { Fitting, PresenceAssertions, TypeAssertions };

/** What `that(value)` returns: a {@link Subject} with the methods that fit a `T`. */
export type That<T> = Fitting<T> & Subject<T> & IfMissing<T> & Extended<T>;

type IfMissing<T> = undefined extends T
  ? unknown extends T
    ? unknown
    : Narrowable<T>
  : null extends T
    ? Narrowable<T>
    : unknown;

/** A subject that may be `null` or `undefined`, and no longer is after a method for its other types. */
export interface Narrowable<T> extends MayBeMissing<That<NonNullable<T>>> {}

/** The methods of every prototype that need no form of their own on `that()`. */
export type GeneralAssertions = Omit<
  ValueAssertions & ShapeAssertions,
  keyof (EqualityAssertions<unknown> & NarrowingAssertions<unknown>)
>;

/** What `that()` offers for every value. Merge into it the methods that `extend({ … })` adds. */
export interface Subject<T>
  extends
    GeneralAssertions,
    EqualityAssertions<T>,
    NarrowingAssertions<T>,
    PresenceAssertions<T>,
    TypeAssertions<T> {
  /** The value, with its narrowed type. */
  readonly value: T;
  /** Carries on with what the function makes of the value. If it throws, that is a failure. */
  map<U>(transform: (value: T) => U): That<U>;
  /** Carries on with one field, element or Map value. If it is missing, that is a failure. */
  get<const K extends KeyFor<T>>(key: K): That<At<T, K>>;
}

/** Methods for a path or a URL. `clearshould/register/node` adds them. */
export interface PathSubject {}

/** Methods for what a function writes. `clearshould/register/node` adds them. */
export interface OutputSubject {}
