import type { Collection } from "../../types/values.js";
import { haveBytes, haveText } from "../../matchers/node/files/contents.js";
import {
  beADirectory,
  beAFile,
  beASymbolicLink,
  beReadonly,
  beWritable,
  beZeroSized,
  exist,
} from "../../matchers/node/files/files.js";
import {
  containAllFileNames,
  containAnyOfFileNames,
  containFileName,
} from "../../matchers/node/files/folders.js";
import {
  beAbsolute,
  beginWithPath,
  beRelative,
  endWithPath,
  haveExtension,
  haveFileName,
} from "../../matchers/node/files/paths.js";
import type {
  BytesOptions,
  BytesPattern,
  FilePath,
  TextOptions,
  TextPattern,
} from "../../matchers/node/types.js";
import type { Receiver } from "../../types/receiver.js";
import type { Table } from "../table.js";

/** Methods for a path or a `file:` URL. */
export interface PathAssertions {
  /** Asserts that the path leads to something. Links are followed. */
  shouldExist<S>(this: Receiver<S>): S;
  /** Asserts that the path is missing, or is a link to nothing. */
  shouldNotExist<S>(this: Receiver<S>): S;
  /** Asserts that the path leads to a regular file. */
  shouldBeAFile<S>(this: Receiver<S>): S;
  /** Asserts that the path is missing, or leads to something other than a regular file. */
  shouldNotBeAFile<S>(this: Receiver<S>): S;
  /** Asserts that the path leads to a directory. */
  shouldBeADirectory<S>(this: Receiver<S>): S;
  /** Asserts that the path is missing, or leads to something other than a directory. */
  shouldNotBeADirectory<S>(this: Receiver<S>): S;
  /** Asserts that the path is a symbolic link, whether or not it leads anywhere. */
  shouldBeASymbolicLink<S>(this: Receiver<S>): S;
  /** Asserts that the path is missing, or is something other than a symbolic link. */
  shouldNotBeASymbolicLink<S>(this: Receiver<S>): S;
  /** Asserts that the file has no bytes in it. */
  shouldBeZeroSized<S>(this: Receiver<S>): S;
  /** Asserts that the file has at least one byte in it. */
  shouldNotBeZeroSized<S>(this: Receiver<S>): S;
  /** Asserts that the path's permission bits let nobody write. */
  shouldBeReadonly<S>(this: Receiver<S>): S;
  /** Asserts that the path's permission bits let somebody write. */
  shouldNotBeReadonly<S>(this: Receiver<S>): S;
  /** Asserts that the path's permission bits let its owner, its group or others write. */
  shouldBeWritable<S>(this: Receiver<S>): S;
  /** Asserts that the path's permission bits let nobody write. */
  shouldNotBeWritable<S>(this: Receiver<S>): S;
  /** Asserts that the path starts at a root. */
  shouldBeAbsolute<S>(this: Receiver<S>): S;
  /** Asserts that the path does not start at a root. */
  shouldNotBeAbsolute<S>(this: Receiver<S>): S;
  /** Asserts that the path does not start at a root. */
  shouldBeRelative<S>(this: Receiver<S>): S;
  /** Asserts that the path starts at a root. */
  shouldNotBeRelative<S>(this: Receiver<S>): S;
  /** Asserts that the file name ends with the extension, given with or without its dot. */
  shouldHaveExtension<S>(this: Receiver<S>, extension: string): S;
  /** Asserts that the file name does not end with the extension, given with or without its dot. */
  shouldNotHaveExtension<S>(this: Receiver<S>, extension: string): S;
  /** Asserts that the path's last component, with its extension, is this name. */
  shouldHaveFileName<S>(this: Receiver<S>, name: string): S;
  /** Asserts that the path's last component, with its extension, is not this name. */
  shouldNotHaveFileName<S>(this: Receiver<S>, name: string): S;
  /** Asserts that the path begins with these whole components. */
  shouldBeginWithPath<S>(this: Receiver<S>, prefix: FilePath): S;
  /** Asserts that the path does not begin with these whole components. */
  shouldNotBeginWithPath<S>(this: Receiver<S>, prefix: FilePath): S;
  /** Asserts that the path ends with these whole components. */
  shouldEndWithPath<S>(this: Receiver<S>, suffix: FilePath): S;
  /** Asserts that the path does not end with these whole components. */
  shouldNotEndWithPath<S>(this: Receiver<S>, suffix: FilePath): S;
  /** Asserts that the directory has an entry of this name, at any depth. */
  shouldContainFileName<S>(this: Receiver<S>, name: string): S;
  /** Asserts that the directory has no entry of this name, at any depth. */
  shouldNotContainFileName<S>(this: Receiver<S>, name: string): S;
  /** Asserts that the directory has an entry for each of the names, at any depth. */
  shouldContainAllFileNames<S>(this: Receiver<S>, names: Collection<string>): S;
  /** Asserts that the directory lacks at least one of the names, at any depth. */
  shouldNotContainAllFileNames<S>(this: Receiver<S>, names: Collection<string>): S;
  /** Asserts that the directory has an entry for at least one of the names, at any depth. */
  shouldContainAnyOfFileNames<S>(this: Receiver<S>, names: Collection<string>): S;
  /** Asserts that the directory has an entry for none of the names, at any depth. */
  shouldNotContainAnyOfFileNames<S>(this: Receiver<S>, names: Collection<string>): S;
  /** Asserts that the file's text matches the pattern. A string must be the whole text. */
  shouldHaveText<S>(this: Receiver<S>, pattern: TextPattern, options?: TextOptions): S;
  /** Asserts that the file's text does not match the pattern. A string is the whole text. */
  shouldNotHaveText<S>(this: Receiver<S>, pattern: TextPattern, options?: TextOptions): S;
  /** Asserts that the file's bytes match the pattern. */
  shouldHaveBytes<S>(this: Receiver<S>, pattern: BytesPattern, options?: BytesOptions): S;
  /** Asserts that the file's bytes do not match the pattern. */
  shouldNotHaveBytes<S>(this: Receiver<S>, pattern: BytesPattern, options?: BytesOptions): S;
}

export const pathMethods: Table<PathAssertions> = {
  exist,
  beAFile,
  beADirectory,
  beASymbolicLink,
  beZeroSized,
  beReadonly,
  beWritable,
  beAbsolute,
  beRelative,
  haveExtension,
  haveFileName,
  beginWithPath,
  endWithPath,
  containFileName,
  containAllFileNames,
  containAnyOfFileNames,
  haveText,
  haveBytes,
};
