import { anatomyOf, isIndex, visibleKeys } from "../equality/anatomy.js";
import { elementsOf } from "../equality/binary.js";
import { constructorOf, isSameClass, type Kind } from "../equality/classes.js";
import { kindOf, timeOf, unbox } from "../equality/kinds.js";
import { STRICT } from "../equality/rules.js";
import {
  attempt,
  hasBrand,
  isObject,
  lineage,
  MATCHER,
  ownValue,
  prototypeOf,
  sourceOf,
  type Indexed,
} from "../runtime/values.js";
import { escapeInvisible, quote } from "./print-text.js";
import { clip, grouped } from "./words.js";

const WIDTH = 120;
const MAX_DEPTH = 6;
const MIN_TEXT_WIDTH = 24;
// Listing the keys of a longer array costs more than its extra keys are worth.
const MAX_LENGTH_FOR_KEYS = 1000;

/** The objects being printed, outermost first. */
type Ancestors = readonly object[];
/** Prints one entry of a list in about the room that is left. */
type Piece = (room: number) => string;

/** Any value on one line of about `width` characters. Never throws, and calls no inspect hook. */
export function print(value: unknown, width: number = WIDTH): string {
  return clip(printValue(value, width, []), 2 * width + MIN_TEXT_WIDTH);
}

/** The first few values of a list, and a count of the rest. */
export function printEach(values: readonly unknown[], width: number = WIDTH): string {
  return join(piecesOf(values, []), values.length, width);
}

/** A function by its name, or by its source if it has none. */
export function printCode(fn: unknown): string {
  const name = ownValue(fn as object, "name");
  if (typeof name === "string" && name !== "") return escapeInvisible(clip(name, 60));
  return escapeInvisible(clip(sourceOf(fn).replace(/\s+/g, " "), 60));
}

export function className(value: object): string {
  const prototype = prototypeOf(value);
  if (prototype === null) return "[null prototype]";
  for (const link of lineage(prototype)) {
    const constructor = constructorOf(link);
    if (!constructor) continue;
    const name =
      typeof constructor.name === "string" && constructor.name ? constructor.name : "(anonymous)";
    if (link === prototype || name !== "Object") return escapeInvisible(clip(name, 60));
  }
  const tag = (value as Indexed)[Symbol.toStringTag];
  return typeof tag === "string" ? escapeInvisible(clip(tag, 60)) : "[other prototype]";
}

function printValue(value: unknown, room: number, ancestors: Ancestors): string {
  const width = Math.max(room, MIN_TEXT_WIDTH);
  if (typeof value === "string") return quote(value, width);
  if (typeof value === "bigint") return `${clip(String(value), width)}n`;
  if (typeof value === "symbol") return escapeInvisible(clip(String(value), width));
  if (typeof value !== "function" && !isObject(value)) {
    return Object.is(value, -0) ? "-0" : String(value);
  }
  if (ancestors.includes(value)) return "[circular]";
  try {
    if (typeof value === "function") return `[function ${printCode(value)}]`;
    if (hasBrand(value, MATCHER))
      return `<${clip((value as { toString(): string }).toString(), width)}>`;
    return printObject(value, ancestors.length < MAX_DEPTH ? room : 0, [...ancestors, value]);
  } catch {
    return attempt(() => Array.isArray(value)).threw ? "[revoked proxy]" : "[unreadable object]";
  }
}

function printObject(value: object, room: number, ancestors: Ancestors): string {
  const kind = kindOf(value);
  if (kind === "array") return printArray(value as unknown[], room, ancestors);
  const head = printHead(value, kind, room, ancestors);
  const keys = keysToShow(value, kind);
  if (kind !== "record" && keys.length === 0) return head;
  const body = join(fieldsOf(value, keys, ancestors), keys.length, room - head.length);
  return `${head && `${head} `}${body ? `{ ${body} }` : "{}"}`;
}

