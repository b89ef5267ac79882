import type { BooleanAssertions } from "../../assertions/booleans.js";
import type { BoundAssertions } from "../../assertions/bounds.js";
import type { DateAssertions } from "../../assertions/dates.js";
import type { LengthAssertions } from "../../assertions/length.js";
import type { MapAssertions } from "../../assertions/maps.js";
import type { OrderAssertions } from "../../assertions/ordering.js";
import type { SpyAssertions } from "../../assertions/spies.js";
import type { TextListAssertions } from "../../assertions/text.js";
import type { Mocked, MockInstance } from "../../types/mocks.js";
import type { Bound, DefinedOr, Ordered, OrderMark, Temporal } from "../../types/order.js";
import type {
  Collection,
  Keyed,
  MemberOf,
  Missing,
  TraitMark,
  Unmarked,
  Without,
} from "../../types/values.js";
import type { PathSubject } from "../subject.js";
import type { ResultLike } from "./derived.js";
import type * as Kinds from "./kinds.js";
import type { PromiseSteps, ResultSteps } from "./steps.js";
import type { UnawaitedAssertions } from "./unawaited.js";

/** The methods for the type of the value. For `any` and `never`, that is all of them. */
export type Fitting<T> = ByKind<T, MissingAsAny<T>>;

// The constraint of a conditional type leaves out a branch that is `any`, so a type parameter keeps
// its own.
type MissingAsAny<T> = [T] extends [Missing] ? Any : T;
type NeverAsAny<T> = [T] extends [never] ? Any : T;

type Any = ReturnType<typeof JSON.parse>;

// Distributing leaves a union only what all its members have, and a type parameter what its
// constraint has.
type ByKind<T, Of> = Of extends unknown
  ? IsAny<Of> extends true
    ? IsAny<NeverAsAny<T>> extends true
      ? EveryKind<T, Of>
      : NoKind
    : Of extends object
      ? ByBrand<T, Of>
      : ByPrimitive<T, Of>
  : never;

// The second test alone would do, but makes the compiler list every member of the type.
type IsAny<T> = unknown extends T ? (0 extends 1 & T ? true : false) : false;

// A branded primitive is an object too. Written inline, the two tests together would leave `never`.
type ByBrand<T, Of> = [Of] extends [string | number | bigint | boolean]
  ? ByPrimitive<T, Of> & Kinds.ObjectKind<T>
  : ByObject<T, Of>;

// `null` and `undefined` drop out of a union, since no method for a kind passes on them.
type ByPrimitive<T, Of> = Of extends string
  ? Kinds.TextKind<Bound<NonNullable<T>>>
  : Of extends number
    ? Kinds.NumberKind<Bound<NonNullable<T>>>
    : Of extends bigint
      ? Kinds.BigIntKind<Bound<NonNullable<T>>>
      : Of extends boolean
        ? BooleanAssertions
        : Of extends Missing
          ? never
          : unknown extends Of
            ? Kinds.ObjectKind<T> & ResultSteps<T>
            : unknown;

type ByObject<T, Of> = Of extends readonly unknown[]
  ? Kinds.ArrayKind<T> & ByMembers<NeverAsAny<Of[number]>>
  : Of extends DefinedOr<Settled>
    ? ByMarks<T, Of> & Traits<T, Of>
    : Of extends Unmarked
      ? Kinds.RecordKind<T>
      : ByMarks<T, Of> & AnyTraits<T, Of>;

// A Map, a Set or a Promise is known at once by its class, and only slowly by its shape.
type ByMarks<T, Of> = Of extends Map<unknown, unknown> | Set<unknown> | Collection
  ? ByCollection<T, Of> &
      When<Of, CallableFunction, ByFunction<T, Of>> &
      When<Of, Date, DateAssertions> &
      When<Of, PromiseLike<unknown>, PromiseSteps<T>>
  : Of extends CallableFunction | NewableFunction
    ? ByFunction<T, Of>
    : Of extends Promise<unknown>
      ? Kinds.PromiseKind<T> & When<T, Promise<unknown>, UnawaitedAssertions<T>>
      : Of extends PromiseLike<unknown>
        ? Kinds.PromiseKind<T>
        : Of extends Date
          ? Kinds.ObjectKind<T> & DateAssertions
          : Kinds.RecordKind<T> &
              When<Of, { readonly length: number }, LengthAssertions> &
              When<Of, MockInstance, SpyAssertions<Mocked<T>>>;

// A Map's `contain` takes a key and a value. Headers and their like have that form and the list's.
type ByCollection<T, Of> = Of extends Map<unknown, unknown> | ReadonlyMap<unknown, unknown>
  ? Kinds.MapKind<T>
  : (Of extends { readonly length: number } ? Kinds.ArrayKind<T> : Kinds.CollectionKind<T>) &
      ByMembers<NeverAsAny<MemberOf<Of>>> &
      When<Of, Keyed, MapAssertions>;

type ByMembers<Member> =
  IsAny<Member> extends true
    ? BoundAssertions & TextListAssertions
    : IfOrdered<Member> & When<Member, string, TextListAssertions>;

type IfOrdered<Member> = Member extends Unmarked
  ? When<Member, DefinedOr<never>, BoundAssertions>
  : When<Member, Ordered, BoundAssertions>;

type ByFunction<T, Of> = (Of extends () => unknown ? Kinds.ActionKind<T> : Kinds.FunctionKind<T>) &
  When<Of, PromiseLike<unknown> | (() => PromiseLike<unknown>), PromiseSteps<T>>;

/** What an object of any kind may also be. */
type Traits<T, Of> = When<Of, Ordered, OrderAssertions<Bound<NonNullable<T>>>> &
  When<Filled<Of>, ResultLike, ResultSteps<T>> &
  When<Of, { readonly href: string }, PathSubject>;

interface Settled {
  readonly status: "fulfilled" | "rejected";
}

// Asking this first spares the compiler some twenty tests for each function and collection.
type AnyTraits<T, Of> = Of extends Temporal
  ? Traits<T, Of>
  : Of extends Without<OrderMark | TraitMark>
    ? unknown
    : Traits<T, Of>;

// The `value` and `error` of a Result may both be optional.
type Filled<T> = T extends { ok: boolean } | { success: boolean }
  ? T & Record<keyof T, unknown>
  : T;

type When<T, Kind, Methods> = T extends Kind ? Methods : unknown;

// Nothing here can be called. It lets a `That<null>` stand for a `That<string | null>`.
type NoKind = Readonly<Record<keyof EveryKind<unknown, unknown> & string, Uncallable>>;

type Uncallable = (this: never, ...args: never) => Any;

type EveryKind<T, Of> = Kinds.TextKind<Ordered> &
  Kinds.NumberKind<Ordered> &
  BooleanAssertions &
  DateAssertions &
  Kinds.ArrayKind<Of> &
  BoundAssertions &
  TextListAssertions &
  MapAssertions &
  Kinds.ActionKind<T> &
  PromiseSteps<T> &
  ResultSteps<T>;
