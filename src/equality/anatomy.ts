import { attempt, prototypeOf, type Indexed } from "../runtime/values.js";
import { elementsOf, elementTypeOf } from "./binary.js";
import { classFacts, constructorOf, ERROR_FIELDS, type ClassFacts, type Kind } from "./classes.js";
import type { Definition } from "./definitions/definition.js";
import { definitionOf } from "./definitions/registry.js";
import { Entry } from "./entry.js";
import { hiddenStateOf, isRevealedBy, type HiddenState } from "./hidden/hidden-state.js";
import { keysOfArray, visibleKeys } from "./keys.js";
import { hasInternalState, kindOf, onlyLooksEmpty, timeOf, unbox } from "./kinds.js";
import type { Rules } from "./rules.js";

export type Members = readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

/** Everything that counts as an object's content. Comparing, hashing and diffing all read this. */
export class Anatomy {
  /** A primitive that must be the same: a length, an instant, an address. */
  essence: unknown = undefined;
  /** Content in order. */
  items: ArrayLike<unknown> | undefined = undefined;
  /** Content in any order. */
  members: Members | undefined = undefined;
  /** State that no visible key shows. */
  hidden: HiddenState | undefined = undefined;
  /** The `keys`, and the getters that stand for hidden state. */
  fields: readonly PropertyKey[];

  constructor(
    readonly kind: Kind,
    /** The keys that are there to be read. */
    public keys: readonly PropertyKey[],
  ) {
    this.fields = keys;
  }

  /** About how much it took to list the content. */
  get width(): number {
    return this.fields.length + (this.items?.length ?? 0);
  }
}

// Listing the keys of a typed array lists every index, which takes seconds on a large one.
const MAX_ELEMENTS_FOR_KEYS = 65_536;
const MAX_HOLES_READ = 5_000_000;
const NONE: readonly never[] = [];
const OPAQUE = new Anatomy("opaque", NONE);

/** `names` are the value's `Object.keys`, if the caller has them. */
export function anatomyOf(value: object, rules: Rules, names?: string[]): Anatomy {
  const prototype = prototypeOf(value);
  if (prototype === Entry.prototype) return withItems(value as Entry);
  const definition = definitionOf(value, prototype);
  if (definition) return ofDefined(value, definition);
  const anatomy = Array.isArray(value) ? ofArray(value, rules) : ofObject(value, prototype, names);
  if (anatomy === OPAQUE) return OPAQUE;
  anatomy.fields = anatomy.keys;
  if (prototype !== Object.prototype && prototype !== Array.prototype) {
    if (!addHiddenState(anatomy, value, classFacts(prototype))) return OPAQUE;
  }
  const ignored = rules.ignoreKeys;
  if (ignored) {
    anatomy.keys = anatomy.keys.filter((key) => !ignored.has(key));
    anatomy.fields = anatomy.fields.filter((key) => !ignored.has(key));
  }
  return anatomy;
}

function ofDefined(value: object, definition: Definition): Anatomy {
  const anatomy = new Anatomy("defined", NONE);
  anatomy.essence = definition;
  anatomy.items = [definition.content(value)];
  return anatomy;
}

/** The members of an unordered collection, as a list. */
export function listMembers(members: Members): readonly unknown[] {
  if (Array.isArray(members)) return members as unknown[];
  if (members instanceof Set) return [...members];
  return Array.from(
    members as ReadonlyMap<unknown, unknown>,
    ([key, item]) => new Entry(key, item),
  );
}

function withItems(entry: Entry): Anatomy {
  const anatomy = new Anatomy("array", NONE);
  anatomy.items = [entry.key, entry.value];
  return anatomy;
}

function ofArray(array: readonly unknown[], rules: Rules): Anatomy {
  const { length } = array;
  const { indices, extras } = keysOfArray(array);
  // A hole reads as `undefined`, unless there are too many to read.
  const holes = rules.ignoreUndefined && length <= MAX_HOLES_READ ? undefined : indices;
  const anatomy = new Anatomy(
    "array",
    holes && !rules.ignoreOrder ? [...holes, ...extras] : extras,
  );
  anatomy.essence = length;
  if (rules.ignoreOrder) anatomy.members = holes?.map((key) => array[+key]) ?? Array.from(array);
  else if (!holes) anatomy.items = array;
  return anatomy;
}

