import type { Verdict } from "../../core/judging/verdict.js";
import { isRegExp } from "../../equality/kinds.js";
import { isPair } from "../../equality/members.js";
import { canHaveProperties } from "../../runtime/values.js";
import type { Collection } from "../../types/values.js";
import { refuseConfusion } from "../values/expected.js";
import { isStandIn } from "../values/stand-ins.js";
import { isKeyed } from "./keyed.js";
import { membersOf, requireCollection } from "./members.js";
import { isPlainSet, probe } from "./probing.js";
import { seekAmong, type Question } from "./seeking.js";
import { refusePartOfEntry, withListedKeys } from "./wanted.js";

/** A larger Set is searched for matchers only when its size has changed. */
const MAX_SEARCHED_EACH_TIME = 100;
const searched = new WeakMap<object, { readonly size: number; readonly matchers: unknown[] }>();

/** The candidates of `beIn`. Only an iterable that cannot be asked is copied. */
export function keptForLookUps(candidates: unknown): Collection {
  requireCollection("candidates", candidates);
  if (isPlainSet(candidates) || isKeyed(candidates)) return candidates;
  return membersOf(candidates, 'the argument "candidates"') as unknown[];
}

export function isAmong(value: unknown, candidates: Collection): Verdict {
  const outcome = probe(candidates, value);
  if (outcome) return true;
  if (outcome === false) {
    const matchers = isPlainSet(candidates)
      ? matchersInSet(candidates)
      : matchersIn(candidates as unknown[]);
    return matchers.length > 0 && seekAmong([value], matchers, equalsOne);
  }
  if (!isKeyed(candidates)) return seekAmong([value], [...candidates], equalsOne);
  if (!isPair(value)) refusePartOfEntry(candidates, value);
  return seekAmong(withListedKeys(candidates, [value]), [...candidates], equalsOne, true);
}

const equalsOne: Question = (values, candidates, search) =>
  candidates.some((candidate) => search.areEqual(values[0], candidate));

/** All that could still take a primitive which is not itself among the candidates. */
function matchersIn(candidates: readonly unknown[]): unknown[] {
  const matchers: unknown[] = [];
  for (let at = 0; at < candidates.length; at++) {
    const candidate = candidates[at];
    if (!canHaveProperties(candidate)) continue;
    refuseConfusion(candidate);
    if (isStandIn(candidate) || isRegExp(candidate)) matchers.push(candidate);
  }
  return matchers;
}

function matchersInSet(set: ReadonlySet<unknown>): unknown[] {
  if (set.size <= MAX_SEARCHED_EACH_TIME) return matchersIn([...set]);
  let known = searched.get(set);
  if (known?.size !== set.size || !known.matchers.every((matcher) => set.has(matcher))) {
    searched.set(set, (known = { size: set.size, matchers: matchersIn([...set]) }));
  }
  return known.matchers;
}
