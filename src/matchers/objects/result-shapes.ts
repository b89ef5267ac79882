import { isObject, type Indexed } from "../../runtime/values.js";

/** A Result of any library, in one shape. */
export interface Unpacked {
  readonly isOk: boolean;
  /** The value, or the error. */
  readonly content: unknown;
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
  return { isOk, content: field in result ? result[field] : call(method) };
}
