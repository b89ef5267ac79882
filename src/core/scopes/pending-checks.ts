import type { CallSite } from "../../report/source/call-site.js";
import { shared } from "../../runtime/shared.js";

/** An async check that a test has started. */
export interface Check {
  /** The function that the test called, such as `eventually`. */
  readonly name: string;
  readonly site: CallSite;
  /** Whether some code has taken on its failure: by `await`, by a return, or with a handler. */
  isAwaited: boolean;
  failure?: { readonly error: unknown };
  /** Its promise, and those made from it that pass its failure on. */
  readonly promises: Promise<unknown>[];
}

/** A runner's entry sets this, to give the checks of the running test that have not passed yet. */
export const runner: { checksOfTest?: () => Set<Check> | undefined } = shared("runner", () => ({}));

type Handler<From, To> = ((given: From) => To | PromiseLike<To>) | null;

/** `await` bypasses the `then` of a plain promise, but not that of a subclass. */
class WatchedPromise<T> extends Promise<T> {
  static override readonly [Symbol.species] = Promise;
  #check: Check | undefined;

  static of<T>(promise: Promise<T>, check: Check): Promise<T> {
    const watched = new WatchedPromise<T>((resolve, reject) => void promise.then(resolve, reject));
    watched.#check = check;
    check.promises.push(watched);
    return watched;
  }

  override then<A = T, B = never>(
    onValue?: Handler<T, A>,
    onError?: Handler<unknown, B>,
  ): Promise<A | B> {
    const next = super.then(onValue, onError);
    if (!this.#check) return next;
    if (typeof onError !== "function") return WatchedPromise.of(next, this.#check);
    this.#check.isAwaited = true;
    return next;
  }

  override finally(onEnd?: (() => void) | null): Promise<T> {
    const next = super.then().finally(onEnd);
    return this.#check ? WatchedPromise.of(next, this.#check) : next;
  }
}

/** Notes an async check with its test, so that the test fails if it ends without awaiting it. */
export function watch<T>(promise: Promise<T>, name: string, site: CallSite): Promise<T> {
  const checks = runner.checksOfTest?.();
  if (!checks) return promise;
  const check: Check = { name, site, isAwaited: false, promises: [] };
  checks.add(check);
  promise.then(
    () => checks.delete(check),
    (error: unknown) => (check.failure = { error }),
  );
  return WatchedPromise.of(promise, check);
}
