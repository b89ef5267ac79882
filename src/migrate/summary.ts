import type { Conversion, Note } from "./convert.js";

export interface Outcome extends Conversion {
  readonly path: string;
}

const count = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? "" : "s"}`;

function excerpt({ code }: Note): string {
  const line = code.replace(/[\s\p{Cc}]+/gu, " ");
  return line.length > 80 ? `${line.slice(0, 40)}…${line.slice(-39)}` : line;
}

const section = (title: string, lines: readonly string[]): string[] =>
  lines.length === 0 ? [] : [title, ...lines.map((line) => `  ${line}`), ""];

export function summarise(
  outcomes: readonly Outcome[],
  failures: number,
  isDryRun: boolean,
): string {
  const notes = outcomes.flatMap(({ path, notes }) =>
    notes.map((note) => ({ ...note, place: `${path}:${note.line}:${note.column}` })),
  );
  const left = notes.filter(({ reason }) => reason !== undefined);
  const uncalled = notes.filter(({ reason }) => reason === undefined);
  const converted = outcomes.reduce((sum, one) => sum + one.converted, 0);
  const changed = outcomes.filter((one) => one.converted > 0).length;
  const options = [...new Set(outcomes.flatMap((one) => [...one.options]))].sort();
  const equality = options.map((option) => `${option}: true`).join(", ");
  return [
    ...section(
      `Left as they are (${left.length}):`,
      left.map((note) => `${note.place}  ${note.reason}: ${excerpt(note)}`),
    ),
    ...section(
      `Never called, so they check nothing (${uncalled.length}):`,
      uncalled.map((note) => `${note.place}  ${excerpt(note)}`),
    ),
    ...section(
      "clearshould compares more strictly. To keep the old rule, import configure and put this in your tests' set-up:",
      equality ? [`configure({ equality: { ${equality} } });`] : [],
    ),
    `${isDryRun ? "Would convert" : "Converted"} ${converted} of ${count(converted + notes.length, "assertion")}, in ${changed} of ${count(outcomes.length, "file")}.`,
    ...(failures > 0
      ? [`${count(failures, "path")} could not be handled, and stayed untouched.`]
      : []),
    "",
  ].join("\n");
}
