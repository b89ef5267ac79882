import { AsyncLocalStorage } from "node:async_hooks";
import { Console } from "node:console";
import { shared } from "../../../runtime/shared.js";
import { Diversions } from "./diverting.js";
import { Recorder } from "./recorder.js";
import { divertOutput, divertReplacedWrites, type Sink, type StreamName } from "./routes.js";

export type Written = Record<StreamName, string>;

// Captures may overlap and end in any order, so they all share one set of replaced members.
const captures = shared("open captures", () => ({
  storage: new AsyncLocalStorage<Capture>(),
  open: new Set<Capture>(),
  diversions: new Diversions<Sink>(currentCapture),
}));

/** Takes what one function writes, across `await`, and leaves other code's output alone. */
export class Capture implements Sink {
  readonly outer: Capture | undefined = currentCapture();
  readonly stdout: Recorder = new Recorder();
  readonly stderr: Recorder = new Recorder();
  /** Without colours, so that a verdict does not depend on the terminal. */
  readonly console: Console = new Console({
    stdout: this.stdout.stream,
    stderr: this.stderr.stream,
    colorMode: false,
  });

  run<T>(action: () => T): T {
    if (captures.open.size === 0) divertOutput(captures.diversions);
    captures.open.add(this);
    return captures.storage.run(this, action);
  }

  end(): Written {
    captures.open.delete(this);
    if (captures.open.size === 0) {
      captures.diversions.restore();
      // While it is on, it slows every promise in the process.
      captures.storage.disable();
    }
    return { stdout: this.stdout.finish(), stderr: this.stderr.finish() };
  }
}

/** Lets captures hear a replaced `write` that is saved from now on. It returns its undoing. */
export function hearSavedWrites(): () => void {
  const diversions = new Diversions<Sink>(currentCapture);
  divertReplacedWrites(diversions);
  return () => diversions.restore();
}

/** A timer may outlive the capture that started it. */
function currentCapture(): Capture | undefined {
  let capture = captures.storage.getStore();
  while (capture && !captures.open.has(capture)) capture = capture.outer;
  return capture;
}
