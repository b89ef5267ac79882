import { attempt, isOwnGetter, lineage, ownValue, sourceOf } from "../runtime/values.js";

/** How an object keeps its content. A `defined` one has a definition that says; an `opaque` one does not show it. */
export type Kind =
  | "record"
  | "array"
  | "arguments"
  | "map"
  | "set"
  | "date"
  | "regexp"
  | "error"
  | "box"
  | "binary"
  | "url"
  | "pairs"
  | "defined"
  | "opaque";

/** What all instances of one prototype have in common. */
export interface ClassFacts {
  readonly kind: Kind;
  /** The nearest prototype whose way of keeping content is known. */
  readonly base: object | undefined;
  /** The name under which other realms have this same built-in class. */
  readonly builtInName: string | undefined;
  /** The public getters declared below `base`. */
  readonly getters: readonly string[];
  /** The prototypes below `base`, nearest first. */
  readonly below: readonly object[];
  readonly mayHaveViews: boolean;
  /** Whether native code keeps state for it, of a kind that is not known here. */
  readonly isNative: boolean;
}

type NamesByKind = Partial<Record<Kind, string>>;

const LANGUAGE_KINDS: NamesByKind = {
  record: "Object Array",
  map: "Map",
  set: "Set",
  date: "Date",
  regexp: "RegExp",
  error: "Error",
  box: "String Number Boolean BigInt Symbol",
  binary: "TypedArray ArrayBuffer SharedArrayBuffer DataView",
  opaque: "Promise WeakMap WeakSet WeakRef FinalizationRegistry",
};

// Runtimes write many of these in JavaScript, so they are known by their tag, not as native code.
const PLATFORM_KINDS: NamesByKind = {
  url: "URL",
  pairs: "URLSearchParams Headers",
  opaque:
    "Blob File Request Response ReadableStream WritableStream TransformStream CryptoKey KeyObject Window",
};

export const ERROR_FIELDS = ["name", "message", "cause", "errors", "error", "suppressed"];

const known = new WeakMap<object, ClassFacts>();
let noClass: ClassFacts | undefined;

export function classFacts(prototype: object | null): ClassFacts {
  if (prototype === null) return (noClass ??= study(null));
  let facts = known.get(prototype);
  if (!facts) known.set(prototype, (facts = study(prototype)));
  return facts;
}

/** One class, or the same built-in class in two realms. */
export function isSameClass(first: object | null, second: object | null): boolean {
  if (first === second) return true;
  const name = classFacts(first).builtInName;
  return name !== undefined && name === classFacts(second).builtInName;
}

/** The prototype of object literals, in any realm, or none at all. */
export function isPlain(prototype: object | null): boolean {
  return prototype === null || isSameClass(prototype, Object.prototype);
}

export function constructorOf(prototype: object): { readonly name: unknown } | undefined {
  const constructor = declaredOn(prototype, "constructor");
  return typeof constructor === "function" && constructor.prototype === prototype
    ? constructor
    : undefined;
}

/** Runs a getter, since `--frozen-intrinsics` turns the built-ins' properties into accessors. */
function declaredOn(prototype: object, key: PropertyKey): unknown {
  const read = attempt((): unknown => Object.hasOwn(prototype, key) && Reflect.get(prototype, key));
  return read.threw ? undefined : read.value;
}

function study(prototype: object | null): ClassFacts {
  const chain = [...lineage(prototype)];
  const base = chain.find((link) => kindGivenBy(link) !== undefined);
  const below = base ? chain.slice(0, chain.indexOf(base)) : chain;
  const kind = (base && kindGivenBy(base)) ?? "record";
  const getters = [...new Set(below.flatMap(gettersOn))];
  const declares = (key: PropertyKey): boolean => below.some((link) => Object.hasOwn(link, key));
  return {
    kind,
    base,
    builtInName: prototype ? builtInNameOf(prototype) : undefined,
    getters,
    below,
    mayHaveViews:
      getters.length + below.flatMap(symbolGetters).length > 0 ||
      ["toJSON", "toString", Symbol.iterator].some(declares),
    // An EventTarget keeps only its listeners, and many classes of users extend it.
    isNative:
      kind === "record" &&
      below.some((link) => !/^(?:EventTarget)?$/.test(builtInNameOf(link) ?? "")),
  };
}

function kindGivenBy(prototype: object): Kind | undefined {
  const name = constructorOf(prototype)?.name;
  if (name === "Stream" && Object.hasOwn(prototype, "pipe")) return "opaque";
  const ofPlatform = kindNamed(name, PLATFORM_KINDS);
  if (ofPlatform && Reflect.has(prototype, Symbol.toStringTag)) return ofPlatform;
  return kindNamed(builtInNameOf(prototype), LANGUAGE_KINDS);
}

function kindNamed(name: unknown, kinds: NamesByKind): Kind | undefined {
  if (typeof name !== "string") return undefined;
  return (Object.keys(kinds) as Kind[]).find((kind) => kinds[kind]?.split(" ").includes(name));
}

function builtInNameOf(prototype: object): string | undefined {
  const constructor = constructorOf(prototype);
  if (!constructor) return undefined;
  if (isFakeDate(constructor)) return "Date";
  if (!isNativeCode(constructor)) return undefined;
  const tag = declaredOn(prototype, Symbol.toStringTag);
  return typeof tag === "string" ? tag : String(constructor.name);
}

/** Fake timers put a subclass in Date's place. */
export function isFakeDate(constructor: object): boolean {
  return ownValue(constructor, "isFake") === true && "UTC" in constructor;
}

function gettersOn(prototype: object): string[] {
  const isFrozenMethod = (key: string): boolean =>
    builtInNameOf(prototype) !== undefined && typeof declaredOn(prototype, key) === "function";
  return Object.getOwnPropertyNames(prototype).filter(
    (key) => key !== "constructor" && isOwnGetter(prototype, key) && !isFrozenMethod(key),
  );
}

export function isNativeCode(fn: unknown): boolean {
  return /^function [^(]*\(\) \{\s*\[native code\]\s*\}$/.test(sourceOf(fn).trim());
}

export function symbolGetters(prototype: object): symbol[] {
  return Object.getOwnPropertySymbols(prototype).filter(
    (key) => key !== Symbol.toStringTag && isOwnGetter(prototype, key),
  );
}