function ofObject(value: object, prototype: object | null, names?: string[]): Anatomy {
  const kind = kindOf(value);
  if (kind === "opaque") return OPAQUE;
  if (kind === "binary") return ofBinary(value);
  const anatomy = new Anatomy(kind, visibleKeys(value, names));
  switch (kind) {
    case "record":
      if (anatomy.keys.length === 0 && onlyLooksEmpty(value)) return OPAQUE;
      break;
    case "arguments":
      anatomy.essence = (value as IArguments).length;
      break;
    case "map":
      anatomy.members = asLocal(value, Map, kind);
      break;
    case "set":
      anatomy.members = asLocal(value, Set, kind);
      break;
    case "date":
      anatomy.essence = timeOf(value as Date);
      break;
    case "box":
      anatomy.essence = unbox(value);
      break;
    case "regexp":
      anatomy.essence = `/${(value as RegExp).source}/${(value as RegExp).flags}`;
      anatomy.keys = ["lastIndex", ...anatomy.keys];
      break;
    case "error":
      anatomy.keys = union(
        ERROR_FIELDS.filter((key) => key in value),
        anatomy.keys.filter((key) => key !== "stack"),
      );
      break;
    default:
      anatomy.essence =
        kind === "url"
          ? (value as Indexed).href
          : JSON.stringify([...(value as Iterable<unknown>)]);
      anatomy.keys = withoutInternals(anatomy.keys, prototype);
  }
  return anatomy;
}

function ofBinary(value: object): Anatomy {
  const elements = elementsOf(value);
  const type = elementTypeOf(value);
  const indexCount = type ? elements.length : 0;
  const names = indexCount > MAX_ELEMENTS_FOR_KEYS ? [] : Object.keys(value).slice(indexCount);
  const anatomy = new Anatomy("binary", visibleKeys(value, names));
  anatomy.essence = type ?? classFacts(classFacts(prototypeOf(value)).base ?? null).builtInName;
  anatomy.items = elements;
  return anatomy;
}

/** A Map or Set of this realm's own class, so that no override or proxy changes a look-up. */
function asLocal<C extends Iterable<unknown>>(
  value: object,
  Collection: (new (members: never) => C) & { readonly prototype: C },
  kind: Kind,
): C {
  if (!hasInternalState(value, kind)) return new Collection(value as never);
  const isUntouched =
    prototypeOf(value) === Collection.prototype && Reflect.ownKeys(value).length === 0;
  if (isUntouched) return value as C;
  return new Collection(Collection.prototype[Symbol.iterator].call(value) as never);
}

const internalKeys = new WeakMap<object, readonly PropertyKey[]>();

/** Some runtimes keep a platform object's state under visible symbols, which a blank one has too. */
function withoutInternals(fields: readonly PropertyKey[], prototype: object | null): PropertyKey[] {
  const { base, kind } = classFacts(prototype) as { base: object; kind: Kind };
  let internal = internalKeys.get(base);
  if (!internal) {
    const Platform = constructorOf(base) as new (text?: string) => object;
    const blank = attempt(() => new Platform(kind === "url" ? "about:blank" : undefined));
    // Some add a cache on the first read.
    attempt(() => !blank.threw && (blank.value as Indexed).searchParams);
    internalKeys.set(base, (internal = blank.threw ? NONE : visibleKeys(blank.value)));
  }
  return fields.filter((key) => !internal.includes(key));
}

/** False if only identity can vouch for the value. */
function addHiddenState(anatomy: Anatomy, value: object, facts: ClassFacts): boolean {
  if (facts.below.length === 0) return true;
  const { kind, keys } = anatomy;
  const looksEmpty =
    kind === "error"
      ? keys.every((key) => ERROR_FIELDS.includes(key as string))
      : keys.length === 0 && kind !== "binary" && kind !== "array";
  const hidden = hiddenStateOf(value, facts, looksEmpty);
  if (facts.isNative && !hidden?.views.length) return false;
  if (!hidden) return true;
  anatomy.hidden = hidden;
  if (hidden.shownGetters.length > 0) anatomy.fields = union(keys, hidden.shownGetters);
  return kind !== "record" || !looksEmpty || isRevealedBy(hidden, hidden.views);
}

function union(first: readonly PropertyKey[], second: readonly PropertyKey[]): PropertyKey[] {
  return [...new Set([...first, ...second])];
}