/** An object without its fields. */
function printHead(value: object, kind: Kind, room: number, ancestors: Ancestors): string {
  const name = className(value);
  const width = Math.max(room, MIN_TEXT_WIDTH);
  switch (kind) {
    case "record":
      return isSameClass(prototypeOf(value), Object.prototype) ? "" : name;
    case "arguments":
      return "Arguments";
    case "date": {
      const time = timeOf(value as Date);
      return `${name}(${Number.isNaN(time) ? "invalid" : new Date(time).toISOString()})`;
    }
    case "regexp": {
      const literal = `/${(value as RegExp).source}/${(value as RegExp).flags}`;
      return `${name === "RegExp" ? "" : `${name} `}${escapeInvisible(clip(literal, width))}`;
    }
    case "box":
      return `new ${name}(${printValue(unbox(value), room, ancestors)})`;
    case "error":
      return `${name}(${printValue((value as Error).message, room, ancestors)})`;
    case "url":
      return `${name}(${printValue((value as Indexed).href, room, ancestors)})`;
    case "binary": {
      const elements = elementsOf(value);
      const body = join(piecesOf(elements, ancestors), elements.length, room);
      return `${name}(${grouped(elements.length)}) [${body}]`;
    }
    case "opaque":
      return `[${name}]`;
    default:
      return `${name} ${printMembers(value as Iterable<unknown>, kind, room, ancestors)}`;
  }
}

function printMembers(
  collection: Iterable<unknown>,
  kind: Kind,
  room: number,
  ancestors: Ancestors,
): string {
  const size = kind === "pairs" ? [...collection].length : (collection as Set<unknown>).size;
  function* pieces(): Generator<Piece> {
    for (const member of collection) {
      const parts = kind === "set" ? [member] : (member as unknown[]);
      yield (left): string => parts.map((part) => printValue(part, left, ancestors)).join(" => ");
    }
  }
  const body = join(pieces(), size, room);
  return body ? `{ ${body} }` : "{}";
}

function printArray(array: readonly unknown[], room: number, ancestors: Ancestors): string {
  const isShort = array.length <= MAX_LENGTH_FOR_KEYS;
  const extras = isShort ? visibleKeys(array).filter((key) => !isIndex(key)) : [];
  function* pieces(): Generator<Piece> {
    for (let at = 0; at < array.length; at++) {
      yield (left): string => (at in array ? printField(array, at, left, ancestors) : "<hole>");
    }
    yield* fieldsOf(array, extras, ancestors);
  }
  const head = isSameClass(prototypeOf(array), Array.prototype) ? "" : `${className(array)} `;
  return `${head}[${join(pieces(), array.length + extras.length, room)}]`;
}

function keysToShow(value: object, kind: Kind): readonly PropertyKey[] {
  if (kind === "binary" || kind === "box") return [];
  const { fields } = anatomyOf(value, STRICT);
  if (kind === "regexp") return (value as RegExp).lastIndex === 0 ? fields.slice(1) : fields;
  if (kind !== "error") return fields;
  const nameIsPlain = ["Error", className(value)].includes((value as Error).name);
  return fields.filter((key) => key !== "message" && !(key === "name" && nameIsPlain));
}

function* piecesOf(values: ArrayLike<unknown>, ancestors: Ancestors): Generator<Piece> {
  for (let at = 0; at < values.length; at++)
    yield (room): string => printValue(values[at], room, ancestors);
}

function* fieldsOf(
  owner: object,
  keys: readonly PropertyKey[],
  ancestors: Ancestors,
): Generator<Piece> {
  for (const key of keys) {
    const name = isIdentifier(key)
      ? key
      : typeof key === "symbol"
        ? `[${print(key, 40)}]`
        : print(key, 40);
    yield (room): string => `${name}: ${printField(owner, key, room - name.length, ancestors)}`;
  }
}

function printField(owner: object, key: PropertyKey, room: number, ancestors: Ancestors): string {
  const read = attempt(() => (owner as Indexed)[key]);
  return read.threw ? "[getter threw]" : printValue(read.value, room, ancestors);
}

export function isIdentifier(key: PropertyKey): key is string {
  return typeof key === "string" && /^[A-Za-z_$][\w$]{0,59}$/.test(key);
}

/** Prints pieces while there is room, so the cost follows the width and not the data. */
function join(pieces: Iterable<Piece>, total: number, room: number): string {
  const shown: string[] = [];
  let left = room;
  for (const piece of pieces) {
    if (left <= 0) break;
    const text = piece(left - 2);
    shown.push(text);
    left -= text.length + 2;
  }
  if (shown.length < total) shown.push(`… ${grouped(total - shown.length)} more`);
  return shown.join(", ");
}
