import type { Anatomy } from "../../equality/anatomy.js";
import type { TypedArray } from "../../equality/binary.js";
import { makesFreshObjects } from "../../equality/hidden/steadiness.js";
import { isIndex } from "../../equality/keys.js";
import { keysToCompare } from "../../equality/shapes.js";
import { attempt, type Indexed } from "../../runtime/values.js";
import { note, type Fact } from "../layout/facts.js";
import { printKey } from "../printing/print-text.js";
import { align } from "./align.js";
import { binaryDifference } from "./binary-difference.js";
import { below, type Clue, type Difference, type Judges, type Lead } from "./leads.js";
import { indexOfClosest } from "./leftovers.js";
import { looksAlike } from "./look-alikes.js";
import { textDifference } from "./text-difference.js";

/** Each missing key is held against each unexpected one, so only the first few are. */
const MAX_KEYS_COMPARED = 30;

/** What differs in content that has an order. */
export function inItems(lead: Lead, left: Anatomy, right: Anatomy, judges: Judges): Clue[] {
  const [actual, expected] = [left.items, right.items];
  if (!actual || !expected) return inLength(lead, left, right);
  if (left.kind === "binary") {
    const facts = binaryDifference(actual as TypedArray, expected as TypedArray, judges.comparer);
    return facts.length > 0 ? [{ path: lead.path, describe: () => facts }] : [];
  }
  const isSame = (from: number, to: number): boolean => {
    try {
      return judges.search.areEqual(actual[from], expected[to]);
    } catch {
      // An element that cannot be read is no definite difference.
      return true;
    }
  };
  const edits = align(actual.length, expected.length, {
    isSame,
    isSimilar: (from, to) => indexOfClosest([actual[from]], expected[to], judges.comparer) === 0,
    workDone: () => judges.comparer.work,
  });
  return edits.map(({ actual: from, expected: to }) => {
    if (from === undefined) return oneSided(lead, to as number, "missing", expected);
    if (to === undefined) return oneSided(lead, from, "unexpected", actual);
    return below(lead, from, actual[from], expected[to]);
  });
}

/** Holes are no elements, so only the length shows that one array has more of them. */
function inLength(lead: Lead, left: Anatomy, right: Anatomy): Clue[] {
  if (left.kind !== "array" || left.essence === right.essence) return [];
  const hasHoles = ({ members, essence }: Anatomy): boolean =>
    (members as unknown[] | undefined)?.length !== essence;
  return [left, right].some(hasHoles) ? [below(lead, "length", left.essence, right.essence)] : [];
}

/** What differs under property keys. */
export function inFields(
  lead: Lead,
  left: Anatomy,
  right: Anatomy,
  { search, comparer }: Judges,
): Clue[] {
  const [actual, expected] = [lead.actual as Indexed, lead.expected as Indexed];
  const [own, other] = keysToCompare(actual, expected, left, right);
  const [found, wanted] = [keysOf(own, left, right), keysOf(other, right, left)];
  if (comparer.rules.ignoreUndefined) {
    const isWaived = (key: PropertyKey, isFound: boolean): boolean => {
      const read = attempt(() =>
        isFound
          ? search.areEqual(actual[key], undefined)
          : search.areEqual(undefined, expected[key]),
      );
      return read.threw || read.value;
    };
    const [onlyFound, onlyWanted] = [
      [...found].filter((key) => !wanted.has(key)),
      [...wanted].filter((key) => !found.has(key)),
    ];
    for (const key of onlyFound) if (isWaived(key, true)) found.delete(key);
    for (const key of onlyWanted) if (isWaived(key, false)) wanted.delete(key);
  }
  const missing = [...wanted].filter((key) => !found.has(key));
  const unexpected = new Set([...found].filter((key) => !wanted.has(key)));
  const twins = lookAlikeKeys(missing, unexpected);
  const stable: Clue[] = [];
  const fresh: Lead[] = [];
  for (const key of wanted) {
    const twin = twins.get(key);
    if (twin !== undefined) {
      stable.push(otherKey(lead, twin, key as string));
      unexpected.delete(twin);
    } else if (found.has(key)) {
      const read = attempt(() => below(lead, key, actual[key], expected[key]));
      if (read.threw || search.areEqual(read.value.actual, read.value.expected)) continue;
      if (own === left.keys || !makesFreshObjects(actual, key)) stable.push(read.value);
      else fresh.push({ ...read.value, freshSteps: lead.freshSteps + 1 });
    } else {
      stable.push(oneSided(lead, key, "missing", expected));
    }
  }
  for (const key of unexpected) stable.push(oneSided(lead, key, "unexpected", actual));
  // What a getter derives mostly repeats a difference in the fields beside it.
  return stable.length > 0 ? stable : fresh.slice(0, 1);
}

/** Beside an array with holes, a full one is read by its keys too. */
function keysOf(
  fields: readonly PropertyKey[],
  { items }: Anatomy,
  other: Anatomy,
): Set<PropertyKey> {
  return new Set(items && !other.items ? [...Object.keys(items), ...fields] : fields);
}

/** For a missing key, the unexpected one that a reader would take for it. */
function lookAlikeKeys(
  missing: readonly PropertyKey[],
  unexpected: Iterable<PropertyKey>,
): Map<PropertyKey, string> {
  const firstNames = (keys: Iterable<PropertyKey>): string[] =>
    [...keys].filter((key) => typeof key === "string").slice(0, MAX_KEYS_COMPARED);
  const bare = (key: string): string => printKey(key).replace(/^"|"$/g, "");
  const candidates = firstNames(unexpected);
  const twins = new Map<PropertyKey, string>();
  for (const key of firstNames(missing)) {
    const at = candidates.findIndex((candidate) => looksAlike(bare(candidate), bare(key)));
    if (at >= 0) twins.set(key, candidates.splice(at, 1)[0] as string);
  }
  return twins;
}

function otherKey({ path }: Lead, actual: string, expected: string): Difference {
  return {
    path,
    describe: () => [{ label: "a key differs", facts: textDifference(actual, expected) }],
  };
}

function oneSided(lead: Lead, key: PropertyKey, label: string, owner: object): Difference {
  const describe = (): Fact[] => {
    const read = attempt(() => (owner as Indexed)[key]);
    if (read.threw) return [{ label, text: "[getter threw]" }];
    const facts: Fact[] = [{ label, value: read.value }];
    if (typeof key === "symbol") facts.push(note("a symbol key equals only itself"));
    if (read.value !== undefined || typeof key === "number") return facts;
    const absence = Array.isArray(owner) && isIndex(key) ? "a hole" : "a missing key";
    return [...facts, note(`${absence} is not the same as undefined`)];
  };
  return { path: { before: lead.path, step: key }, describe };
}
