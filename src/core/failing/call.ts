import type { CallSite } from "../../report/source/call-site.js";
import type { AnyFunction } from "../../runtime/values.js";

/** Marks the methods that the library makes, whichever copy made them. */
export const METHOD: unique symbol = Symbol.for("clearshould.method");
/** The key under which a `that()` subject keeps its trail. */
export const TRAIL: unique symbol = Symbol.for("clearshould.trail");

/** One step from a subject to the next, such as `.keys()`. */
export interface Derivation {
  readonly method: string;
  /** The new subject's name, given the old one's. */
  readonly rename: (name: string) => string;
  /** Whether the new name is the old one with a member access after it. */
  readonly appends: boolean;
}

/** How the value of a `that()` subject was reached. */
export interface Trail {
  readonly root: unknown;
  readonly description: string | undefined;
  readonly derivations: readonly Derivation[];
}

export interface Wrapper {
  readonly value: unknown;
  readonly [TRAIL]: Trail;
}

/** The call that a user made, which a failure points to. */
export interface Call {
  /** The function that the user called. The stack is cut at it, and the source must show its name. */
  readonly method: AnyFunction;
  /** The arguments that it was given. */
  readonly args?: readonly unknown[] | undefined;
  /** The `that()` subject that it was called on. */
  readonly wrapper?: Wrapper;
  /** A name for the subject, where there is no source to read. */
  readonly subject?: string;
  /** Captured beforehand by a call that fails later, when its caller has left the stack. */
  readonly site?: CallSite;
  /** Whether a failure ends a soft block, because there is nothing to carry on with. */
  readonly isFatal?: boolean;
}
