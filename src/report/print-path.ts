import { isIndex } from "../equality/anatomy.js";
import type { Step } from "../equality/path.js";
import { isIdentifier, print } from "./print.js";
import { count } from "./words.js";

const STEPS_AT_EACH_END = 8;

/** Such as `[7].address.zip`. A very long path keeps its two ends. */
export function printPath(steps: readonly Step[]): string {
  const left = steps.length - 2 * STEPS_AT_EACH_END;
  const printAll = (some: readonly Step[]): string => some.map(printStep).join("");
  if (left <= STEPS_AT_EACH_END) return printAll(steps);
  const [head, tail] = [steps.slice(0, STEPS_AT_EACH_END), steps.slice(-STEPS_AT_EACH_END)];
  return `${printAll(head)} … ${count(left, "more step")} … ${printAll(tail)}`;
}

function printStep(step: Step): string {
  if (typeof step === "object") {
    return "mapKey" in step
      ? `.get(${print(step.mapKey, 40)})`
      : `<member ${print(step.member, 40)}>`;
  }
  if (typeof step === "number" || isIndex(step)) return `[${String(step)}]`;
  return isIdentifier(step) ? `.${step}` : `[${print(step, 40)}]`;
}
