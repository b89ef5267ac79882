import type { Holder } from "./values.js";

declare const PRESENT: unique symbol;

/** A `that()` whose value may be `null` or `undefined`. `Present` is that subject without them. */
export interface MayBeMissing<Present> {
  /** @hidden */
  readonly [PRESENT]?: Present;
}

/**
 * The `this` of a method that fails on `null` and `undefined` in both polarities. It infers `S` as
 * the receiver without them, so a method that returns `S` narrows.
 */
export type Receiver<S> =
  // Once inferred, a `that()` is not checked again: comparing two subjects is slow. So is a
  // tuple here, since the compiler lists all its members when it matches.
  S[] extends Holder<unknown>[] ? unknown : S | MayBeMissing<S>;

/** The same for a method that knows `T`. If that cannot be missing, `S` is quicker to infer. */
export type ReceiverOf<S, T> = T[] extends object[] ? S : Receiver<S>;
