import { shared } from "../../runtime/shared.js";
import { TRAIL, type Call } from "../failing/call.js";
import { currentScope, hasAsyncContext, type Listener } from "./scope.js";

/** Told of each assertion that is not an attempt of `eventually`. */
type Counter = (passed: boolean) => void;

interface Observers {
  /** Whether there is any. It is all that an assertion reads when there is none. */
  exist: boolean;
  counter: Counter | undefined;
  /** The listeners of all the blocks that are running. */
  readonly listeners: Set<Listener>;
}

const observers = shared<Observers>("observers", () => ({
  exist: false,
  counter: undefined,
  listeners: new Set(),
}));

/** Lets a runner count assertions as its own. */
export function countWith(counter: Counter): void {
  Object.assign(observers, { counter, exist: true });
}

/** Lets a block's listener hear, until the returned function is called. */
export function listen(listener: Listener): () => void {
  observers.listeners.add(listener);
  observers.exist = true;
  return () => {
    observers.listeners.delete(listener);
    observers.exist = observers.listeners.size > 0 || observers.counter !== undefined;
  };
}

export function announce(passed: boolean, value: unknown, call: Call): void {
  if (observers.exist) tell(passed, value, call);
}

function tell(passed: boolean, value: unknown, { wrapper }: Call): void {
  const { counter, listeners } = observers;
  const scope = currentScope();
  if (listeners.size > 0) {
    // Without async context, an assertion after an `await` may belong to any running block.
    const audience = hasAsyncContext() ? (scope?.listeners ?? []) : listeners;
    for (const listener of audience) listener(wrapper ? wrapper[TRAIL].root : value);
  }
  if (!scope?.isRetried) counter?.(passed);
}
