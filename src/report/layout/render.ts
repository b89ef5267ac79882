import { attempt } from "../../runtime/values.js";
import { print } from "../printing/print.js";
import type { Failure, PrintedFact } from "./facts.js";
import { withoutFalseFrames } from "./false-frames.js";
import { settings } from "./settings.js";

/** Labels that name the two sides of a difference. Next to each other, their values line up. */
const SIDE = /^(?:expected|but was|(?:missing|unexpected)(?: \([\d,]+\))?|line \d+)$/;
/** An unchanged line of a text. With one among them, all sides line up, as the text's lines did. */
const CONTEXT = /^line \d+$/;

/** The message for a failure, by the configured renderer. */
export function messageFor(failure: Failure): string {
  const custom = settings.render;
  if (!custom) return render(failure);
  const result = attempt((): unknown => custom(failure));
  if (!result.threw && typeof result.value === "string") return withoutFalseFrames(result.value);
  const fault = result.threw ? `threw ${print(result.error)}` : `returned ${print(result.value)}`;
  return withoutFalseFrames(`${render(failure)}\n  note: the configured renderer ${fault}`);
}

/** The built-in renderer, for a renderer of your own to build on. */
export function render(failure: Failure): string {
  return withoutFalseFrames([headline(failure), ...layOut(failure.facts, "  ")].join("\n"));
}

export function headline({ subject, expectation }: Failure): string {
  if (subject === "") return expectation;
  // A hand-written matcher may bring a whole sentence of its own.
  return `${subject}${expectation.startsWith("should ") ? " " : ": "}${expectation}`;
}

function layOut(facts: readonly PrintedFact[], indent: string): string[] {
  const isText = facts.some((fact) => isSide(fact) && CONTEXT.test(fact.label));
  return facts.flatMap((fact, at) => {
    const neighbours = isText ? facts : [facts[at - 1], fact, facts[at + 1]];
    const sides = isSide(fact) ? neighbours.filter(isSide) : [];
    const width = Math.max(0, ...sides.map((side) => side.label.length + 1));
    const line =
      fact.value === undefined ? fact.label : `${`${fact.label}:`.padEnd(width)} ${fact.value}`;
    return [
      `${indent}${fact.listed ? "- " : ""}${line}`,
      ...layOut(fact.facts ?? [], `${indent}  `),
    ];
  });
}

function isSide(fact: PrintedFact | undefined): fact is PrintedFact {
  return fact?.value !== undefined && SIDE.test(fact.label);
}
