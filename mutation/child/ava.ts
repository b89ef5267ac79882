import parseTestArgs from "../../node_modules/ava/lib/parse-test-args.js";
import Test from "../../node_modules/ava/lib/test.js";

export interface Declared {
  readonly title: string;
  readonly run: () => Promise<{ passed: boolean; error?: Error & { formattedDetails?: unknown } }>;
}

/** Stands in for AVA's `test`. Each test still runs in AVA's own class, with AVA's own `t`. */
export function standIn(declared: Declared[], cleanUps: (() => void)[]): object {
  const declare = (...given: unknown[]): void => {
    const { args, implementation, title } = parseTestArgs(given);
    const options = {
      title: title.value,
      fn: (t: unknown) => implementation(t, ...args),
      metadata: {},
      failWithoutAssertions: true,
      notifyTimeoutUpdate() {},
    };
    declared.push({ title: title.value, run: () => new Test(options).run() });
  };
  return Object.assign(declare, {
    serial: declare,
    after: { always: (cleanUp: () => void) => cleanUps.push(cleanUp) },
    macro: (macro: object) => (typeof macro === "function" ? { exec: macro } : macro),
  });
}
