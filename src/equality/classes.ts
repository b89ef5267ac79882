import jsTokens from "js-tokens";
import { attempt, isOwnGetter, lineage, ownValue, sourceOf } from "../runtime/values.js";

/** How an object keeps its content. An `opaque` one does not show it. */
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
  readonly declaresPrivateFields: boolean;
}

const kindsByName = (groups: Partial<Record<Kind, string>>): ReadonlyMap<unknown, Kind> =>
  new Map(
    Object.entries(groups).flatMap(([kind, names]) =>
      names.split(" ").map((name): [string, Kind] => [name, kind as Kind]),
    ),
  );

const LANGUAGE_KINDS = kindsByName({
  record: "Object Array",
  map: "Map",
  set: "Set",
  date: "Date",
  regexp: "RegExp",
  error: "Error",
  box: "String Number Boolean BigInt Symbol",
  binary: "TypedArray ArrayBuffer SharedArrayBuffer DataView",
  opaque: "Promise WeakMap WeakSet WeakRef FinalizationRegistry",
});

// Runtimes write many of these in JavaScript, so they are known by their tag, not as native code.
const PLATFORM_KINDS = kindsByName({
  url: "URL",
  pairs: "URLSearchParams Headers",
  opaque:
    "Blob File Request Response ReadableStream WritableStream TransformStream CryptoKey KeyObject",
});

const known = new WeakMap<object, ClassFacts>();
const NO_CLASS = study(null);

export function classFacts(prototype: object | null): ClassFacts {
  if (prototype === null) return NO_CLASS;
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
  return {
    kind: (base && kindGivenBy(base)) ?? "record",
    base,
    builtInName: prototype ? builtInNameOf(prototype) : undefined,
    getters: [...new Set(below.flatMap(gettersOn))],
    declaresPrivateFields: below.some(declaresPrivateFields),
  };
}

function kindGivenBy(prototype: object): Kind | undefined {
  const name = constructorOf(prototype)?.name;
  if (name === "Stream" && Object.hasOwn(prototype, "pipe")) return "opaque";
  if (PLATFORM_KINDS.has(name) && Reflect.has(prototype, Symbol.toStringTag)) {
    return PLATFORM_KINDS.get(name);
  }
  return LANGUAGE_KINDS.get(builtInNameOf(prototype));
}

function builtInNameOf(prototype: object): string | undefined {
  const constructor = constructorOf(prototype);
  if (!constructor) return undefined;
  if (isFakeDate(constructor)) return "Date";
  if (!/^function [\w$]*\(\) \{\s*\[native code\]\s*\}$/.test(sourceOf(constructor).trim())) {
    return undefined;
  }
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

function declaresPrivateFields(prototype: object): boolean {
  const constructor = constructorOf(prototype);
  const source = constructor ? sourceOf(constructor) : "";
  if (!source.includes("#")) return false;
  // Tokens, because "#fff" in a string is no field, and neither is a #method().
  const tokens = [...jsTokens(source)].filter((token) => token.type !== "WhiteSpace");
  return tokens.some(
    (token, index) => token.type === "PrivateIdentifier" && tokens[index + 1]?.value !== "(",
  );
}
