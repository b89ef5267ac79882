import type { Failure, PrintedFact } from "../../report/layout/facts.js";
import { messageFor } from "../../report/layout/render.js";
import { snapshot } from "../../report/layout/snapshot.js";
import { framesOf, positionOf, type CallSite } from "../../report/source/call-site.js";
import { attempt, canHaveProperties, hasBrand, ownValue } from "../../runtime/values.js";

const ASSERTION_ERROR = Symbol.for("clearshould.AssertionError");
const MAX_CAUSES = 20;

/** What an error keeps beside its message. */
interface Kept {
  readonly actual: unknown;
  readonly expected: unknown;
  readonly cause?: unknown;
  readonly errors?: readonly AssertionError[];
}

/** A failed assertion. Its message is enough alone, and its top stack frame is the assertion's line. */
export class AssertionError extends Error implements Failure {
  /** The subject: a copy if it is small JSON data, else its printed text. */
  declare readonly actual: unknown;
  /** The expected value, kept like `actual`, or the expectation in words. */
  declare readonly expected: unknown;
  /** The name that the message gives the subject. */
  declare readonly subject: string;
  /** The rest of the message's first line. */
  declare readonly expectation: string;
  /** The details of the message, as data. */
  declare readonly facts: readonly PrintedFact[];
  /** For a `softly` block with several failures, each of them. */
  declare readonly errors?: readonly AssertionError[];

  /** @hidden */
  constructor(failure: Failure, kept: Kept, site: CallSite) {
    super(messageFor(failure));
    if ("cause" in kept) defineCause(this, kept.cause);
    // Hidden, since runners print enumerable properties, and these would repeat the message.
    const hidden = {
      ...failure,
      ...(kept.errors && { errors: kept.errors }),
      actual: snapshot(kept.actual),
      expected: snapshot(kept.expected),
      name: "AssertionError",
      // Without these, Mocha and Vitest (the first) and Jest would diff the two stand-ins above.
      showDiff: false,
      operator: "fail",
      stack: [stackHeader(this.message), ...framesOf(site)].join("\n"),
      [ASSERTION_ERROR]: ASSERTION_ERROR,
    };
    // Redefining it would first format the stack that `super` captured.
    Reflect.deleteProperty(this, "stack");
    for (const key of Reflect.ownKeys(hidden)) {
      const value: unknown = Reflect.get(hidden, key);
      Object.defineProperty(this, key, { value, writable: true, configurable: true });
    }
  }

  /** The failure as small, plain data. Vitest sends this from its workers, in place of the error. */
  toJSON(): Record<string, unknown> {
    const { subject, expectation, facts, actual, expected, errors } = this;
    const explanation = {
      subject,
      expectation,
      facts,
      actual,
      expected,
      ...(errors && { errors }),
    };
    return { ...(outline(this) as object), ...explanation, showDiff: false };
  }

  /** @hidden Holds for the errors of every loaded copy of the library. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return hasBrand(value, ASSERTION_ERROR);
  }
}

/** The frames of an error's stack. Its message is left out, since data in it may look like one. */
export function siteOf(error: AssertionError): CallSite {
  const [message, ...rest] = error.stack?.split(stackHeader(error.message)) ?? [];
  if (rest.length > 0) return { stack: rest.at(-1) };
  // Somebody has rewritten the message. Its paths start like frames, but none has a position.
  const lines = framesOf({ stack: message });
  const top = lines.findIndex((line) => positionOf(line) !== undefined);
  return { stack: top < 0 ? undefined : lines.slice(top).join("\n") };
}

/** Gives a failure more facts, or another place, on its way out of a block. */
export function amend(error: AssertionError, more: readonly PrintedFact[], site?: CallSite): void {
  const frames = framesOf(site ?? siteOf(error));
  const { subject, expectation } = error;
  const facts = [...error.facts, ...more];
  const message = messageFor({ subject, expectation, facts });
  Object.assign(error, { facts, message, stack: [stackHeader(message), ...frames].join("\n") });
  for (const inner of error.errors ?? []) amend(inner, more, site);
}

/**
 * AVA sends errors between processes by structured clone, which takes `cause` along and throws on a
 * function in it. It skips an accessor, but Node's printing does too, so errors stay plain values.
 */
function defineCause(error: Error, cause: unknown): void {
  const clones = attempt(() => surelyClones(cause));
  const define = (value: unknown): void => {
    Object.defineProperty(error, "cause", { value, writable: true, configurable: true });
  };
  if (!clones.threw && clones.value) define(cause);
  else Object.defineProperty(error, "cause", { get: () => cause, set: define, configurable: true });
}

/** The clone of an error has none of its fields but `cause`. */
function surelyClones(value: unknown, depth = 0): boolean {
  if (!canHaveProperties(value)) return typeof value !== "symbol";
  const isError = Object.prototype.toString.call(value) === "[object Error]";
  return isError && depth < MAX_CAUSES && surelyClones(ownValue(value, "cause"), depth + 1);
}

/** An error and its causes without their fields, which may hold a graph too deep to send. */
function outline(error: unknown, depth = 0): unknown {
  const read = attempt(() => {
    const { name, message, stack, cause } = error as Error;
    if (typeof message !== "string" || typeof stack !== "string") return undefined;
    const hasCause = cause !== undefined && depth < MAX_CAUSES;
    return { name, message, stack, ...(hasCause && { cause: outline(cause, depth + 1) }) };
  });
  return (read.threw ? undefined : read.value) ?? snapshot(error);
}

/** Deno reports the message, and then all but the first line of a stack that it did not make. */
function stackHeader(message: string): string {
  return `AssertionError: ${"Deno" in globalThis ? message.split("\n", 1).join() : message}`;
}
