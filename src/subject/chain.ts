import { should } from "../core/bridges.js";
import { TRAIL, type Trail, type Wrapper } from "../core/failing/call.js";
import type { DefinedMatcher, Phrase } from "../core/judging/defined-matcher.js";
import { mistake, requireFunction, requireGiven } from "../core/mistakes.js";
import { watch } from "../core/scopes/pending-checks.js";
import { refuseSurplus } from "../core/surplus.js";
import { markAsOurs } from "../install/methods.js";
import { wrapperMethods } from "../install/wrapper-methods.js";
import { expectError } from "../matchers/functions/expected-error.js";
import { isBare, unpack, type Unpacked } from "../matchers/objects/result-shapes.js";
import { beResult } from "../matchers/objects/results.js";
import { print, printCode } from "../report/printing/print.js";
import { captureCallSite, type CallSite } from "../report/source/call-site.js";
import { abandon, isObject, type AnyFunction, type Indexed } from "../runtime/values.js";
import { afterCall, afterUnwrapping, readPart } from "./deriving.js";
import { AWAITING, CALLING, expectValue, failing, succeeding } from "./endings.js";
import { listOf, partAt, type Part } from "./parts.js";
import { call, contentOf, settle, type Ending } from "./running.js";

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

  /** Unlike `instanceof`, this never wakes a proxy. */
  static is(value: unknown): value is Chain {
    return isObject(value) && #method in value;
  }

  map(...args: [transform: (value: unknown) => unknown]): Chain {
    this.#takes("map", args, 1);
    const [transform] = args;
    requireFunction("transform", transform);
    const code = (): string => printCode(transform);
    const apply = (): Part => ({ value: transform(this.value) });
    const result = this.#read("map", () => `be mapped by ${code()}`, apply);
    return this.#derived("map", result, code);
  }

  get(...args: [key: unknown]): Chain {
    this.#takes("get", args, 1);
    requireGiven("key", args.length);
    const key = (): string => print(args[0], 40);
    const lookUp = (): Part => partAt(this.value, args[0]);
    const part = this.#read("get", () => `have the key ${key()}`, lookUp);
    return this.#derived("get", part, key);
  }

  keys(...args: []): Chain {
    this.#takes("keys", args, 0);
    const keys = this.#read("keys", "have keys", () => listOf(this.value, "keys"));
    return this.#derived("keys", keys);
  }

  values(...args: []): Chain {
    this.#takes("values", args, 0);
    const values = this.#read("values", "have values", () => listOf(this.value, "values"));
    return this.#derived("values", values);
  }

  shouldThrow(...args: unknown[]): Chain {
    this.#takes("shouldThrow", args, 2);
    const expected = expectError(args);
    const ending = call(this.value);
    this.#assert("shouldThrow", failing(ending, CALLING, expected), args);
    return this.#unwrapped("shouldThrow", contentOf(ending), "the error thrown by");
  }

  shouldNotThrow(...args: unknown[]): Chain {
    this.#takes("shouldNotThrow", args, 0);
    const ending = call(this.value);
    this.#assert("shouldNotThrow", succeeding(ending, CALLING), args);
    return this.#unwrapped("shouldNotThrow", contentOf(ending), "the result of");
  }

  shouldResolve(...args: unknown[]): Promise<Chain> {
    const site = captureCallSite(this.#method("shouldResolve"));
    return this.#settled("shouldResolve", "the value of", site, args, () => {
      this.#takes("shouldResolve", args, 1);
      const expected = expectValue(args);
      return (ending): DefinedMatcher => succeeding(ending, AWAITING, expected);
    });
  }

  shouldReject(...args: unknown[]): Promise<Chain> {
    const site = captureCallSite(this.#method("shouldReject"));
    return this.#settled("shouldReject", "the rejection of", site, args, () => {
      this.#takes("shouldReject", args, 2);
      const expected = expectError(args);
      return (ending): DefinedMatcher => failing(ending, AWAITING, expected);
    });
  }

  shouldBeOk(...pattern: unknown[]): Chain {
    this.#takes("shouldBeOk", pattern, 1);
    this.#assert("shouldBeOk", beResult(true, pattern), pattern);
    return this.#content("shouldBeOk", "value");
  }

  shouldBeErr(...pattern: unknown[]): Chain {
    this.#takes("shouldBeErr", pattern, 1);
    this.#assert("shouldBeErr", beResult(false, pattern), pattern);
    return this.#content("shouldBeErr", "error");
  }

  /** Content that cannot be found is not `undefined`, on which every negation would pass. */
  #content(method: string, side: string): Chain {
    const { content, lacks } = unpack(this.value) as Unpacked;
    const next = this.#unwrapped(method, content, `the ${side} of`);
    if (!lacks || isBare(this.value as object)) return next;
    const refuse = (): never => {
      throw mistake(
        `The Result has no ${lacks} to carry on with: read its ${side} in the way of its library`,
      );
    };
    return Object.defineProperty(next, "value", { get: refuse, enumerable: false });
  }

  #takes(method: string, args: readonly unknown[], most: number): void {
    if (args.length > most) refuseSurplus(this.#method(method), args, most);
  }

  /** @param readArguments - Checks them, and gives the matcher for how the promise ends. */
  #settled(
    method: string,
    relation: string,
    site: CallSite,
    args: readonly unknown[],
    readArguments: () => (ending: Ending) => DefinedMatcher,
  ): Promise<Chain> {
    const check = async (): Promise<Chain> => {
      const matcherFor = checkBeforeAwaiting(this.value, readArguments);
      const ending = await settle(this.value);
      this.#assert(method, matcherFor(ending), args, site);
      return this.#unwrapped(method, contentOf(ending), relation);
    };
    return watch(check(), method, site);
  }

  #read(method: string, phrase: Phrase, read: () => Part): unknown {
    return readPart(this.value, { method: this.#method(method), wrapper: this }, phrase, read);
  }

  #derived(method: string, value: unknown, argument?: () => string): Chain {
    return new Chain(value, afterCall(this[TRAIL], method, argument));
  }

  #unwrapped(method: string, value: unknown, relation: string): Chain {
    return new Chain(value, afterUnwrapping(this[TRAIL], method, relation));
  }

  #assert(
    method: string,
    matcher: DefinedMatcher,
    args: readonly unknown[],
    site?: CallSite,
  ): void {
    const made = { method: this.#method(method), wrapper: this, site, isFatal: true };
    should(this.value, matcher, made, args);
  }

  #method(name: string): AnyFunction {
    return (Chain.prototype as unknown as Indexed)[name] as AnyFunction;
  }
}

Object.setPrototypeOf(Chain.prototype, wrapperMethods);
for (const name of Object.getOwnPropertyNames(Chain.prototype)) {
  if (name.startsWith("should")) markAsOurs(Reflect.get(Chain.prototype, name) as AnyFunction);
}

/** After a mistake nobody awaits the subject, and its rejection must not hide that mistake. */
function checkBeforeAwaiting<T>(subject: unknown, check: () => T): T {
  try {
    return check();
  } catch (error) {
    abandon(subject);
    throw error;
  }
}
