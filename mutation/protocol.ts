/** One run of tests from one file. */
export interface Job {
  readonly file: string;
  /** Without these, all tests run. */
  readonly tests?: readonly Timed[];
  /** Without one, each test reports its cost and coverage. */
  readonly mutant?: number;
}

export interface Timed {
  readonly index: number;
  /** Processor time with no mutant active, in milliseconds. */
  readonly cost: number;
}

export interface Measured extends Timed {
  readonly mutants: readonly number[];
}

export type Outcome =
  | {
      readonly status: "passed";
      readonly loading: Measured;
      readonly tests: Measured[];
      readonly declared: number;
    }
  | { readonly status: "failed"; readonly reason: string; readonly test?: number }
  | { readonly status: "timed out" | "stalled"; readonly reason: string };

export interface Reply {
  readonly outcome: Outcome;
  readonly isReusable: boolean;
}

export const OUT_OF_TIME = "SIGALRM";
export const BUILT = "built";
export const CHILD = `${BUILT}/child.cjs`;
export const scriptOf = (file: string): string => `${BUILT}/${file.replaceAll("/", "-")}.js`;
