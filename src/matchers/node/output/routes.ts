import type { Indexed } from "../../../runtime/values.js";
import { invoke, type Diversions } from "./diverting.js";
import type { Recorder } from "./recorder.js";

export const STREAMS = ["stdout", "stderr"] as const;
export type StreamName = (typeof STREAMS)[number];

/** Where diverted output goes. */
export interface Sink extends Readonly<Record<StreamName, Recorder>> {
  readonly console: Console;
}

const CONSOLE_METHODS = [
  ...["log", "info", "debug", "warn", "error", "trace", "assert", "dir", "dirxml", "table"],
  ...["count", "countReset", "group", "groupCollapsed", "groupEnd", "time", "timeLog", "timeEnd"],
];

/** Diverts every route that output takes. A method that was saved earlier is met further down it. */
export function divertOutput(divert: Diversions<Sink>): void {
  for (const name of STREAMS) divertStream(divert, name);
  divertConsole(divert);
}

/** A `write` that other code has put in place may hold text back, out of reach further down. */
export function divertReplacedWrites(divert: Diversions<Sink>): void {
  for (const name of STREAMS.filter((stream) => Object.hasOwn(process[stream], "write"))) {
    divert.method(process[name], "write", (sink, args) => invoke(sink[name].stream, "write", args));
  }
}

function divertStream(divert: Diversions<Sink>, name: StreamName): void {
  const real = process[name];
  for (const method of ["write", "_write", "cork", "uncork"]) {
    divert.method(real, method, (sink, args) => invoke(sink[name].stream, method, args));
  }
  // While the real stream is busy, its own state would queue a saved `write` until too late.
  const state = "_writableState";
  divert.field(real, state, (sink) => (sink[name].stream as unknown as Indexed)[state]);
}

/** The consoles of Jest and Vitest do not write to the process's streams. */
function divertConsole(divert: Diversions<Sink>): void {
  for (const name of CONSOLE_METHODS) {
    divert.method(console, name, (sink, args) => invoke(sink.console, name, args));
  }
  // The methods of Node's and Vitest's consoles write to these, and so does winston.
  for (const name of STREAMS) divert.field(console, `_${name}`, (sink) => sink[name].stream);
  const colours = Object.getOwnPropertySymbols(console).find(
    ({ description }) => description === "kColorMode",
  );
  if (colours) divert.field(console, colours, () => false);
  // Those of Jest's end in these.
  for (const name of ["_log", "_logError"]) {
    divert.method(console, name, (sink, [type, text]) =>
      sink.console[/^(?:error|warn|assert)$/.test(String(type)) ? "error" : "log"]("%s", text),
    );
  }
}
