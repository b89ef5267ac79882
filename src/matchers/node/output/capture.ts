import { AsyncLocalStorage } from "node:async_hooks";
import type { Buffer } from "node:buffer";
import { Console } from "node:console";
import { Writable } from "node:stream";
import { StringDecoder } from "node:string_decoder";
import { shared } from "../../../runtime/shared.js";
import { ownValue, type Indexed } from "../../../runtime/values.js";

export const STREAMS = ["stdout", "stderr"] as const;
export type StreamName = (typeof STREAMS)[number];
export type Written = Record<StreamName, string>;

type Method = (...args: unknown[]) => unknown;

const CONSOLE_METHODS = [
  ...["log", "info", "debug", "warn", "error", "trace", "assert", "dir", "dirxml", "table"],
  ...["count", "countReset", "group", "groupCollapsed", "groupEnd", "time", "timeLog", "timeEnd"],
];

// Captures may overlap and end in any order, so they all share one set of replaced methods.
const captures = shared("captures", () => ({
  storage: new AsyncLocalStorage<Capture>(),
  open: new Set<Capture>(),
  restorers: [] as (() => void)[],
}));

/** Stands in for one stream. A character may be split between two writes. */
class Recorder {
  private text = "";
  private readonly decoder = new StringDecoder("utf8");

  readonly stream = new Writable({
    write: (chunk: Buffer, _encoding, done): void => {
      this.text += this.decoder.write(chunk);
      done();
    },
  });

  finish(): string {
    return this.text + this.decoder.end();
  }
}

/** Takes what one function writes, across `await`, and leaves other code's output alone. */
export class Capture {
  readonly outer: Capture | undefined = currentCapture();
  readonly stdout = new Recorder();
  readonly stderr = new Recorder();
  /** Without colours, so that a verdict does not depend on the terminal. */
  readonly console = new Console({
    stdout: this.stdout.stream,
    stderr: this.stderr.stream,
    colorMode: false,
  });

  run<T>(action: () => T): T {
    if (captures.open.size === 0) divertAll();
    captures.open.add(this);
    return captures.storage.run(this, action);
  }

  end(): Written {
    captures.open.delete(this);
    if (captures.open.size === 0) {
      for (const restore of captures.restorers.splice(0)) restore();
      // While it is on, it slows every promise in the process.
      captures.storage.disable();
    }
    return { stdout: this.stdout.finish(), stderr: this.stderr.finish() };
  }
}

/** A timer may outlive the capture that started it. */
function currentCapture(): Capture | undefined {
  let capture = captures.storage.getStore();
  while (capture && !captures.open.has(capture)) capture = capture.outer;
  return capture;
}

function divertAll(): void {
  for (const name of STREAMS) {
    divert(process[name], "write", (capture, args) => {
      invoke(capture[name].stream, "write", args);
      // Anything else would have the writer wait for a "drain" that the real stream never emits.
      return true;
    });
  }
  // The consoles of Jest and Vitest do not write to the process's streams.
  for (const name of CONSOLE_METHODS) {
    divert(console, name, (capture, args) => invoke(capture.console, name, args));
  }
}

function divert(
  owner: object,
  name: string,
  take: (capture: Capture, args: unknown[]) => unknown,
): void {
  const before = Object.getOwnPropertyDescriptor(owner, name);
  const original = (owner as Indexed)[name] as Method;
  function diverted(this: unknown, ...args: unknown[]): unknown {
    const capture = currentCapture();
    return capture ? take(capture, args) : original.apply(this, args);
  }
  // A frozen console refuses this, and is still heard through the streams.
  Reflect.defineProperty(owner, name, { value: diverted, writable: true, configurable: true });
  captures.restorers.push(() => {
    // A method that other code has replaced since is theirs to restore.
    if (ownValue(owner, name) !== diverted) return;
    if (before) Reflect.defineProperty(owner, name, before);
    else Reflect.deleteProperty(owner, name);
  });
}

function invoke(owner: object, name: string, args: unknown[]): unknown {
  return ((owner as Indexed)[name] as Method).apply(owner, args);
}
