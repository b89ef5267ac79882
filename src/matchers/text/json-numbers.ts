import { leaveHashMode } from "../../runtime/hash-mode.js";
import { isObject } from "../../runtime/values.js";

/** Whether every digit counts, or only those of integers that are written out in full. */
export type Precision = "exact" | "integers";

const MARK = "\0clearshould number";
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;
// Fifteen digits and a two-digit exponent always survive as a double. JSON has one zero.
const MAY_BE_CHANGED = /(?:^|[:,[])\s*(?:-?(?:[\d.]{16}|[\d.]+e[+-]?\d{3})|-0(?:\.0+)?(?![.\d]))/i;
const MAX_ZEROS_WRITTEN = 30n;

let NumberClass: (new (digits: unknown) => object) | undefined;

/** Like `JSON.parse`, but numbers that are the same as doubles stay apart if they differ. */
export function parseJson(text: string, precision: Precision): unknown {
  const parsed: unknown = JSON.parse(text);
  if (!MAY_BE_CHANGED.test(text)) return parsed;
  const marked = text.replace(STRING_OR_NUMBER, (token) => {
    if (token.startsWith('"') || token === String(Number(token))) return token;
    if (!isDouble(token, precision)) return JSON.stringify({ [MARK]: spelling(token) });
    return Number(token) === 0 ? "0" : token;
  });
  if (marked === text) return parsed;
  return JSON.parse(marked, (_, value: unknown) =>
    isObject(value) && MARK in value ? jsonNumber(value[MARK]) : value,
  );
}

function isDouble(token: string, precision: Precision): boolean {
  const double = Number(token);
  if (!Number.isFinite(double)) return false;
  const written = spelling(token);
  if (written === spelling(String(double))) return true;
  if (precision === "exact") return false;
  const isWrittenOut = partsOf(token).scale <= 0n && !/\.|e-/.test(written);
  return !isWrittenOut || written === spelling(String(BigInt(double)));
}

/** A number is its digits times ten to the power of its scale. */
function partsOf(token: string): { digits: string; scale: bigint } {
  const [mantissa = "", exponent = "0"] = token.replace(/^-/, "").split(/e/i);
  const [whole = "", fraction = ""] = mantissa.split(".");
  return { digits: whole + fraction, scale: BigInt(exponent) - BigInt(fraction.length) };
}

/** One text for each number, however it was written. */
function spelling(token: string): string {
  const parts = partsOf(token);
  const start = parts.digits.search(/[1-9]/);
  if (start < 0) return "0";
  let end = parts.digits.length;
  while (parts.digits[end - 1] === "0") end--;
  const digits = parts.digits.slice(start, end);
  const scale = parts.scale + BigInt(parts.digits.length - end);
  const [sign, point] = [token.startsWith("-") ? "-" : "", digits.length + Number(scale)];
  if (scale >= 0n && scale <= MAX_ZEROS_WRITTEN) return sign + digits + "0".repeat(Number(scale));
  if (scale > 0n || point < -MAX_ZEROS_WRITTEN) return `${sign}${digits}e${scale}`;
  if (point <= 0) return `${sign}0.${"0".repeat(-point)}${digits}`;
  return `${sign}${digits.slice(0, point)}.${digits.slice(point)}`;
}

/** A number that no double stands for. It is boxed text, which equals nothing else in JSON. */
function jsonNumber(digits: unknown): object {
  if (!NumberClass) {
    NumberClass = class JsonNumber extends String {};
    // A first subclass puts it in that mode, where the user's loops over text take five times as long.
    leaveHashMode(String.prototype);
  }
  return new NumberClass(digits);
}
