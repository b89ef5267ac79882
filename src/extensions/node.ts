import { outputMethods, type OutputAssertions } from "../assertions/node/output.js";
import { pathMethods, type PathAssertions } from "../assertions/node/paths.js";
import { builtIn, type Extension } from "../install/extend.js";
import type {} from "../subject/subject.js";

/** The methods of every String, as a path. */
export interface PathMethods extends PathAssertions {}

declare global {
  interface String extends PathMethods {}
}

declare module "../subject/subject.js" {
  interface PathSubject extends PathAssertions {}
  interface OutputSubject extends OutputAssertions {}
}

export const nodeExtensions: readonly Extension[] = [
  [String, builtIn(pathMethods)],
  [undefined, builtIn(pathMethods, outputMethods)],
];
