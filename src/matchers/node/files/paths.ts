import { basename, extname, isAbsolute, resolve } from "node:path";
import { cannotJudge, verdict } from "../../../core/judging/verdict.js";
import type { Matcher } from "../../../core/judging/matcher.js";
import { requireString, wrongType } from "../../../core/mistakes.js";
import { note } from "../../../report/layout/facts.js";
import { print } from "../../../report/printing/print.js";
import {
  componentsOf,
  isFileName,
  pathMatcher,
  requireFileName,
  requirePath,
} from "./path-text.js";
import type { FilePath } from "../types.js";

/**
 * Passes on a path that starts at a root, as every `file:` URL does.
 * @example "/var/log".shouldBeAbsolute()
 */
export function beAbsolute(): Matcher<FilePath> {
  return pathMatcher("be an absolute path", (path) => isAbsolute(path));
}

/**
 * Passes on a path that does not start at a root.
 * @example "logs/today.txt".shouldBeRelative()
 */
export function beRelative(): Matcher<FilePath> {
  return pathMatcher("be a relative path", (path) => !isAbsolute(path));
}

/**
 * Passes on a path whose file name ends with the extension, given with or without its dot.
 * @example "backup.tar.gz".shouldHaveExtension("gz").shouldHaveExtension(".tar.gz")
 */
export function haveExtension(extension: string): Matcher<FilePath> {
  requireString("extension", extension);
  const ending = extension.startsWith(".") ? extension : `.${extension}`;
  if (!isFileName(ending) || /^\.\.|\*/.test(ending)) {
    throw wrongType("extension", 'an extension, such as "txt" or ".txt"', extension);
  }
  return pathMatcher(
    () => `have the extension ${print(ending)}`,
    (path) =>
      // The dot that hides a file, as in ".env", starts no extension.
      basename(path).slice(1).endsWith(ending) ||
      verdict(false, () => ({ but: `has ${extname(path) ? print(extname(path)) : "none"}` })),
  );
}

/**
 * Passes on a path whose last component, with its extension, is this name.
 * @example "logs/today.txt".shouldHaveFileName("today.txt")
 */
export function haveFileName(name: string): Matcher<FilePath> {
  requireFileName("name", name);
  return pathMatcher(
    () => `have the file name ${print(name)}`,
    (path) => componentsOf(path).at(-1) === name,
  );
}

/**
 * Passes on a path that begins with these whole components, once `.` and `..` are resolved.
 * @example "/var/log/app".shouldBeginWithPath("/var/log").shouldNotBeginWithPath("/var/lo")
 */
export function beginWithPath(prefix: FilePath): Matcher<FilePath> {
  return haveComponents("begin", requirePath("prefix", prefix));
}

/**
 * Passes on a path that ends with these whole components, once `.` and `..` are resolved.
 * @example "/var/log/app".shouldEndWithPath("log/app").shouldNotEndWithPath("pp")
 */
export function endWithPath(suffix: FilePath): Matcher<FilePath> {
  return haveComponents("end", requirePath("suffix", suffix));
}

function haveComponents(side: "begin" | "end", part: string): Matcher<FilePath> {
  const wanted = componentsOf(part);
  const holds = (found: string[], components: string[]): boolean => {
    const offset = side === "begin" ? 0 : found.length - components.length;
    return components.every((component, index) => found[offset + index] === component);
  };
  // A relative suffix is at home in any path, and a bare root asks whether the path is absolute.
  const isAPlace = isAbsolute(part) ? wanted.length > 1 : side === "begin";
  return pathMatcher(
    () => `${side} with the path ${print(part)}`,
    (path) => {
      const found = componentsOf(path);
      const isMet = holds(found, wanted);
      const areMixed = !isMet && isAPlace && isAbsolute(path) !== isAbsolute(part);
      if (areMixed && holds(componentsOf(resolve(path)), componentsOf(resolve(part)))) {
        return cannotJudge("one path is relative and the other absolute", () => ({
          facts: [note("it does so from the working directory: pass both through path.resolve")],
        }));
      }
      return verdict(isMet, () => ({ facts: [{ label: "components", value: found }] }));
    },
  );
}
