import { Buffer } from "node:buffer";
import { closeSync, constants, openSync, readlinkSync, readSync, type Stats } from "node:fs";
import { isAbsolute } from "node:path";
import type { DefinedMatcher, Phrase } from "../../../core/judging/defined-matcher.js";
import {
  cannotJudge,
  verdict,
  type Explanation,
  type Verdict,
} from "../../../core/judging/verdict.js";
import type { Fact } from "../../../report/layout/facts.js";
import { attempt, isObject, type Indexed } from "../../../runtime/values.js";
import type { FilePath } from "../types.js";
import { pathMatcher } from "./path-text.js";

const CHUNK_BYTES = 65_536;

/**
 * A matcher that asks the disk. A refusal cannot be judged, and nor can a missing path, unless
 * `ifMissing` makes that a plain failure.
 */
export function diskMatcher(
  phrase: Phrase,
  check: (path: string) => Verdict,
  ifMissing?: false,
): DefinedMatcher<FilePath> {
  return pathMatcher(phrase, (path) => {
    try {
      return check(path);
    } catch (error) {
      if (!isSystemError(error)) throw error;
      if (error.code === "ENOENT" || error.code === "ENOTDIR") {
        return missing(path, error, ifMissing);
      }
      const reason =
        error.code === "ELOOP" ? "its links form a loop" : `it cannot be read (${error.code})`;
      return cannotJudge(reason, () => ({ ...at(path), cause: error }));
    }
  });
}

/** An explanation that shows the subject as a path, since "but was" would suggest that the text is wrong. */
export function at(path: string, ...facts: Fact[]): Explanation {
  return { showsSubject: true, facts: [{ label: "path", value: path }, ...facts] };
}

export function kindOf(stats: Stats): string {
  if (stats.isFile()) return "a file";
  if (stats.isDirectory()) return "a directory";
  if (stats.isSymbolicLink()) return "a symbolic link";
  if (stats.isFIFO()) return "a named pipe";
  return stats.isSocket() ? "a socket" : "a device";
}

export function wrongKind(path: string, stats: Stats, wanted: string): Verdict {
  return cannotJudge(`it is ${kindOf(stats)}, not ${wanted}`, () => at(path));
}

/** Reads to the end or the limit. The reported size is no guide: in /proc it is 0. */
export function readUpTo(path: string, limit: number): Buffer {
  // Some of the kernel's files look regular, and yet wait for more to say.
  const file = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const chunks: Buffer[] = [];
    for (let total = 0; total < limit;) {
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, limit - total));
      const length = readSync(file, chunk, 0, chunk.length, null);
      if (length === 0) break;
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
    return Buffer.concat(chunks);
  } finally {
    closeSync(file);
  }
}

function missing(path: string, cause: unknown, outcome: false | undefined): Verdict {
  const target = attempt(() => readlinkSync(path));
  const state = target.threw ? "is missing" : "is a link to nothing";
  const explanation = (): Explanation =>
    at(
      path,
      ...(isAbsolute(path) ? [] : [{ label: "relative to", value: process.cwd() }]),
      ...(target.threw ? [] : [{ label: "links to", value: target.value }]),
    );
  return outcome === false
    ? verdict(false, () => ({ ...explanation(), but: state }))
    : cannotJudge(`it ${state}`, () => ({ ...explanation(), cause }));
}

function isSystemError(error: unknown): error is { code: string } {
  return isObject(error) && typeof (error as Indexed).code === "string";
}
