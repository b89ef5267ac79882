import { anatomyOf } from "../../equality/anatomy.js";
import type { Comparer } from "../../equality/comparer.js";
import { kindOf } from "../../equality/kinds.js";
import type { Leftovers } from "../../equality/members.js";
import { attempt, isObject, readQuietly, type Indexed } from "../../runtime/values.js";
import type { Fact } from "../layout/facts.js";
import type { Studied } from "../printing/print-object.js";
import { print, printEach } from "../printing/print.js";
import { grouped } from "../printing/words.js";
import { looksAlike } from "./look-alikes.js";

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
  const studied: Studied = new Map();
  const missing = leftovers.missing.filter((expected, index) => {
    if (index >= MAX_CANDIDATES) return true;
    const candidates = unexpected.slice(0, MAX_CANDIDATES).map(keyOf);
    const at = indexOfClosest(candidates, keyOf(expected), comparer, studied);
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
  studied: Studied = new Map(),
): number {
  const printed = print(expected, undefined, studied);
  const keys = attempt(() => firstKeys(expected, comparer));
  const scores = candidates.map((candidate) => {
    const shared = keys.threw
      ? keys
      : attempt(() => shareOfEqualParts(candidate, expected, keys.value, comparer));
    // Values that print alike must be shown by their difference.
    const isAlike = looksAlike(print(candidate, undefined, studied), printed);
    return (shared.threw ? 0 : shared.value) + (isAlike ? 0.5 : 0);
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

function firstKeys(value: unknown, { rules }: Comparer): PropertyKey[] {
  if (!isObject(value)) return [];
  const { kind, fields, items } = anatomyOf(value, rules);
  if (kind === "defined") return [];
  const indices = Array.from({ length: Math.min(items?.length ?? 0, MAX_PARTS) }, (_, at) => at);
  return [...indices, ...fields.slice(0, MAX_PARTS)];
}

function shareOfEqualParts(
  actual: unknown,
  expected: unknown,
  keys: readonly PropertyKey[],
  comparer: Comparer,
): number {
  if (!isObject(actual) || !isObject(expected) || kindOf(actual) !== kindOf(expected)) return 0;
  const isEqual = (key: PropertyKey): boolean =>
    key in actual && comparer.compare(partOf(actual, key), partOf(expected, key)) === true;
  return keys.filter(isEqual).length / Math.max(1, keys.length);
}

function partOf(owner: object, key: PropertyKey): unknown {
  return readQuietly(() => (owner as Indexed)[key]);
}
