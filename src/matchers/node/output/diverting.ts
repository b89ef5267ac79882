import { ownValue, type Indexed } from "../../../runtime/values.js";

type Method = (...args: unknown[]) => unknown;

/** Replaces members of objects, for the code that runs where `current` gives a target. */
export class Diversions<Target> {
  private readonly restorers: (() => void)[] = [];

  constructor(private readonly current: () => Target | undefined) {}

  method(owner: object, name: string, take: (target: Target, args: unknown[]) => unknown): void {
    const original = (owner as Indexed)[name];
    if (typeof original !== "function") return;
    const { current } = this;
    function diverted(this: unknown, ...args: unknown[]): unknown {
      const target = current();
      return target ? take(target, args) : (original as Method).apply(this, args);
    }
    const restore = replace(owner, name, { value: diverted, writable: true });
    // A method that other code has replaced since is theirs to restore.
    this.restorers.push(() => ownValue(owner, name) === diverted && restore());
  }

  field(owner: object, key: PropertyKey, standIn: (target: Target) => unknown): void {
    if (!(key in owner)) return;
    const original = (owner as Indexed)[key];
    let value = original;
    const get = (): unknown => {
      const target = this.current();
      return target ? standIn(target) : value;
    };
    const restore = replace(owner, key, { get, set: (given) => void (value = given) });
    this.restorers.push(() => restore() && value !== original && Reflect.set(owner, key, value));
  }

  restore(): void {
    for (const restore of this.restorers.splice(0).reverse()) restore();
  }
}

/** A frozen console refuses this, and is still heard through the streams. */
function replace(owner: object, key: PropertyKey, descriptor: PropertyDescriptor): () => boolean {
  const before = Object.getOwnPropertyDescriptor(owner, key);
  Reflect.defineProperty(owner, key, { ...descriptor, configurable: true });
  return () =>
    before ? Reflect.defineProperty(owner, key, before) : Reflect.deleteProperty(owner, key);
}

export function invoke(owner: object, name: string, args: unknown[]): unknown {
  return ((owner as Indexed)[name] as Method).apply(owner, args);
}
