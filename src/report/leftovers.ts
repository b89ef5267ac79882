import { anatomyOf } from "../equality/anatomy.js";
import type { Comparer } from "../equality/comparer.js";
import type { Leftovers } from "../equality/members.js";
import { attempt, isObject, type Indexed } from "../runtime/values.js";
import type { Fact } from "./facts.js";
import { looksAlike } from "./look-alikes.js";
import { print, printEach } from "./print.js";
import { grouped } from "./words.js";

/** Each leftover is weighed against each other one, so only the first few are. */
const MAX_CANDIDATES = 30;
const MAX_PARTS = 50;

export interface SortedLeftovers extends Leftovers {
  /** Pairs that are most likely one member with a change. */
  readonly changed: readonly (readonly [actual: unknown, expected: unknown])[];
}

/** Sets apart the leftovers that resemble each other in the part that `keyOf` picks. */
export function findChanged(
  leftovers: Leftovers,
  comparer: Comparer,
  keyOf: (member: unknown) => unknown = (member): unknown => member,
): SortedLeftovers {
  const unexpected = [...leftovers.unexpected];
  const changed: [unknown, unknown][] = [];
  const missing = leftovers.missing.filter((expected, index) => {
    if (index >= MAX_CANDIDATES) return true;
    const candidates = unexpected.slice(0, MAX_CANDIDATES).map(keyOf);
    const at = indexOfClosest(candidates, keyOf(expected), comparer);
    if (at >= 0) changed.push([unexpected.splice(at, 1)[0], expected]);
    return at < 0;
  });
  const areAlike =
    missing.length === unexpected.length && looksAlike(printEach(missing), printEach(unexpected));
  if (!areAlike) return { unexpected, missing, changed };
  // Two lists that print alike would show nothing, so their members are shown by their differences.
  const byPosition = missing.map((expected, at): [unknown, unknown] => [unexpected[at], expected]);
  return { unexpected: [], missing: [], changed: changed.concat(byPosition) };
}

/** The candidate that is most like the expected value, or -1 if none is much like it. */
export function indexOfClosest(
  candidates: readonly unknown[],
  expected: unknown,
  comparer: Comparer,
): number {
  const printed = print(expected);
  const scores = Array.from(candidates, (candidate) => {
    const shared = attempt(() => shareOfEqualParts(candidate, expected, comparer));
    // Values that print alike must be shown by their difference.
    return (shared.threw ? 0 : shared.value) + (looksAlike(print(candidate), printed) ? 0.5 : 0);
  });
  const best = Math.max(0.5, ...scores);
  return scores.indexOf(best);
}

/** Such as `missing (2): "a", "b"`; nothing for an empty list. */
export function listed(label: string, values: readonly unknown[]): Fact[] {
  if (values.length === 0) return [];
  return [
    { label: `${label} (${grouped(values.length)})`, value: values, text: printEach(values) },
  ];
}

function shareOfEqualParts(actual: unknown, expected: unknown, comparer: Comparer): number {
  if (!isObject(actual) || !isObject(expected)) return 0;
  const { fields, items, kind } = anatomyOf(expected, comparer.rules);
  if (kind !== anatomyOf(actual, comparer.rules).kind) return 0;
  const indices = Array.from({ length: Math.min(items?.length ?? 0, MAX_PARTS) }, (_, at) => at);
  const keys = [...indices, ...fields.slice(0, MAX_PARTS)];
  const isEqual = (key: PropertyKey): boolean =>
    key in actual &&
    comparer.compare((actual as Indexed)[key], (expected as Indexed)[key]) === true;
  return keys.filter(isEqual).length / Math.max(1, keys.length);
}
