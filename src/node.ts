/**
 * Matchers for files and output. Importing this changes no prototype and no global type.
 * @module clearshould/node
 */

export * from "./matchers/node/contents.js";
export * from "./matchers/node/files.js";
export * from "./matchers/node/folders.js";
export * from "./matchers/node/output.js";
export * from "./matchers/node/paths.js";

export type { OutputAssertions } from "./assertions/node/output.js";
export type { PathAssertions } from "./assertions/node/paths.js";
export type * from "./matchers/node/types.js";
