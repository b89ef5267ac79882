import { should } from "../core/bridges.js";
import { TRAIL, type Derivation, type Trail, type Wrapper } from "../core/call.js";
import { finding, threw, type Details } from "../core/finding.js";
import { isMistake, mistake, requireFunction, requireGiven } from "../core/mistakes.js";
import { anything, rule, type Rule } from "../core/rule.js";
import { strictly } from "../core/scope.js";
import { wrapperMethods } from "../core/wrapper-methods.js";
import { beResult } from "../matchers/results.js";
import { unpack } from "../matchers/support/results.js";
import { captureCallSite, type CallSite } from "../report/call-site.js";
import { print, printCode } from "../report/print.js";
import { abandon, attempt, type AnyFunction, type Indexed } from "../runtime/values.js";
import { AWAITING, call, CALLING, contentOf, failing, settle, succeeding } from "./endings.js";
import { expectError } from "./expected-error.js";
import { listOf, partAt, type Part } from "./parts.js";

/**
 * What the next chain is made of. Each step makes it itself: JavaScriptCore drops the frame of a
 * method that ends in a call, and failures are located by that frame.
 */
type Next = [value: unknown, trail: Trail];

/** What `that()` returns. These are its steps; it inherits the methods that matchers give. */
export class Chain implements Wrapper {
  readonly [TRAIL]: Trail;

  constructor(
    readonly value: unknown,
    trail: Trail,
  ) {
    this[TRAIL] = trail;
  }

  map(transform: (value: unknown) => unknown): Chain {
    requireFunction("transform", transform);
    const code = (): string => printCode(transform);
    return new Chain(
      ...this.#derive(
        "map",
        code,
        () => `be mapped by ${code()}`,
        () => ({ value: transform(this.value) }),
      ),
    );
  }

  get(...args: [key: unknown]): Chain {
    requireGiven("key", args);
    const key = (): string => print(args[0], 40);
    return new Chain(
      ...this.#derive(
        "get",
        key,
        () => `have the key ${key()}`,
        () => partAt(this.value, args[0]),
      ),
    );
  }

  keys(): Chain {
    return new Chain(
      ...this.#derive(
        "keys",
        () => "",
        () => "have keys",
        () => listOf(this.value, "keys"),
      ),
    );
  }

  values(): Chain {
    return new Chain(
      ...this.#derive(
        "values",
        () => "",
        () => "have values",
        () => listOf(this.value, "values"),
      ),
    );
  }

  shouldThrow(...args: unknown[]): Chain {
    const expected = expectError(args);
    const ending = call(this.value);
    return new Chain(
      ...this.#unwrap(
        "shouldThrow",
        failing(ending, CALLING, expected),
        "the error thrown by",
        contentOf(ending),
      ),
    );
  }

  shouldNotThrow(...args: unknown[]): Chain {
    refuseArguments("shouldNotThrow", args);
    const ending = call(this.value);
    return new Chain(
      ...this.#unwrap(
        "shouldNotThrow",
        succeeding(ending, CALLING),
        "the result of",
        contentOf(ending),
      ),
    );
  }

  async shouldResolve(...args: unknown[]): Promise<Chain> {
    checkBeforeAwaiting(this.value, () => refuseArguments("shouldResolve", args));
    const site = captureCallSite(this.#method("shouldResolve"));
    const ending = await settle(this.value);
    return new Chain(
      ...this.#unwrap(
        "shouldResolve",
        succeeding(ending, AWAITING),
        "the value of",
        contentOf(ending),
        site,
      ),
    );
  }

  async shouldReject(...args: unknown[]): Promise<Chain> {
    const expected = checkBeforeAwaiting(this.value, () => expectError(args));
    const site = captureCallSite(this.#method("shouldReject"));
    const ending = await settle(this.value);
    return new Chain(
      ...this.#unwrap(
        "shouldReject",
        failing(ending, AWAITING, expected),
        "the rejection of",
        contentOf(ending),
        site,
      ),
    );
  }

  shouldBeOk(...pattern: unknown[]): Chain {
    return new Chain(
      ...this.#unwrap("shouldBeOk", beResult(true, pattern), "the value of", this.#resultContent()),
    );
  }

  shouldBeErr(...pattern: unknown[]): Chain {
    return new Chain(
      ...this.#unwrap(
        "shouldBeErr",
        beResult(false, pattern),
        "the error of",
        this.#resultContent(),
      ),
    );
  }

  /** A step that asserts nothing of its own, so a runner counts it only if it fails. */
  #derive(method: string, argument: () => string, phrase: () => string, read: () => Part): Next {
    const part = attempt(() => strictly(read));
    if (part.threw && isMistake(part.error)) throw part.error;
    const found = part.threw ? undefined : part.value;
    if (!found) {
      const details = (): Details =>
        part.threw ? { ...threw(part.error), but: `${method}() threw` } : {};
      this.#assert(
        method,
        rule(phrase, anything, () => finding(false, details)),
      );
    }
    const rename = (name: string): string => `${name}.${method}(${argument()})`;
    return this.#next(found?.value, { method, rename, appends: true });
  }

  #unwrap(
    method: string,
    matcher: Rule,
    relation: string,
    content: unknown,
    site?: CallSite,
  ): Next {
    this.#assert(method, matcher, site);
    return this.#next(content, { method, rename: (name) => `${relation} ${name}`, appends: false });
  }

  #assert(method: string, matcher: Rule, site?: CallSite): void {
    should(this.value, matcher, {
      method: this.#method(method),
      wrapper: this,
      site,
      isFatal: true,
    });
  }

  #next(value: unknown, derivation: Derivation): Next {
    const trail = this[TRAIL];
    return [value, { ...trail, derivations: [...trail.derivations, derivation] }];
  }

  #method(name: string): AnyFunction {
    return (Chain.prototype as unknown as Indexed)[name] as AnyFunction;
  }

  #resultContent(): unknown {
    // If this throws, so does the matcher, which reports it.
    const result = attempt(() => unpack(this.value));
    return result.threw ? undefined : result.value?.content;
  }
}

Object.setPrototypeOf(Chain.prototype, wrapperMethods);

/** After a mistake nobody awaits the subject, and its rejection must not hide that mistake. */
function checkBeforeAwaiting<T>(subject: unknown, check: () => T): T {
  try {
    return check();
  } catch (error) {
    abandon(subject);
    throw error;
  }
}

function refuseArguments(method: string, args: readonly unknown[]): void {
  if (args.length > 0)
    throw mistake(
      `${method} takes no argument, but was given ${print(args[0])}: assert on what it hands on`,
    );
}
