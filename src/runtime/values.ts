/** Any function, whatever it takes. */
export type AnyFunction = (...args: never[]) => unknown;

/** An object read by computed keys. */
export type Indexed = Readonly<Record<PropertyKey, unknown>>;

/** Marks the library's own matchers, whichever copy made them. */
export const MATCHER: unique symbol = Symbol.for("clearshould.matcher.1");

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function canHaveProperties(value: unknown): value is object {
  return isObject(value) || typeof value === "function";
}

export function isPropertyKey(value: unknown): value is PropertyKey {
  return typeof value === "string" || typeof value === "number" || typeof value === "symbol";
}

export function isAsyncFunction(value: unknown): boolean {
  return Object.prototype.toString.call(value) === "[object AsyncFunction]";
}

/** Async or not. A call of one runs none of its code. */
export function isGeneratorFunction(value: unknown): boolean {
  return Object.prototype.toString.call(value).endsWith("GeneratorFunction]");
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return canHaveProperties(value) && typeof (value as Indexed).then === "function";
}

/** Of any realm. Another thenable, such as a query builder, may start its work when asked. */
export function isPromise(value: unknown): value is Promise<unknown> {
  try {
    return (
      isObject(value) &&
      "then" in value &&
      Object.prototype.toString.call(value) === "[object Promise]"
    );
  } catch {
    return false;
  }
}

/** Some proxies answer to every key, and some keep each key that they were asked for. */
export function hasBrand(value: unknown, brand: symbol): boolean {
  try {
    return canHaveProperties(value) && brand in value && (value as Indexed)[brand] === brand;
  } catch {
    return false;
  }
}

export function prototypeOf(value: unknown): object | null {
  return Object.getPrototypeOf(value) as object | null;
}

/** The object and then its prototypes, nearest first. */
export function* lineage(start: object | null): Generator<object> {
  for (let link = start; link !== null; link = prototypeOf(link)) yield link;
}

/** An own data property, read without running a getter. */
export function ownValue(owner: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(owner, key)?.value;
}

export function callOn(owner: object, method: PropertyKey): unknown {
  return ((owner as Indexed)[method] as () => unknown).call(owner);
}

export function isOwnGetter(owner: object, key: PropertyKey): boolean {
  return Object.getOwnPropertyDescriptor(owner, key)?.get !== undefined;
}

export function sourceOf(fn: unknown): string {
  return Function.prototype.toString.call(fn);
}

export type Attempt<T = unknown> =
  { readonly threw: false; readonly value: T } | { readonly threw: true; readonly error: unknown };

/** Keeps "threw `undefined`" apart from "did not throw". */
export function attempt<T>(action: () => T): Attempt<T> {
  try {
    return { threw: false, value: action() };
  } catch (error) {
    return { threw: true, error };
  }
}

/** For a promise that is refused as a mistake: its rejection must not also crash the run. */
export function abandon(value: unknown): void {
  if (isThenable(value)) Promise.resolve(value).catch(() => undefined);
}

/** Reads a getter. Nobody else awaits a promise that the read makes, so it must not crash the run. */
export function readQuietly(read: () => unknown): unknown {
  const value = read();
  const again = isPromise(value) ? read() : value;
  if (!Object.is(again, value)) [value, again].forEach(abandon);
  return value;
}
