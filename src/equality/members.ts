import type { Comparer } from "./comparer.js";
import { groupByHash, pairUp, UNPAIRED } from "./pairing.js";
import type { Obstacle } from "./tasks.js";

/** The members that found no partner. */
export interface Leftovers {
  readonly unexpected: readonly unknown[];
  readonly missing: readonly unknown[];
}

/**
 * Questions about the members of lists, answered in near-linear time.
 * A pair that cannot be read counts as `unreadableCountsAs`, and its obstacle is kept.
 */
export class MemberSearch {
  obstacle: Obstacle | undefined = undefined;

  constructor(
    private readonly unreadableCountsAs: boolean,
    readonly comparer: Comparer,
  ) {}

  areEqual(actual: unknown, expected: unknown, index?: number): boolean {
    const verdict = this.comparer.compare(actual, expected);
    if (verdict !== undefined) return verdict;
    const { steps, error } = this.comparer.obstacle as Obstacle;
    this.obstacle ??= { steps: index === undefined ? steps : [index, ...steps], error };
    return this.unreadableCountsAs;
  }

  indexOf(members: ArrayLike<unknown>, wanted: unknown, from: number = 0): number {
    for (let at = from; at < members.length; at++) {
      if (this.areEqual(members[at], wanted, at)) return at;
    }
    return -1;
  }

  /** For each wanted value, the index of the first member that equals it, or -1. */
  locateAll(members: ArrayLike<unknown>, wanted: ArrayLike<unknown>): number[] {
    const plan = this.comparer.planPairing(members, wanted);
    const groups = groupByHash(plan.left);
    return plan.right.map((hash, index) => {
      const isMatch = (at: number): boolean =>
        (members === wanted && at === index) || this.areEqual(members[at], wanted[index], at);
      return groups.get(hash)?.findLast(isMatch) ?? -1;
    });
  }

  /** For each expected member, the index of its own partner among the actual ones, or -1. */
  pair(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>): number[] {
    const trials = pairUp(this.comparer.planPairing(actual, expected), false);
    let next = trials.next(true);
    while (!next.done) {
      const [left, right] = next.value;
      next = trials.next(this.areEqual(actual[left], expected[right], left));
    }
    return next.value;
  }

  leftovers(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>): Leftovers {
    const partners = this.pair(actual, expected);
    const isTaken = new Uint8Array(actual.length);
    for (const partner of partners) if (partner !== UNPAIRED) isTaken[partner] = 1;
    return {
      unexpected: Array.from(actual).filter((_, at) => !isTaken[at]),
      missing: Array.from(expected).filter((_, at) => partners[at] === UNPAIRED),
    };
  }
}
