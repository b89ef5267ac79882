import { constructorOf } from "../../equality/classes.js";
import { lineage, ownValue, prototypeOf, sourceOf, type Indexed } from "../../runtime/values.js";
import { oneLine } from "./print-text.js";

const MAX_NAME_WIDTH = 60;

/** A function by its name, or by its source if it has none. */
export function printCode(fn: unknown): string {
  return oneLine(nameOf(fn as object) ?? sourceOf(fn).replace(/\s+/g, " "), MAX_NAME_WIDTH);
}

export function className(value: object): string {
  const prototype = prototypeOf(value);
  if (prototype === null) return "[null prototype]";
  const ownTag = ownValue(value, Symbol.toStringTag);
  for (const link of lineage(prototype)) {
    const constructor = constructorOf(link);
    const name = constructor && (nameOf(constructor) ?? "(anonymous)");
    // A minifier shortens the name of a class, and leaves its tag.
    if (name && name.length <= 2 && typeof ownTag === "string") {
      return oneLine(ownTag, MAX_NAME_WIDTH);
    }
    // Nearly everything inherits from Object, so that says nothing of a prototype in between.
    if (name && (link === prototype || name !== "Object")) return oneLine(name, MAX_NAME_WIDTH);
  }
  // Some libraries share one prototype among classes, and give each instance its constructor.
  const maker = ownValue(value, "constructor");
  const tag =
    (value as Indexed)[Symbol.toStringTag] ?? (typeof maker === "function" && nameOf(maker));
  return typeof tag === "string" ? oneLine(tag, MAX_NAME_WIDTH) : "[other prototype]";
}

function nameOf(fn: object): string | undefined {
  const name = ownValue(fn, "name");
  return typeof name === "string" && name !== "" ? name : undefined;
}
