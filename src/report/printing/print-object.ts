import { anatomyOf, type Anatomy } from "../../equality/anatomy.js";
import { elementsOf } from "../../equality/binary.js";
import { isSameClass, type Kind } from "../../equality/classes.js";
import type { Definition } from "../../equality/definitions/definition.js";
import { definitionOf } from "../../equality/definitions/registry.js";
import { Entry } from "../../equality/entry.js";
import { asListed, firstMembers, statedSize } from "../../equality/hidden/views.js";
import { isIndex, visibleKeys } from "../../equality/keys.js";
import { isMap, isSet, kindOf } from "../../equality/kinds.js";
import { STRICT } from "../../equality/rules.js";
import { visibleParts } from "../../equality/sealed.js";
import { attempt, isObject, prototypeOf, readQuietly, type Indexed } from "../../runtime/values.js";
import { className } from "./names.js";
import { ownText } from "./own-text.js";
import { MIN_TEXT_WIDTH, oneLine, printKey } from "./print-text.js";
import { grouped } from "./words.js";

/** Prints a value in about the room that is left. */
export type Printer<T = unknown> = (value: T, room: number) => string;

/** Listing keys costs as much as an object is wide, so a run of prints does it once for each. */
export type Studied = Map<object, Anatomy>;

// A date or an id is of no use in part.
const MIN_OWN_TEXT_WIDTH = 48;
// Listing the keys of a longer array costs more than its extra keys are worth.
const MAX_LENGTH_FOR_KEYS = 1000;

/** An object by its class and content. Throws if it cannot be read. */
export function printObject(
  value: object,
  room: number,
  printPart: Printer,
  studied: Studied,
): string {
  if (Entry.is(value)) return `${printPart(value.key, room)} => ${printPart(value.value, room)}`;
  const text = ownText(value);
  if (text !== undefined) return oneLine(text, Math.max(room, MIN_OWN_TEXT_WIDTH));
  const definition = definitionOf(value);
  if (definition) return printDefined(value, definition, room, printPart);
  const kind = kindOf(value);
  if (kind === "array") return printArray(value as unknown[], room, printPart);
  if (kind === "binary") return printBinary(value, room, printPart);
  if (kind === "opaque") return printOpaque(value, room, printPart);
  const anatomy = studied.get(value) ?? anatomyOf(value, STRICT);
  studied.set(value, anatomy);
  const members = hiddenMembers(value, anatomy, room, printPart);
  if (members !== undefined) return `${className(value)} [${members}]`;
  const head = printHead(value, anatomy, room, printPart);
  const keys = keysToShow(value, kind, anatomy.fields);
  if (kind !== "record" && keys.length === 0) return head;
  const printOne: Printer<PropertyKey> = (key, left) => printField(value, key, left, printPart);
  const body = braced(join(keys, keys.length, room - head.length, printOne));
  return head ? `${head} ${body}` : body;
}

/** Prints entries while there is room, so the cost follows the width and not the data. */
export function join<T>(
  entries: Iterable<T>,
  total: number,
  room: number,
  printOne: Printer<T>,
): string {
  const shown: string[] = [];
  let left = room;
  for (const entry of entries) {
    if (left <= 0) break;
    const text = printOne(entry, left - 2);
    shown.push(text);
    left -= text.length + 2;
  }
  if (shown.length < total) shown.push(`… ${grouped(total - shown.length)} more`);
  return shown.join(", ");
}

