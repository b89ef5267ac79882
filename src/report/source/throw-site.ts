import { attempt, isObject, type Indexed } from "../../runtime/values.js";
import type { Fact } from "../layout/facts.js";
import { framesOf, positionOf } from "./call-site.js";

interface Place {
  readonly text: string;
  readonly isInPackage: boolean;
}

/** The first place in a file and, if that is in a package, the first outside one. */
export function throwSite(error: unknown): Fact[] {
  const read = attempt(() => framesOf({ stack: withoutMessage(error) }).flatMap(placeOf));
  const places = read.threw ? [] : read.value;
  const [first, own] = [places[0], places.find((place) => !place.isInPackage)];
  return [
    ...(first ? [{ label: "thrown in", text: first.text }] : []),
    ...(own && own !== first ? [{ label: "called by", text: own.text }] : []),
  ];
}

/** A message may quote another stack. */
function withoutMessage(error: unknown): string | undefined {
  const { stack, message } = (isObject(error) ? error : {}) as Indexed;
  if (typeof stack !== "string") return undefined;
  const start = typeof message === "string" && message.includes("\n") ? stack.indexOf(message) : -1;
  return start < 0 ? stack : stack.slice(start + (message as string).length);
}

/** With no "at" and no column, so that no runner takes it for a frame of the failure. */
function placeOf(frame: string): Place[] {
  // Firefox and Safari write "name@place".
  const named = /^\s*at /.test(frame) ? frame : frame.replace(/^(.*?)@(.*)$/, "at $1 ($2)");
  const position = positionOf(named);
  if (!position || /^(?:node|ext|native):|^eval at /.test(position.file)) return [];
  const name = /^\s*at (?:async )?(.+?) \(/.exec(named)?.[1];
  const path = position.file.replace(/\?.*/, "").replaceAll("\\", "/");
  const inPackage = /.*\/node_modules\/(.+)/.exec(path)?.[1];
  if (inPackage?.startsWith("clearshould/")) return [];
  const file = inPackage?.replace(/^@/, "") ?? path.slice(path.lastIndexOf("/") + 1);
  const owner = !name || name.endsWith("<anonymous>") ? "unnamed code" : name;
  return [{ text: `${owner} (${file}:${position.line})`, isInPackage: inPackage !== undefined }];
}
