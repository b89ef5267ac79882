import { normalize, parse, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { defineMatcher } from "../../../core/judging/define-matcher.js";
import type { DefinedMatcher, Phrase } from "../../../core/judging/defined-matcher.js";
import { domain } from "../../../core/judging/domain.js";
import { wrongType } from "../../../core/mistakes.js";
import type { Verdict } from "../../../core/judging/verdict.js";
import { attempt, isObject, type Indexed } from "../../../runtime/values.js";
import type { FilePath } from "../types.js";

const aPath = domain<FilePath>("a path or a file: URL", (value) => pathOf(value) !== undefined);

/** A matcher whose check is given the subject as a plain path. */
export function pathMatcher(
  phrase: Phrase,
  check: (path: string) => Verdict,
): DefinedMatcher<FilePath> {
  return defineMatcher({
    phrase,
    appliesTo: aPath,
    judge: (subject) => check(pathOf(subject) as string),
  });
}

/** The root, if there is one, and then each name. `.` and `..` are resolved without the disk. */
export function componentsOf(path: string): string[] {
  const normal = normalize(path);
  const { root } = parse(normal);
  return [root, ...normal.slice(root.length).split(sep)].filter((part) => !/^\.?$/.test(part));
}

/** An argument as a plain path. One with no components would be a part of every path. */
export function requirePath(name: string, value: unknown): string {
  const path = pathOf(value);
  if (path !== undefined && componentsOf(path).length > 0) return path;
  throw wrongType(name, "a path or a file: URL with at least one component", value);
}

/** No file has an empty name or one with a separator, so a negation would always pass. */
export function requireFileName(name: string, value: unknown): asserts value is string {
  if (!isFileName(value)) throw wrongType(name, "the name of one file, with no folder", value);
}

export function isFileName(value: unknown): value is string {
  if (typeof value !== "string" || /^\.{0,2}$/.test(value)) return false;
  return !["/", sep, "\0"].some((character) => value.includes(character));
}

function pathOf(value: unknown): string | undefined {
  // Taken for a relative path, `import.meta.url` would never exist.
  const isPlain = typeof value === "string" && !/^file:\//i.test(value);
  const path = isPlain ? value : fromUrl(isObject(value) ? (value as Indexed).href : value);
  return path && !path.includes("\0") ? path : undefined;
}

function fromUrl(href: unknown): string | undefined {
  if (typeof href !== "string") return undefined;
  const path = attempt(() => fileURLToPath(href));
  return path.threw ? undefined : path.value;
}
