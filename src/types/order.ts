/** Merge into this the types that `defineType` gave a `compare`, each under a name of its own. */
export interface OrderedTypes {}

/** The types of the language that have an order. */
export type Orderable = string | number | bigint | Date;

/** The types that have an order: the language's, and those with an order of their own. */
export type Ordered = Orderable | DefinedOr<Comparable | OfLibrary>;

/** What a value of type `T` may be ordered against. */
export type Bound<T> = unknown extends T
  ? Ordered
  : T extends string
    ? string
    : T extends number | bigint
      ? number | bigint
      : T extends Date
        ? Date
        : T extends Ordered
          ? OrderedAs<T>
          : Date;

/** Gives what a member is sorted by. A key that is missing cannot be judged. */
export type SortKey<E> = (member: E) => Ordered | null | undefined;

/** The widest type in the order of `T`, since a subclass, or a date known to be valid, is narrower. */
export type OrderedAs<T> = [Above<T, DefinedOr<Luxon>>] extends [never]
  ? T extends { compareTo(other: infer Other): unknown }
    ? T | Above<T, Extract<Other, Comparable>>
    : T
  : Above<T, DefinedOr<Luxon>>;

/** The types that were merged into `OrderedTypes`, and the others. */
export type DefinedOr<Others, Defined = OrderedTypes[keyof OrderedTypes]> = Defined | Others;

/** Those of the `Types` that a `T` is one of. */
export type Above<T, Types> = Types extends unknown ? (T extends Types ? Types : never) : never;

/** A value that orders itself against another, as a comparator of `sort` would. */
export interface Comparable {
  /** Negative if this value comes first, positive if the other does, and else 0. */
  compareTo(other: never): number | bigint;
}

/** Decimals, Temporal, moment, Day.js and luxon, by shape, so that none has to be installed. */
export type OfLibrary =
  | { comparedTo(other: never): number | null; toFixed(): string }
  | { cmp(other: never): number; toFixed(): string }
  | Temporal
  | { isBefore(other: never): boolean; toDate(): Date }
  | { asMilliseconds(): number }
  | Luxon;

/** Luxon's DateTime and Duration. */
export type Luxon =
  | { toMillis(): number; toJSDate(): Date; readonly isValid: boolean }
  | { toMillis(): number; shiftTo(): unknown; readonly isValid: boolean };

/** A value of Temporal that has an order. */
export type Temporal = { readonly [Symbol.toStringTag]: `Temporal.${TemporalName}` };

/** Each ordered object has one of these keys, unless it is Temporal's or was merged in. */
export type OrderMark =
  "getTime" | "compareTo" | "toFixed" | "toDate" | "asMilliseconds" | "toMillis";

/** The classes of Temporal that have a `compare`. */
export type TemporalName =
  "Instant" | "ZonedDateTime" | "Duration" | `Plain${"Date" | "Time" | "DateTime" | "YearMonth"}`;
