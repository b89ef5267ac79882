import { isPlain } from "../../equality/classes.js";
import { isObject, lineage, ownValue, type Indexed } from "../../runtime/values.js";

/** A Result of any library, in one shape. */
export interface Unpacked {
  readonly isOk: boolean;
  /** The value, or the error. */
  readonly content: unknown;
  /** Set where no known field or method gives the content, to the names that were tried. */
  readonly lacks?: string;
}

const FLAGGED_SHAPES = [
  { flag: "ok", ok: true, err: false, value: "value", error: "error" },
  { flag: "success", ok: true, err: false, value: "data", error: "error" },
  { flag: "status", ok: "fulfilled", err: "rejected", value: "value", error: "reason" },
] as const;

export const A_RESULT =
  "a Result: { ok, value | error }, { success, data | error }, a settled promise or an object with isOk()";

export function unpack(subject: unknown): Unpacked | undefined {
  if (!isObject(subject)) return undefined;
  const result = subject as Indexed;
  if (typeof result.isOk === "function") return unpackByMethods(result);
  // A flag alone is not enough: a fetch Response has `ok`.
  for (const { flag, ok, err, value, error } of FLAGGED_SHAPES) {
    if (result[flag] === ok && value in result) return { isOk: true, content: result[value] };
    if (result[flag] === err && error in result) return { isOk: false, content: result[error] };
  }
  return undefined;
}

function unpackByMethods(result: Indexed): Unpacked | undefined {
  const call = (name: string): unknown =>
    typeof result[name] === "function" ? result[name].call(result) : undefined;
  const isOk = call("isOk");
  if (typeof isOk !== "boolean") return undefined;
  const [field, method] = isOk ? ["value", "unwrap"] : ["error", "unwrapErr"];
  // A `value()` of the class is a way to the content, and not the content.
  const isMethod = !Object.hasOwn(result, field) && typeof methodOf(result, field) === "function";
  if (field in result && !isMethod) return { isOk, content: result[field] };
  if (typeof result[method] === "function") return { isOk, content: call(method) };
  return { isOk, content: undefined, lacks: `${field} field and no ${method}()` };
}

/** Whether a Result has nothing but its flag, and so truly holds nothing. */
export function isBare(result: object): boolean {
  return [...lineage(result)]
    .filter((link) => link === result || !isPlain(link))
    .flatMap((link) => Reflect.ownKeys(link))
    .every((key) => key === "isOk" || key === "isErr" || key === "constructor");
}

function methodOf(result: object, key: string): unknown {
  const holder = [...lineage(result)].find((link) => Object.hasOwn(link, key));
  return holder && ownValue(holder, key);
}
