import type { AnyFunction, Indexed } from "../../runtime/values.js";
import { constructorOf, isNativeCode } from "../classes.js";
import { readClassSource, type ClassSource } from "./class-source.js";
import { storesOf, UNKNOWN } from "./stores.js";
import { tokensOf, type Tokens } from "./tokens.js";
import { usesIn } from "./uses.js";

/** What the code of one member can get at, through the members that it calls too. */
export interface Reach {
  /** Each field, store and `.member` that it reads, and whether as a whole. */
  readonly reads: Map<string, boolean>;
  escapes: boolean;
  advances: boolean;
  /** Whether it leaves a property on the instance, as a method that binds itself on first use does. */
  installs: boolean;
  isNative: boolean;
}

/** One class of a chain. Two of them may each have a `#field` of one name. */
interface Link {
  readonly prototype: object;
  readonly source: ClassSource;
}

/** What the source of a class says about the state that no key shows. */
export class ClassState {
  /** The `#fields`, WeakMaps and slots that its code sets up. */
  readonly fields: ReadonlySet<string>;
  readonly hasPrivateFields: boolean;
  readonly #links: readonly Link[];

  constructor(prototypes: readonly object[]) {
    this.#links = prototypes.map((prototype) => ({
      prototype,
      source: readClassSource(constructorOf(prototype)),
    }));
    this.hasPrivateFields = this.#links.some(({ source }) => source.privateFields.length > 0);
    this.fields = new Set(this.#links.flatMap((link, level) => fieldsOf(link, level)));
  }

  reachOf(key: PropertyKey): Reach {
    const reach: Reach = {
      reads: new Map(),
      escapes: false,
      advances: false,
      installs: false,
      isNative: false,
    };
    const first = this.#member(key, 0);
    reach.isNative = first !== undefined && isNativeCode(first.code);
    const pending = first
      ? [{ tokens: tokensOf(first.code), level: first.level, isWhole: true }]
      : [];
    const followed = new Set<string>();
    for (const { tokens, level, isWhole } of pending) {
      const uses = usesIn(tokens);
      reach.escapes ||= uses.escapes;
      // What it calls may only be tidying up, and to skip it would hide a difference.
      reach.advances ||= uses.advances && tokens === pending[0]?.tokens;
      reach.installs ||= uses.handovers.some(({ callee }) => callee.endsWith(".defineProperty"));
      for (const [name, readsWhole] of uses.reads) {
        const [field, whole] = [qualified(name, level), isWhole && readsWhole];
        reach.reads.set(field, reach.reads.get(field) || whole);
        if (followed.has(`${field} ${whole}`)) continue;
        followed.add(`${field} ${whole}`);
        const called = this.#called(name, level);
        if (called) pending.push({ ...called, isWhole: whole });
      }
    }
    return reach;
  }

  #called(name: string, level: number): { tokens: Tokens; level: number } | undefined {
    const tokens = this.#links[level]?.source.privateMethods.get(name);
    if (tokens) return { tokens, level };
    const [, owner, key] = /^(super)?\.(.*)/.exec(name) ?? [];
    const member = key && key !== "constructor" && this.#member(key, owner ? level + 1 : 0);
    return member ? { tokens: tokensOf(member.code), level: member.level } : undefined;
  }

  #member(key: PropertyKey, from: number): { code: unknown; level: number } | undefined {
    const level = this.#links.findIndex(
      (link, at) => at >= from && Object.hasOwn(link.prototype, key),
    );
    const code = level >= 0 && codeOf((this.#links[level] as Link).prototype, key);
    return code ? { code, level } : undefined;
  }
}

function fieldsOf({ prototype, source }: Link, level: number): string[] {
  const methods = Reflect.ownKeys(prototype).flatMap((key) =>
    key === "constructor" ? [] : (codeOf(prototype, key) ?? []),
  );
  const constructor = constructorOf(prototype);
  const stores = storesOf(source.setUp, methods, constructor?.name);
  // Some of the language's own objects have native methods and no constructor.
  const isSealed = !constructor && methods.some(isNativeCode);
  return [...source.privateFields, ...stores, ...(isSealed ? [UNKNOWN] : [])].map((name) =>
    qualified(name, level),
  );
}

function qualified(name: string, level: number): string {
  return name.startsWith(".") || name === UNKNOWN ? name : `${level}:${name}`;
}

function codeOf(prototype: object, key: PropertyKey): AnyFunction | undefined {
  const descriptor = Object.getOwnPropertyDescriptor(prototype, key) as Indexed;
  const code = descriptor.get ?? descriptor.value;
  return typeof code === "function" ? (code as AnyFunction) : undefined;
}