/** The content, under the name of the type. */
function printDefined(
  value: object,
  definition: Definition,
  room: number,
  printPart: Printer,
): string {
  const name = oneLine(definition.name?.(value) ?? className(value), MIN_OWN_TEXT_WIDTH);
  const content = definition.content(value);
  if (room <= 0 && isObject(content)) return `${name}(…)`;
  const text = printPart(content, room - name.length);
  const body = isMap(content) || isSet(content) ? text.replace(/^(?:Map|Set) /, "") : text;
  return isObject(content) && /^[[{]/.test(body) ? `${name} ${body}` : `${name}(${body})`;
}

function printOpaque(value: object, room: number, printPart: Printer): string {
  const read = attempt(() => visibleParts(value));
  if (read.threw || !read.value) return `[${className(value)}]`;
  const said = Object.entries(read.value).filter(([key, part]) => key !== "headers" && part !== "");
  return `${className(value)} ${printPart(Object.fromEntries(said), Math.max(room, MIN_OWN_TEXT_WIDTH))}`;
}

/** The members of a collection that keeps them out of sight. */
function hiddenMembers(
  value: object,
  { kind, hidden }: Anatomy,
  room: number,
  printPart: Printer,
): string | undefined {
  if (kind !== "record" || !hidden?.views.some(({ form }) => form === "members")) return undefined;
  const printed = attempt(() => {
    const size = statedSize(value);
    if (size === undefined) return undefined;
    return join(
      asListed(value, firstMembers(value, Math.min(size, Math.max(room, 1)))),
      size,
      room,
      printPart,
    );
  });
  return printed.threw ? undefined : printed.value;
}

/** An object without its fields. */
function printHead(value: object, anatomy: Anatomy, room: number, printPart: Printer): string {
  const { kind, essence } = anatomy;
  const name = className(value);
  switch (kind) {
    case "arguments":
      return "Arguments";
    case "date":
      return `${name}(${new Date(essence as number).toJSON() ?? "invalid"})`;
    case "regexp": {
      const literal = oneLine(essence as string, Math.max(room, MIN_TEXT_WIDTH));
      return name === "RegExp" ? literal : `${name} ${literal}`;
    }
    case "box":
      return `new ${name}(${printPart(essence, room)})`;
    case "error":
      return `${name}(${printPart((value as Error).message, room)})`;
    case "url":
      return `${name}(${printPart(essence, room)})`;
    case "set":
    case "map":
    case "pairs":
      return `${name} ${braced(printMembers(value, anatomy, room, printPart))}`;
    default:
      return isSameClass(prototypeOf(value), Object.prototype) ? "" : name;
  }
}

function printMembers(value: object, anatomy: Anatomy, room: number, printPart: Printer): string {
  const members: Iterable<unknown> = anatomy.members ?? [...(value as Iterable<unknown>)];
  const size = Array.isArray(members) ? members.length : (members as Set<unknown>).size;
  const printEntry: Printer = (entry, left) =>
    (entry as unknown[]).map((part) => printPart(part, left)).join(" => ");
  return join(members, size, room, anatomy.kind === "set" ? printPart : printEntry);
}

function printArray(array: readonly unknown[], room: number, printPart: Printer): string {
  const isShort = array.length <= MAX_LENGTH_FOR_KEYS;
  const extras = isShort ? visibleKeys(array).filter((key) => !isIndex(key)) : [];
  function* keys(): Generator<PropertyKey> {
    for (let at = 0; at < array.length; at++) yield at;
    yield* extras;
  }
  const body = join(keys(), array.length + extras.length, room, (key, left) => {
    if (typeof key !== "number") return printField(array, key, left, printPart);
    return key in array ? printAt(array, key, left, printPart) : "<hole>";
  });
  const isPlainArray = isSameClass(prototypeOf(array), Array.prototype);
  return isPlainArray ? `[${body}]` : `${className(array)} [${body}]`;
}

function printBinary(binary: object, room: number, printPart: Printer): string {
  const elements = elementsOf(binary) as Uint8Array;
  const body = join(elements, elements.length, room, printPart);
  return `${className(binary)}(${grouped(elements.length)}) [${body}]`;
}

/** Leaves out what the head has shown, and what goes without saying. */
function keysToShow(
  value: object,
  kind: Kind,
  keys: readonly PropertyKey[],
): readonly PropertyKey[] {
  if (kind === "box") return keys.filter((key) => !isIndex(key));
  if (kind === "regexp") {
    return keys.filter((key) => key !== "lastIndex" || (value as RegExp).lastIndex !== 0);
  }
  if (kind !== "error") return keys;
  const isNamePlain = ["Error", className(value)].includes((value as Error).name);
  return keys.filter((key) => key !== "message" && !(key === "name" && isNamePlain));
}

function printField(owner: object, key: PropertyKey, room: number, printPart: Printer): string {
  const name = printKey(key);
  return `${name}: ${printAt(owner, key, room - name.length, printPart)}`;
}

function printAt(owner: object, key: PropertyKey, room: number, printPart: Printer): string {
  const read = attempt(() => readQuietly(() => (owner as Indexed)[key]));
  return read.threw ? "[getter threw]" : printPart(read.value, room);
}

function braced(body: string): string {
  return body ? `{ ${body} }` : "{}";
}
