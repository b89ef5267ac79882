import { nodeModule } from "../runtime/node-module.js";
import { attempt, isObject, ownValue, prototypeOf, type Indexed } from "../runtime/values.js";
import { classFacts, isPlain, type Kind } from "./classes.js";

/** Each of these throws unless the value has the internal state of its kind. */
const PROBES: Partial<Record<Kind, (value: object) => unknown>> = {
  map: (value) => Map.prototype.has.call(value, 0),
  set: (value) => Set.prototype.has.call(value, 0),
  date: (value) => Date.prototype.getTime.call(value),
  regexp: (value) => Reflect.get(RegExp.prototype, "source", value),
  box: unbox,
  binary: (value) => (value as Indexed).byteLength,
};

let types: { isProxy(value: object): boolean } | undefined;

/** The kind of an object from any realm. Throws for a proxy that refuses to be looked at. */
export function kindOf(value: object): Kind {
  if (Array.isArray(value)) return "array";
  const prototype = prototypeOf(value);
  const { kind } = classFacts(prototype);
  if (kind === "record") {
    if (isPlain(prototype)) return isArguments(value) ? "arguments" : "record";
    return isIterator(value) ? "opaque" : "record";
  }
  return hasInternalState(value, kind) || mayBeProxy(value) ? kind : "record";
}

export function isKind(value: unknown, kind: Kind): boolean {
  return isObject(value) && kindOf(value) === kind;
}

export const isDate = (value: unknown): value is Date => isKind(value, "date");
export const isRegExp = (value: unknown): value is RegExp => isKind(value, "regexp");
export const isError = (value: unknown): value is Error => isKind(value, "error");
export const isSet = (value: unknown): value is ReadonlySet<unknown> => isKind(value, "set");
export const isMap = (value: unknown): value is ReadonlyMap<unknown, unknown> =>
  isKind(value, "map");

export function isPlainObject(value: unknown): value is Indexed {
  return isKind(value, "record") && isPlain(prototypeOf(value));
}

/** False for a proxy, and for an object that only inherits from the built-in prototype. */
export function hasInternalState(value: object, kind: Kind): boolean {
  const probe = PROBES[kind];
  return !probe || !attempt(() => probe(value)).threw;
}

/** Such as `Math`, or a Map that has lost its prototype. */
export function onlyLooksEmpty(record: object): boolean {
  if (ownValue(record, Symbol.toStringTag) !== undefined) return true;
  if (prototypeOf(record) !== null) return false;
  if (Object.prototype.toString.call(record) !== "[object Object]") return true;
  const types = nodeModule("util")?.types;
  if (!types) return hasInternalState(record, "map") || hasInternalState(record, "set");
  const { isMap, isSet, isWeakMap, isWeakSet, isPromise, isAnyArrayBuffer, isArrayBufferView } =
    types;
  return [isMap, isSet, isWeakMap, isWeakSet, isPromise, isAnyArrayBuffer, isArrayBufferView].some(
    (is) => is(record),
  );
}

export function unbox(box: object): unknown {
  return (classFacts(prototypeOf(box)).base as object).valueOf.call(box);
}

export function timeOf(date: Date): number {
  return hasInternalState(date, "date") ? Date.prototype.getTime.call(date) : date.getTime();
}

/** False where the runtime cannot tell. */
export function isProxy(value: object): boolean {
  return (types ??= nodeModule("util")?.types)?.isProxy(value) ?? false;
}

function mayBeProxy(value: object): boolean {
  return nodeModule("util")?.types.isProxy(value) ?? true;
}

function isArguments(value: object): boolean {
  return (
    Object.hasOwn(value, "callee") && Object.prototype.toString.call(value) === "[object Arguments]"
  );
}

/** Asking an iterator for its iterator returns itself, and uses nothing up. */
function isIterator(value: object): boolean {
  if (!("next" in value)) return false;
  const open = (value as Indexed)[Symbol.iterator] ?? (value as Indexed)[Symbol.asyncIterator];
  return (
    typeof open === "function" && typeof value.next === "function" && open.call(value) === value
  );
}
