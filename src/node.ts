/**
 * Matchers for files and output. Importing this changes no prototype and no global type.
 * @module clearshould/node
 */

export * from "./matchers/node/files/contents.js";
export * from "./matchers/node/files/files.js";
export * from "./matchers/node/files/folders.js";
export * from "./matchers/node/output/output.js";
export * from "./matchers/node/files/paths.js";

export type { OutputAssertions } from "./assertions/node/output.js";
export type { PathAssertions } from "./assertions/node/paths.js";
export type * from "./matchers/node/types.js";
