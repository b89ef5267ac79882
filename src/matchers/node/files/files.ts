import { lstatSync, statSync, type Stats } from "node:fs";
import type { Matcher } from "../../../core/judging/matcher.js";
import { verdict } from "../../../core/judging/verdict.js";
import { count } from "../../../report/printing/words.js";
import type { FilePath } from "../types.js";
import { at, diskMatcher, kindOf, readUpTo, wrongKind } from "./disk.js";

const WRITE_BITS = 0o222;

/**
 * Passes on a path that leads to something. Links are followed, so a dangling one fails.
 * @example process.cwd().shouldExist()
 */
export function exist(): Matcher<FilePath> {
  return diskMatcher(
    "exist",
    (path) => {
      const kind = kindOf(statSync(path));
      return verdict(true, () => ({ ...at(path), but: `is ${kind}` }));
    },
    false,
  );
}

/**
 * Passes on a regular file, or a link that leads to one.
 * @example process.execPath.shouldBeAFile()
 */
export function beAFile(): Matcher<FilePath> {
  return beOfKind("a file", (path) => statSync(path));
}

/**
 * Passes on a directory, or a link that leads to one.
 * @example process.cwd().shouldBeADirectory()
 */
export function beADirectory(): Matcher<FilePath> {
  return beOfKind("a directory", (path) => statSync(path));
}

/**
 * Passes on a symbolic link, whether or not it leads anywhere.
 * @example process.cwd().shouldNotBeASymbolicLink()
 */
export function beASymbolicLink(): Matcher<FilePath> {
  return beOfKind("a symbolic link", (path) => lstatSync(path));
}

/**
 * Passes on a regular file with no bytes in it.
 * @example process.execPath.shouldNotBeZeroSized()
 */
export function beZeroSized(): Matcher<FilePath> {
  return diskMatcher("be zero-sized", (path) => {
    const stats = statSync(path);
    if (!stats.isFile()) return wrongKind(path, stats, "a file");
    if (stats.size > 0) {
      return verdict(false, () => ({ ...at(path), but: `has ${count(stats.size, "byte")}` }));
    }
    const isEmpty = readUpTo(path, 1).length === 0;
    return verdict(isEmpty, () => ({
      ...at(path),
      but: isEmpty ? undefined : "has content, though it reports a size of 0",
    }));
  });
}

/**
 * Passes on a path whose permission bits let nobody write. Root gets the same verdict.
 * @example process.cwd().shouldNotBeReadonly()
 */
export function beReadonly(): Matcher<FilePath> {
  return havePermission("be read-only", false);
}

/**
 * Passes on a path whose permission bits let its owner, its group or others write.
 * @example process.cwd().shouldBeWritable()
 */
export function beWritable(): Matcher<FilePath> {
  return havePermission("be writable", true);
}

function beOfKind(wanted: string, stat: (path: string) => Stats): Matcher<FilePath> {
  return diskMatcher(
    `be ${wanted}`,
    (path) => {
      const kind = kindOf(stat(path));
      return verdict(kind === wanted, () => ({
        ...at(path),
        but: kind === wanted ? undefined : `is ${kind}`,
      }));
    },
    false,
  );
}

function havePermission(phrase: string, wantsWritable: boolean): Matcher<FilePath> {
  return diskMatcher(phrase, (path) => {
    const { mode } = statSync(path);
    const isWritable = (mode & WRITE_BITS) !== 0;
    return verdict(isWritable === wantsWritable, () => ({
      ...at(path),
      but: `has the mode ${(mode & 0o777).toString(8).padStart(3, "0")}`,
    }));
  });
}
