/** Merge into this the types that `defineType` gave a `compare`, each under a name of its own. */
export interface OrderedTypes {}

/** The types that have an order. */
export type Orderable = string | number | bigint | Date;

/** What a value of type `T` may be ordered against. */
export type Bound<T> = unknown extends T
  ? Orderable
  : T extends string
    ? string
    : T extends number | bigint
      ? number | bigint
      : Date;
