import { attempt, canHaveProperties, hasBrand, MATCHER } from "../../runtime/values.js";
import { printCode } from "./names.js";
import { isForeign, printForeign } from "./print-foreign.js";
import { join, printObject, type Printer, type Studied } from "./print-object.js";
import { MIN_TEXT_WIDTH, oneLine, quote } from "./print-text.js";
import { clip } from "./words.js";

export { className, printCode } from "./names.js";

const WIDTH = 120;
const MAX_DEPTH = 6;

/** Any value on one line of about `width` characters. It never throws. */
export function print(value: unknown, width: number = WIDTH, studied: Studied = new Map()): string {
  return clip(printValue(value, width, [], studied), 2 * width + MIN_TEXT_WIDTH);
}

/** The first few values of a list, and a count of the rest. */
export function printEach(values: readonly unknown[], width: number = WIDTH): string {
  const studied: Studied = new Map();
  return join(values, values.length, width, (value, room) => printValue(value, room, [], studied));
}

/** `ancestors` are the objects that are being printed around this value. */
function printValue(
  value: unknown,
  room: number,
  ancestors: readonly object[],
  studied: Studied,
): string {
  const width = Math.max(room, MIN_TEXT_WIDTH);
  if (!canHaveProperties(value)) return printPrimitive(value, width);
  if (ancestors.includes(value)) return "[circular]";
  const printPart: Printer = (part, left) => printValue(part, left, [...ancestors, value], studied);
  try {
    if (typeof value === "function") return `[function ${printCode(value)}]`;
    if (hasBrand(value, MATCHER)) return `<${oneLine((value as Matcher).toString(), width)}>`;
    if (isForeign(value)) {
      return oneLine(
        printForeign(value, (part) => printPart(part, width)),
        width,
      );
    }
    return printObject(value, ancestors.length < MAX_DEPTH ? room : 0, printPart, studied);
  } catch {
    return attempt(() => Array.isArray(value)).threw ? "[revoked proxy]" : "[unreadable object]";
  }
}

interface Matcher {
  toString(): string;
}

function printPrimitive(value: unknown, width: number): string {
  if (typeof value === "string") return quote(value, width);
  if (typeof value === "bigint") return `${clip(String(value), width)}n`;
  if (typeof value === "symbol") return oneLine(String(value), width);
  return Object.is(value, -0) ? "-0" : String(value);
}
