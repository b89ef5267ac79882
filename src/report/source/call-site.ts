import { attempt, type AnyFunction } from "../../runtime/values.js";

export interface Position {
  /** A path or a URL, as the stack gives it. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A captured stack. Engines format it on first read, so hold on to it rather than to its text. */
export interface CallSite {
  readonly stack?: unknown;
}

/** The stack from the caller of `entry` outwards. */
export function captureCallSite(entry: AnyFunction): CallSite {
  const { captureStackTrace } = Error as Partial<ErrorConstructor>;
  if (!captureStackTrace) return new Error();
  // A real error would capture a stack of its own, only to have it replaced.
  const site = Object.create(Error.prototype) as CallSite;
  captureStackTrace(site, entry);
  return site;
}

export function framesOf(site: CallSite): string[] {
  // Reading runs `Error.prepareStackTrace`, which is anybody's code.
  const read = attempt(() => site.stack);
  if (read.threw || typeof read.value !== "string") return [];
  return read.value.split("\n").filter((line) => /^\s+at |@.*:\d+/.test(line));
}

export function positionOf(frame: string | undefined): Position | undefined {
  const place = frame?.trim().replace(/^at (?:async )?/, "") ?? "";
  const found = /^.*? \((.+):(\d+):(\d+)\)$/.exec(place) ?? /^(.+):(\d+):(\d+)$/.exec(place);
  return found
    ? { file: found[1] as string, line: Number(found[2]), column: Number(found[3]) }
    : undefined;
}
