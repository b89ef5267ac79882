import { AssertionError } from "../../core/failing/assertion-error.js";
import { errorFact, type Explanation } from "../../core/judging/verdict.js";
import { isError } from "../../equality/kinds.js";
import type { Fact } from "../../report/layout/facts.js";
import { print } from "../../report/printing/print.js";
import type { Answer } from "./asking.js";

type Form = readonly [answer: Answer, isNot: boolean];

// A matcher may colour its text, and write its hint, without `this.utils`.
// eslint-disable-next-line no-control-regex
const COLOUR = /\u001B\[[\d;]*m/g;
const HINT = /^\s*expect\(.*\)\.[\w.]+(?:\(.*\))?(?:\s*\/\/.*)?$/;

/** The matcher's own words as facts: those of one form, or of both where they differ. */
export function explainAnswers(value: unknown, ...forms: [Form, Form?]): Explanation {
  const [first, second = first] = forms;
  const [plain, negated] = [factsOf(first), forms[1] && factsOf(second)];
  const facts =
    negated && JSON.stringify(negated.map(outline)) !== JSON.stringify(plain.map(outline))
      ? [
          { label: "without .not", facts: plain },
          { label: "with .not", facts: negated },
        ]
      : plain;
  const thrown = [first[0], second[0]].find((answer) => "error" in answer);
  const showsSubject = facts.some((fact) => isAboutSubject(fact) && fact.text === print(value));
  return { facts, showsSubject, ...(thrown && { cause: thrown.error }) };
}

const outline = ({ label, text }: Fact): unknown => [label, text];
const isAboutSubject = ({ label }: Fact): boolean => /received|but was/.test(label);

function factsOf([answer, isNot]: Form): Fact[] {
  const { error, message, watch } = answer;
  if ("error" in answer) {
    const isWorded = isError(error) && !(error instanceof AssertionError);
    return isWorded ? factsIn(error.message) : [errorFact("threw", error)];
  }
  // One run may answer for both forms, and most messages read `isNot` only when they are built.
  watch.isNot = isNot;
  const text: unknown = typeof message === "function" ? (message as () => unknown)() : message;
  return typeof text === "string" ? factsIn(text) : [];
}

/** Each line at the margin is a fact, and the indented lines after it are its value. */
function factsIn(message: string): Fact[] {
  const lines = message.replace(COLOUR, "").split(/\r?\n/);
  const paragraphs: string[][] = [];
  for (const line of lines.filter((line) => line.trim() !== "" && !HINT.test(line))) {
    const open = /^\s/.test(line) ? paragraphs.at(-1) : undefined;
    if (open) open.push(line);
    else paragraphs.push([line.trim()]);
  }
  return paragraphs.map(([head = "", ...rest]) => toFact(head, rest));
}

function toFact(head: string, rest: readonly string[]): Fact {
  const words = head.replace(/^[A-Z](?=[a-z]+\b)/, (first) => first.toLowerCase());
  const [, label = words, text] = /^([^"'`]*?):(?:\s+(.+))?$/.exec(words) ?? [];
  if (text === undefined && rest.length === 0) return { label: words };
  if (text === undefined && rest.length === 1) return { label, text: rest.join().trim() };
  const margin = Math.min(...rest.slice(0, 100).map((line) => line.search(/\S/)));
  const facts = rest.map((line) => ({ label: line.replace(/^\s+/, (gap) => gap.slice(margin)) }));
  return { label, ...(text !== undefined && { text }), facts };
}
