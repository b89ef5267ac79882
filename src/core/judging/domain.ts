import { requireFunction, requireString } from "../mistakes.js";

/** The values that a matcher can judge. Any other fails under `should` and `shouldNot` alike. */
export interface Domain<T> {
  /** To follow "it is not": "a string". */
  readonly name: string;
  /** Whether a value is one of them. */
  readonly includes: (value: unknown) => value is T;
  /** Spares a string the call of `includes`, a sixth of a short assertion's time. @hidden */
  readonly hasEveryString?: true;
}

/** Names the values that a matcher can judge, for its `appliesTo`. */
export function domain<T>(name: string, includes: (value: unknown) => value is T): Domain<T>;
/** Names the values that a matcher can judge, by a check that is no type guard. */
export function domain<T>(name: string, includes: (value: unknown) => boolean): Domain<T>;
export function domain<T>(name: string, includes: (value: unknown) => boolean): Domain<T> {
  requireString("name", name);
  requireFunction("includes", includes);
  return { name, includes: includes as Domain<T>["includes"] };
}

/** Every string, and the other values that pass the check. */
export function stringsOr<T>(
  name: string,
  isOther: (value: unknown) => boolean,
): Domain<string | T> {
  const includes = (value: unknown): value is string | T =>
    typeof value === "string" || isOther(value);
  return { name, includes, hasEveryString: true };
}
