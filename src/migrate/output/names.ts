import { originOf } from "../syntax/origins.js";
import type { Source } from "../syntax/source.js";
import { CONSTANTS } from "./constants/all.js";

/** What each import and constant is called in one file, where its own name may be taken. */
export class Names {
  /** The names that the file does not have yet, by their local names. */
  readonly added = new Map<string, string>();
  readonly #locals = new Map<string, string>();
  readonly #taken: Set<string>;

  constructor(source: Source) {
    const { scopes, program, text } = source;
    this.#taken = new Set(scopes.variables.map(({ name }) => name));
    for (const { id, scope } of scopes.bindings) {
      const isAlone = (): boolean =>
        scopes.bindings.every((other) => other.id === id || other.id.name !== id.name);
      if (scope !== program) continue;
      const imported = /^clearshould#(\w+)$/.exec(originOf(id, scopes) ?? "")?.[1];
      const comment = Object.hasOwn(CONSTANTS, id.name) && CONSTANTS[id.name]?.[0];
      const name = imported ?? (comment && text.includes(`// ${comment}`) && id.name);
      if (name && isAlone()) this.#locals.set(name, id.name);
    }
  }

  localFor(name: string): string {
    let local = this.#locals.get(name);
    if (local) return local;
    const second = name === "that" ? "assertThat" : `${name}_`;
    local = this.#taken.has(name) ? second : name;
    for (let count = 2; this.#taken.has(local); count++) local = `${second}${count}`;
    this.#locals.set(name, local);
    this.added.set(local, name);
    return local;
  }
}
