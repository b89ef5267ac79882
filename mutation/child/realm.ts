// Each run evaluates the library anew, which empties its caches. This undoes the rest.
import { AsyncLocalStorage } from "node:async_hooks";

const TYPES = [Object, Function, String, Number, BigInt, Boolean, Date, Array, Set, Map, Error];
const WATCHED = [process, console, Error, ...TYPES.map(({ prototype }) => prototype as object)];

const storages = new Set<AsyncLocalStorage<unknown>>();
const { run } = AsyncLocalStorage.prototype;
AsyncLocalStorage.prototype.run = function (this: AsyncLocalStorage<unknown>, ...args: never[]) {
  storages.add(this);
  return Reflect.apply(run, this, args);
};

/** Notes the global state, and gives a function that restores it. */
export function saveRealm(): () => void {
  const saved = WATCHED.map((target) => ({
    target,
    before: Object.getOwnPropertyDescriptors(target) as Record<PropertyKey, PropertyDescriptor>,
  }));
  return () => {
    for (const { target, before } of saved) {
      for (const key of Reflect.ownKeys(target)) {
        const old = Object.hasOwn(before, key) ? before[key] : undefined;
        if (!old && target !== process) Reflect.deleteProperty(target, key);
        else if (typeof old?.value === "function") Reflect.defineProperty(target, key, old);
      }
    }
    for (const key of Object.getOwnPropertySymbols(globalThis)) {
      if (key.description?.startsWith("clearshould.shared")) Reflect.get(globalThis, key).clear();
    }
    for (const storage of storages) storage.disable();
    storages.clear();
  };
}
