import { refuseDropped } from "../core/scopes/dropped-checks.js";
import { runner, type Check } from "../core/scopes/pending-checks.js";

/** The `expect` of Jest or Vitest. */
export interface Expect {
  getState(): { readonly assertionCalls: number };
  setState(state: { assertionCalls: number }): void;
}

type Hook = (callback: () => void) => void;

/** Both runners count an assertion whether or not it passes. */
export function countOn(expect: Expect): void {
  expect.setState({ assertionCalls: expect.getState().assertionCalls + 1 });
}

/**
 * For a runner with no hook around a test. Tests that overlap share their checks, so those are
 * judged when the last of them ends: until then, another may still await one.
 */
export function watchBetweenHooks(beforeEach: Hook, afterEach: Hook): void {
  const checks = new Set<Check>();
  let running = 0;
  runner.checksOfTest = (): Set<Check> | undefined => (running > 0 ? checks : undefined);
  beforeEach(() => void running++);
  afterEach(() => {
    // After a failed `beforeAll`, Jest runs this hook without the other.
    running = Math.max(0, running - 1);
    if (running === 0) refuseDropped(checks);
  });
}
