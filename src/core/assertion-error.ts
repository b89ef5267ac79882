import { framesOf, type CallSite } from "../report/call-site.js";
import type { Failure, PrintedFact } from "../report/facts.js";
import { messageFor } from "../report/render.js";
import { snapshot } from "../report/snapshot.js";
import { hasBrand } from "../runtime/values.js";

const ASSERTION_ERROR = Symbol.for("clearshould.AssertionError");

/** What an error keeps beside its message. */
export interface Evidence {
  readonly actual: unknown;
  readonly expected: unknown;
  readonly cause?: unknown;
  readonly errors?: readonly AssertionError[];
}

/** A failed assertion. Its message is enough alone, and its top stack frame is the assertion's line. */
export class AssertionError extends Error implements Failure {
  /** The subject: a copy if it is small JSON data, else its printed text. */
  readonly actual: unknown;
  /** The expected value, kept like `actual`, or the expectation in words. */
  readonly expected: unknown;
  /** The name that the message gives the subject. */
  declare readonly subject: string;
  /** The rest of the message's first line. */
  declare readonly expectation: string;
  /** The details of the message, as data. */
  declare readonly facts: readonly PrintedFact[];
  /** For a `softly` block with several failures, each of them. */
  declare readonly errors?: readonly AssertionError[];

  /** @hidden */
  constructor(failure: Failure, evidence: Evidence, site: CallSite) {
    super(messageFor(failure), "cause" in evidence ? { cause: evidence.cause } : undefined);
    this.actual = snapshot(evidence.actual);
    this.expected = snapshot(evidence.expected);
    // Hidden, since runners print enumerable properties, and these would repeat the message.
    // Without `showDiff`, Mocha and Vitest would diff the two stand-ins above.
    const hidden = {
      ...failure,
      ...(evidence.errors && { errors: evidence.errors }),
      name: "AssertionError",
      showDiff: false,
      stack: [`AssertionError: ${this.message}`, ...framesOf(site)].join("\n"),
      [ASSERTION_ERROR]: ASSERTION_ERROR,
    };
    for (const key of Reflect.ownKeys(hidden)) {
      const value: unknown = Reflect.get(hidden, key);
      Object.defineProperty(this, key, { value, writable: true, configurable: true });
    }
  }

  /** @hidden Holds for the errors of every loaded copy of the library. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return hasBrand(value, ASSERTION_ERROR);
  }
}
