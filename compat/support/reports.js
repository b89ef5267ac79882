import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { PROJECT } from "./commands.js";

/** What Jest, Vitest, Mocha and Node print when they compare `actual` and `expected` themselves. */
const SECOND_DIFF = /^\s*(?:[-+] (?:Expected|Received|expected|actual)|Received:|actual:).*/m;

/** The failing test of every `example` file. */
export function example(file) {
  const lines = ["user.email should contain a digit", 'but was: "alice"'];
  return [{ file, code: "user.email.shouldContainADigit()", lines }];
}

/** The same, where the runtime cannot read the source. */
export function exampleWithoutSource(file) {
  return [{ ...example(file)[0], lines: ['"alice" should contain a digit'] }];
}

const DIFFERS = "should equal the expected value, but differs in 1 place";

/** The failing tests of shared/cases.ts: the code that fails, then how its message's lines begin. */
export const CASES = [
  ["that(account)", `account ${DIFFERS}`, "at .balance", "expected: 2n", "but was:  1n"],
  [
    "that(ring)",
    "ring should equal { id: 2, next: ring }, but differs in 1 place",
    "at .id",
    "expected: 2",
    "but was:  1",
  ],
  ["handlers.should", "handlers should be empty", "but was: [[function save]]"],
  [
    "that(graph)",
    "graph should equal chain(2), but differs in 1 place",
    "at .next.next",
    "expected: 2",
    "but was:  1",
  ],
  ["that(job)", "job should not throw", 'but threw: Error("broken")'],
  ["that(request)", "request should resolve", "but rejected with: { retry"],
  ["that(stock)", "stock should"],
  ["eventually(() => false", "the block should pass within 5 ms", "last returned: false"],
  [
    "softly(() =>",
    "the soft block should pass every assertion",
    '- "ab" should be empty (cases.ts:',
  ],
  ["that(order)", `order ${DIFFERS}`, "at .total", "expected: 6", "but was:  5"],
  [
    "await softly(",
    "the soft block should pass every assertion, but has 2 failures",
    "- sizes should be a pair (cases.ts:",
    "but was: [1n]",
    "- sizes should contain 2n (cases.ts:",
  ],
].map(([code, ...lines]) => ({ file: "shared/cases.ts", code, lines }));

/** Throws unless the report has the totals, each failure's message and line, and no diff of its own. */
export function checkReport({ code, output }, totals, failures = []) {
  const faults = failures.flatMap((failure) => faultsIn(output, failure));
  if ((code !== 0) !== failures.length > 0) faults.push(`The exit code is ${code}`);
  if (!totals.test(output)) faults.push(`The totals do not match ${totals}`);
  if (SECOND_DIFF.test(output))
    faults.push(`There is a diff: ${SECOND_DIFF.exec(output)[0].trim()}`);
  if (faults.length > 0) throw new Error(`${output}\n${faults.join("\n")}`);
}

function faultsIn(output, { file, code, lines }) {
  const source = readFileSync(join(PROJECT, file), "utf8").split("\n");
  const place = `${basename(file)}:${source.findIndex((line) => line.includes(code)) + 1}:`;
  const message = new RegExp(lines.map(escape).join(".*\\n\\s*"));
  return [
    ...(message.test(output) ? [] : [`The message is missing: ${lines.join(" / ")}`]),
    ...(output.includes(place) ? [] : [`The line is missing: ${place} (${code})`]),
  ];
}

function escape(text) {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
