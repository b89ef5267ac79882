// The number changes only if the shape of a slot does, so that copies that cannot agree stay apart.
const STORE = Symbol.for("clearshould.shared.2");

const store: Map<string, unknown> = findOrCreateStore();

function findOrCreateStore(): Map<string, unknown> {
  const found = Reflect.get(globalThis, STORE) as Map<string, unknown> | undefined;
  if (found) return found;
  const created = new Map<string, unknown>();
  // A frozen global object refuses this, and then each copy keeps its own state.
  Reflect.defineProperty(globalThis, STORE, { value: created });
  return created;
}

/** State that all loaded copies of the library see, such as its ESM and CommonJS builds. */
export function shared<T extends object>(slot: string, create: () => T): T {
  if (!store.has(slot)) store.set(slot, create());
  return store.get(slot) as T;
}
