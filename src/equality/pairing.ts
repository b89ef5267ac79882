/** Yields the positions of two members to compare, and is told whether they are equal. */
export type Trials<Result> = Generator<readonly [left: number, right: number], Result, boolean>;

export interface PairingPlan {
  /** A hash for each member. Only members that hash alike are tried together. */
  readonly left: readonly number[];
  readonly right: readonly number[];
  /** Without transitivity a member may have to give up its partner to another. */
  readonly transitive: boolean;
}

export const UNPAIRED = -1;

/**
 * Pairs as many members as can be, one to one, and returns each right member's partner.
 * With `allOrNothing` it gives up at the first left member that stays alone.
 * It is a generator so that the comparer can run nested trials without recursion.
 */
export function* pairUp(plan: PairingPlan, allOrNothing: boolean): Trials<number[]> {
  const partners = plan.right.map(() => UNPAIRED);
  const free = groupByHash(plan.right);
  const reshuffle = plan.transitive ? undefined : reshuffler(plan, partners);
  for (let left = 0; left < plan.left.length; left++) {
    const candidates = free.get(plan.left[left] as number) ?? [];
    let at = candidates.length - 1;
    while (at >= 0 && !(yield [left, candidates[at] as number])) at--;
    if (at >= 0) partners[candidates[at] as number] = left;
    else if (reshuffle) at = candidates.indexOf(yield* reshuffle(left));
    if (at >= 0) candidates.splice(at, 1);
    else if (allOrNothing) break;
  }
  return partners;
}

/** Positions by hash, the earliest last, where it is cheapest to take off. */
export function groupByHash(hashes: readonly number[]): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  for (let at = hashes.length - 1; at >= 0; at--) {
    const group = groups.get(hashes[at] as number);
    if (group) group.push(at);
    else groups.set(hashes[at] as number, [at]);
  }
  return groups;
}

/**
 * Searches breadth first for a chain of members that can each move to another partner and so
 * make room for one more. Returns the right member that is newly taken.
 */
function reshuffler(plan: PairingPlan, partners: number[]): (newcomer: number) => Trials<number> {
  const groups = groupByHash(plan.right);
  const suitable = new Map<number, number[]>();

  function* suitorsOf(left: number): Trials<number[]> {
    const found: number[] = [];
    for (const right of groups.get(plan.left[left] as number) ?? []) {
      if (yield [left, right]) found.push(right);
    }
    suitable.set(left, found);
    return found;
  }

  return function* (newcomer: number): Trials<number> {
    const moves: Move[] = [{ left: newcomer, leaves: UNPAIRED, after: undefined }];
    const seen = new Set<number>();
    for (const move of moves) {
      for (const right of suitable.get(move.left) ?? (yield* suitorsOf(move.left))) {
        if (seen.has(right)) continue;
        seen.add(right);
        const holder = partners[right] as number;
        if (holder === UNPAIRED) return carryOut(move, right, partners);
        moves.push({ left: holder, leaves: right, after: move });
      }
    }
    return UNPAIRED;
  };
}

interface Move {
  readonly left: number;
  readonly leaves: number;
  readonly after: Move | undefined;
}

function carryOut(last: Move, vacancy: number, partners: number[]): number {
  let target = vacancy;
  for (let move: Move | undefined = last; move; move = move.after) {
    partners[target] = move.left;
    target = move.leaves;
  }
  return vacancy;
}
