import type { Comparer } from "./comparer.js";
import { Entry } from "./entry.js";
import { groupByHash, pairUp, UNPAIRED } from "./pairing.js";
import { indexOfSame, isFoundAsItIs, placesOfSame } from "./same-members.js";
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
  /** Whether the members are [key, value] entries, whose two parts `ignoreOrder` must not swap. */
  amongEntries: boolean = false;

  constructor(
    private readonly unreadableCountsAs: boolean,
    readonly comparer: Comparer,
  ) {}

  areEqual(actual: unknown, expected: unknown, index?: number): boolean {
    if (Object.is(actual, expected) && !this.comparer.rules.using) return true;
    const verdict =
      this.amongEntries && this.comparer.rules.ignoreOrder && isPair(actual) && isPair(expected)
        ? this.comparer.compare(new Entry(...actual), new Entry(...expected))
        : this.comparer.compare(actual, expected);
    if (verdict !== undefined) return verdict;
    const { steps, error } = this.comparer.obstacle as Obstacle;
    this.obstacle ??= { steps: index === undefined ? steps : [index, ...steps], error };
    return this.unreadableCountsAs;
  }

  indexOf(members: ArrayLike<unknown>, wanted: unknown, from: number = 0): number {
    if (isFoundAsItIs(wanted, this.comparer.rules)) return indexOfSame(members, wanted, from);
    for (let at = from; at < members.length; at++) {
      if (this.areEqual(members[at], wanted, at)) return at;
    }
    return -1;
  }

  /** How many members at the start equal the expected ones in their places. */
  commonLength(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>): number {
    const length = Math.min(actual.length, expected.length);
    const asksAlways = this.comparer.rules.using !== undefined;
    for (let at = 0; at < length; at++) {
      const member = actual[at];
      if (member === expected[at] && member !== 0 && !asksAlways) continue;
      if (!this.areEqual(member, expected[at], at)) return at;
    }
    return length;
  }

  /** For each wanted value, the index of the first member that equals it, or -1. */
  locateAll(members: ArrayLike<unknown>, wanted: ArrayLike<unknown>): number[] {
    return this.#locate(
      members,
      wanted,
      (at, index) =>
        (members === wanted && at === index) || this.areEqual(members[at], wanted[index], at),
    );
  }

  /** The actual members that equal none of the allowed values. */
  outside(actual: ArrayLike<unknown>, allowed: ArrayLike<unknown>): unknown[] {
    const places = this.#locate(allowed, actual, (at, index) =>
      this.areEqual(actual[index], allowed[at], index),
    );
    return Array.from(actual).filter((_, index) => places[index] === UNPAIRED);
  }

  /** For each expected member, the index of its own partner among the actual ones, or -1. */
  pair(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>): number[] {
    const same = placesOfSame(actual, expected, this.comparer.rules, true);
    if (same) return same;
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
    const [unexpected, missing]: [unknown[], unknown[]] = [[], []];
    partners.forEach((partner, at) => {
      if (partner === UNPAIRED) missing.push(expected[at]);
      else isTaken[partner] = 1;
    });
    for (let at = 0; at < actual.length; at++) if (!isTaken[at]) unexpected.push(actual[at]);
    return { unexpected, missing };
  }

  #locate(
    among: ArrayLike<unknown>,
    sought: ArrayLike<unknown>,
    isMatch: (at: number, index: number) => boolean,
  ): number[] {
    const same = placesOfSame(among, sought, this.comparer.rules, false);
    if (same) return same;
    const plan = this.comparer.planPairing(among, sought);
    const groups = groupByHash(plan.left);
    return plan.right.map(
      (hash, index) => groups.get(hash)?.findLast((at) => isMatch(at, index)) ?? UNPAIRED,
    );
  }
}

export function isPair(value: unknown): value is [unknown, unknown] {
  return Array.isArray(value) && value.length === 2;
}
