import { anatomyOf } from "../../equality/anatomy.js";
import { classFacts } from "../../equality/classes.js";
import { definitionOf } from "../../equality/definitions/registry.js";
import { visibleKeys } from "../../equality/keys.js";
import { kindOf } from "../../equality/kinds.js";
import { STRICT } from "../../equality/rules.js";
import { abandon, attempt, callOn, ownValue, prototypeOf } from "../../runtime/values.js";
import { className } from "./names.js";

/** Such as "[object Money]" and "[Handle]", which say no more than the class does. */
const PLACEHOLDER = /^(?:\[[\w ]*[a-z]\]|)$/i;

/** An instance's text as its users know it: by its definition, its `toString` or its `toJSON`. */
export function ownText(value: object): string | undefined {
  const found = attempt(() => {
    const definition = definitionOf(value);
    if (definition?.print) return definition.print(value);
    const { below } = classFacts(prototypeOf(value));
    if (definition?.name || kindOf(value) !== "record") return undefined;
    for (const key of ["toString", "toJSON"]) {
      const text = below.some((link) => Object.hasOwn(link, key)) && textBy(value, key);
      if (text) return withName(className(value), text);
    }
    return undefined;
  });
  return !found.threw && typeof found.value === "string" ? found.value : undefined;
}

function textBy(value: object, key: string): string | undefined {
  const read = attempt(() => withoutTrace(value, () => callOn(value, key)));
  if (read.threw) return undefined;
  abandon(read.value);
  if (typeof read.value !== "string" && typeof read.value !== "number") return undefined;
  const text = String(read.value);
  return PLACEHOLDER.test(text) || text.includes("[object Object]") ? undefined : text;
}

/** Empties again a visible cache that the text fills, which would change a later verdict. */
function withoutTrace(value: object, read: () => unknown): unknown {
  // Hidden state may record that the cache is full.
  if (anatomyOf(value, STRICT).hidden) return read();
  const before = Object.getOwnPropertyDescriptors(value) as Record<PropertyKey, PropertyDescriptor>;
  const text = read();
  for (const key of visibleKeys(value)) {
    const was = Object.hasOwn(before, key) ? before[key] : undefined;
    if (!was) Reflect.deleteProperty(value, key);
    else if (!Object.is(was.value, ownValue(value, key))) Reflect.defineProperty(value, key, was);
  }
  return text;
}

function withName(name: string, text: string): string {
  if (name.startsWith("[")) return text;
  return text.startsWith(name) && text !== name ? text : `${name}(${text})`;
}
