import { isIndex } from "../../equality/keys.js";
import type { Step } from "../../equality/path.js";
import { isIdentifier, printKey } from "./print-text.js";
import { print } from "./print.js";
import { clip, count } from "./words.js";

/** A step into the key of a Map entry, rather than into its value. */
export interface KeyStep {
  readonly member: unknown;
  readonly isKey: true;
}

const ROOM_AT_EACH_END = 80;
const MEMBER_WIDTH = 40;

/** Such as `[7].address.zip`. A very long path keeps its two ends. */
export function printPath(steps: readonly Step[]): string {
  const head = printFirst(steps);
  const tail = printFirst(steps.slice(head.length).reverse()).reverse();
  const leftOut = steps.length - head.length - tail.length;
  const middle = leftOut > 0 ? ` … ${count(leftOut, "more step")} … ` : "";
  return `${head.join("")}${middle}${tail.join("")}`;
}

/** As many steps as fit, and at least one. */
function printFirst(steps: readonly Step[]): string[] {
  const shown: string[] = [];
  let room = ROOM_AT_EACH_END;
  for (const step of steps) {
    const text = printStep(step);
    room -= text.length;
    if (room < 0 && shown.length > 0) break;
    shown.push(text);
  }
  return shown;
}

function printStep(step: Step): string {
  if (typeof step === "object") {
    if ("mapKey" in step) return `.get(${briefly(step.mapKey)})`;
    return `<${"isKey" in step ? "key" : "member"} ${briefly(step.member)}>`;
  }
  if (typeof step === "number" || isIndex(step)) return `[${String(step)}]`;
  if (typeof step === "symbol") return printKey(step);
  return isIdentifier(step) ? `.${step}` : `[${printKey(step)}]`;
}

function briefly(value: unknown): string {
  return clip(print(value, MEMBER_WIDTH), 2 * MEMBER_WIDTH);
}
