import { prototypeOf, type Indexed } from "../runtime/values.js";
import { classFacts, constructorOf } from "./classes.js";

const PARTS: ReadonlyMap<unknown, readonly string[]> = new Map([
  ["Blob", ["size", "type"]],
  ["File", ["name", "size", "type"]],
  ["Request", ["method", "url", "headers"]],
  ["Response", ["status", "statusText", "url", "headers"]],
]);

/** What can be seen of a Blob, File, Request or Response, whose body cannot be read at once. */
export function visibleParts(value: object): Indexed | undefined {
  const { kind, base } = classFacts(prototypeOf(value));
  const keys = kind === "opaque" && PARTS.get(constructorOf(base as object)?.name);
  return keys ? Object.fromEntries(keys.map((key) => [key, (value as Indexed)[key]])) : undefined;
}
