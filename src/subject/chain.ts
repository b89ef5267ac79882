import { should } from "../core/bridges.js";
import { TRAIL, type Derivation, type Trail, type Wrapper } from "../core/call.js";
import { verdict, threw, type Explanation } from "../core/verdict.js";
import { isMistake, mistake, requireFunction, requireGiven } from "../core/mistakes.js";
import { anything, rule, type Phrase, type DefinedMatcher } from "../core/define-matcher.js";
import { strictly } from "../core/scope.js";
import { wrapperMethods } from "../install/wrapper-methods.js";
import { beResult } from "../matchers/objects/results.js";
import { unpack } from "../matchers/objects/result-shapes.js";
import { captureCallSite, type CallSite } from "../report/source/call-site.js";
import { print, printCode } from "../report/printing/print.js";
import { abandon, attempt, type AnyFunction, type Indexed } from "../runtime/values.js";
import { AWAITING, call, CALLING, contentOf, failing, settle, succeeding } from "./endings.js";
import { expectError } from "./expected-error.js";
import { listOf, partAt, type Part } from "./parts.js";

/**
 * What `that()` returns. These are its steps; it inherits the methods that matchers give.
 * No step asserts in its `return`: JavaScriptCore would drop the frame that locates the failure.
 */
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
    const apply = (): Part => ({ value: transform(this.value) });
    const result = this.#read("map", () => `be mapped by ${code()}`, apply);
    return this.#derived("map", result, code);
  }

  get(...args: [key: unknown]): Chain {
    requireGiven("key", args);
    const key = (): string => print(args[0], 40);
    const lookUp = (): Part => partAt(this.value, args[0]);
    const part = this.#read("get", () => `have the key ${key()}`, lookUp);
    return this.#derived("get", part, key);
  }

  keys(): Chain {
    const keys = this.#read("keys", "have keys", () => listOf(this.value, "keys"));
    return this.#derived("keys", keys);
  }

  values(): Chain {
    const values = this.#read("values", "have values", () => listOf(this.value, "values"));
    return this.#derived("values", values);
  }

  shouldThrow(...args: unknown[]): Chain {
    const expected = expectError(args);
    const ending = call(this.value);
    this.#assert("shouldThrow", failing(ending, CALLING, expected));
    return this.#unwrapped("shouldThrow", contentOf(ending), "the error thrown by");
  }

  shouldNotThrow(...args: unknown[]): Chain {
    refuseArguments("shouldNotThrow", args);
    const ending = call(this.value);
    this.#assert("shouldNotThrow", succeeding(ending, CALLING));
    return this.#unwrapped("shouldNotThrow", contentOf(ending), "the result of");
  }

  async shouldResolve(...args: unknown[]): Promise<Chain> {
    checkBeforeAwaiting(this.value, () => refuseArguments("shouldResolve", args));
    const site = captureCallSite(this.#method("shouldResolve"));
    const ending = await settle(this.value);
    this.#assert("shouldResolve", succeeding(ending, AWAITING), site);
    return this.#unwrapped("shouldResolve", contentOf(ending), "the value of");
  }

  async shouldReject(...args: unknown[]): Promise<Chain> {
    const expected = checkBeforeAwaiting(this.value, () => expectError(args));
    const site = captureCallSite(this.#method("shouldReject"));
    const ending = await settle(this.value);
    this.#assert("shouldReject", failing(ending, AWAITING, expected), site);
    return this.#unwrapped("shouldReject", contentOf(ending), "the rejection of");
  }

  shouldBeOk(...pattern: unknown[]): Chain {
    this.#assert("shouldBeOk", beResult(true, pattern));
    return this.#unwrapped("shouldBeOk", unpack(this.value)?.content, "the value of");
  }

  shouldBeErr(...pattern: unknown[]): Chain {
    this.#assert("shouldBeErr", beResult(false, pattern));
    return this.#unwrapped("shouldBeErr", unpack(this.value)?.content, "the error of");
  }

  /** Reading a part is no assertion of its own, so a runner counts it only if it fails. */
  #read(method: string, phrase: Phrase, read: () => Part): unknown {
    const part = attempt(() => strictly(read));
    if (!part.threw && part.value) return part.value.value;
    if (part.threw && isMistake(part.error)) throw part.error;
    const explanation = (): Explanation =>
      part.threw ? { ...threw(part.error), but: `${method}() threw` } : {};
    const failure = rule(phrase, anything, () => verdict(false, explanation));
    return this.#assert(method, failure);
  }

  #derived(method: string, value: unknown, argument?: () => string): Chain {
    const rename = (name: string): string => `${name}.${method}(${argument?.() ?? ""})`;
    return this.#next(value, { method, rename, appends: true });
  }

  #unwrapped(method: string, value: unknown, relation: string): Chain {
    return this.#next(value, { method, rename: (name) => `${relation} ${name}`, appends: false });
  }

  #assert(method: string, matcher: DefinedMatcher, site?: CallSite): void {
    should(this.value, matcher, {
      method: this.#method(method),
      wrapper: this,
      site,
      isFatal: true,
    });
  }

  #next(value: unknown, derivation: Derivation): Chain {
    const trail = this[TRAIL];
    return new Chain(value, { ...trail, derivations: [...trail.derivations, derivation] });
  }

  #method(name: string): AnyFunction {
    return (Chain.prototype as unknown as Indexed)[name] as AnyFunction;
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
  if (args.length > 0) {
    throw mistake(
      `${method} takes no argument, but was given ${print(args[0])}: assert on what it hands on`,
    );
  }
}
