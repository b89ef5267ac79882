import { isFakeDate } from "../equality/classes.js";
import { nodeModule } from "../runtime/node-module.js";
import { attempt, lineage, type Indexed } from "../runtime/values.js";
import type { Extendable } from "./prototypes.js";

/**
 * The prototype, and its twin outside the sandbox if there is one. Under Jest, the arrays and Maps
 * that Node's own functions return belong to that outer realm.
 */
export function prototypesOf(target: Extendable): object[] {
  const isDate = target === Date || isFakeDate(target);
  if (!isDate && (globalThis as Indexed)[target.name] !== target) return [target.prototype];
  // Fake timers put a subclass in Date's place, and real dates do not inherit from that.
  const prototype = (isDate && [...lineage(target.prototype)].at(-2)) || target.prototype;
  const twin = outerGlobal()?.[isDate ? "Date" : target.name] as Partial<Extendable> | undefined;
  return twin?.prototype && twin.prototype !== prototype
    ? [prototype, twin.prototype]
    : [prototype];
}

function outerGlobal(): Indexed | undefined {
  const host = (globalThis as { process?: Partial<NodeJS.Process> }).process;
  // Outside a sandbox, Node's functions are this realm's own.
  if (!host?.getBuiltinModule || host.getBuiltinModule instanceof Function) return undefined;
  const found = attempt(() => nodeModule("vm")?.runInThisContext("globalThis") as Indexed);
  return found.threw ? undefined : found.value;
}
