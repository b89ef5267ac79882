import { AssertionError, siteOf } from "../../core/failing/assertion-error.js";
import { isMistake } from "../../core/mistakes.js";
import { framesOf, positionOf } from "../../report/source/call-site.js";
import { attempt } from "../../runtime/values.js";
import type { Run } from "./ending.js";

/** Drops the frames from the wrapper's down. An error of the library loses all the library's. */
export function trimStack(error: unknown, wrapperFile: string): void {
  const stack = attempt(() => (error as Error).stack);
  if (stack.threw || typeof stack.value !== "string") return;
  const lines = stack.value.split("\n");
  const fileOf = (line: string): string => (/^\s+at /.test(line) && positionOf(line)?.file) || "";
  const end = lines.findIndex((line) => fileOf(line) === wrapperFile);
  const folder = wrapperFile.replace(/[^/\\]*$/, "");
  const isOurs = error instanceof AssertionError || isMistake(error);
  const isNoise = (file: string): boolean => file.startsWith(folder) || file.startsWith("node:");
  const kept = lines
    .slice(0, end < 0 ? undefined : end)
    .filter((line) => !(isOurs && isNoise(fileOf(line))));
  // Where a bundler has put the tests beside the library, nothing would be left.
  if (kept.some(fileOf)) Reflect.set(error as Error, "stack", kept.join("\n"));
}

/**
 * AVA shows a test's source only for its own assertions, by the stack at their call. So a failure
 * becomes a `t.fail`, which for that moment is handed the failure's frames.
 */
export function failWith(error: unknown, { t, usesTry }: Run): never {
  // Beside an open attempt AVA would complain of `t.fail`, and an attempt's error is its caller's.
  if (!(error instanceof AssertionError) || usesTry) throw error;
  const stack = ["Error", ...framesOf(siteOf(error))].join("\n");
  const usual: unknown = Reflect.get(Error, "prepareStackTrace");
  if (!Reflect.set(Error, "prepareStackTrace", () => stack)) throw error;
  try {
    return t.fail(error.message);
  } finally {
    Reflect.set(Error, "prepareStackTrace", usual);
  }
}
