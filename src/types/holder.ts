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
