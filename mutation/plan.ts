import type { Baseline } from "./baseline.js";
import type { Measured, Timed } from "./protocol.js";
import { NEEDS_LOADER } from "./suite.js";

export interface Batch {
  readonly file: string;
  readonly tests: readonly Timed[];
  readonly cost: number;
}

interface Candidate extends Timed {
  readonly baseline: Baseline;
  readonly mutants: ReadonlySet<number>;
  /** For each source file, a hash of the code that the test runs there. */
  readonly routes: ReadonlyMap<string, number>;
}

/** Chooses the tests for each mutant. Leaving a test out can only lower the score. */
export class Plan {
  readonly #candidates: Candidate[];

  constructor(
    baselines: readonly Baseline[],
    private readonly homes: Record<number, string>,
  ) {
    this.#candidates = baselines
      .flatMap((baseline) => baseline.tests.map((test) => this.#toCandidate(baseline, test)))
      .sort((first, second) => first.cost - second.cost);
  }

  /** As many of the tests that reach the mutant as fit in a budget of milliseconds. */
  batchesFor(mutant: number, budget: number): Batch[] {
    const home = this.homes[mutant] as string;
    const chosen = new Map<Baseline, Timed[]>();
    let left = budget;
    for (const { baseline, index, cost } of byPromise(this.#reaching(mutant), home)) {
      const isAboutHome = NEEDS_LOADER[baseline.file]?.test(home);
      const price = isAboutHome ? 0 : cost + (chosen.has(baseline) ? 0 : baseline.loading.cost);
      if (price > left && chosen.size > 0) continue;
      left -= price;
      if (!chosen.has(baseline)) chosen.set(baseline, []);
      chosen.get(baseline)?.push({ index, cost });
    }
    return Array.from(chosen, ([{ file, loading }, tests]) => ({
      file,
      tests,
      cost: tests.reduce((sum, { cost }) => sum + cost, loading.cost),
    }));
  }

  /** Code that runs while a file loads is taken to matter to the tests that use its module. */
  #reaching(mutant: number): Candidate[] {
    const home = this.homes[mutant] as string;
    const isUsed = this.#candidates.some(({ routes }) => routes.has(home));
    const baselines = [...new Set(this.#candidates.map(({ baseline }) => baseline))];
    const onLoad = new Set(baselines.filter(({ loading }) => loading.mutants.includes(mutant)));
    return this.#candidates.filter(({ baseline, mutants, routes }) =>
      onLoad.has(baseline) ? routes.has(home) || !isUsed : mutants.has(mutant),
    );
  }

  #toCandidate(baseline: Baseline, { index, cost, mutants }: Measured): Candidate {
    const routes = new Map<string, number>();
    for (const id of mutants) {
      const home = this.homes[id] as string;
      routes.set(home, (Math.imul(routes.get(home) ?? 0, 31) + id) | 0);
    }
    return { baseline, index, cost, mutants: new Set(mutants), routes };
  }
}

/** Puts first the tests that are cheap, take a new route, or are in the source folder's twin. */
function byPromise(candidates: readonly Candidate[], home: string): Candidate[] {
  const twin = `test/${home.split("/")[1]}/`;
  const repeats = new Map<string, number>();
  const ranked = candidates.map((candidate) => {
    const { file, loading } = candidate.baseline;
    const route = `${file} ${candidate.routes.get(home)}`;
    const turn = (repeats.get(route) ?? 0) + 1;
    repeats.set(route, turn);
    const cost = candidate.cost + loading.cost / 10;
    return { candidate, rank: cost * turn * (file.startsWith(twin) ? 1 : 8) };
  });
  return ranked.sort((first, second) => first.rank - second.rank).map(({ candidate }) => candidate);
}
