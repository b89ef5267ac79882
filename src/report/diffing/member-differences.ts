import { listMembers, type Anatomy } from "../../equality/anatomy.js";
import type { Entry } from "../../equality/entry.js";
import type { Leftovers } from "../../equality/members.js";
import { UNPAIRED } from "../../equality/pairing.js";
import type { Fact } from "../layout/facts.js";
import type { KeyStep } from "../printing/print-path.js";
import { below, type Clue, type Judges, type Lead } from "./leads.js";
import { findChanged, listed } from "./leftovers.js";

type KeyAndValue = readonly [key: unknown, value: unknown];

/** What differs in content that has no order. */
export function inMembers(lead: Lead, left: Anatomy, right: Anatomy, judges: Judges): Clue[] {
  if (!left.members || !right.members) return [];
  const leftovers = judges.search.leftovers(listMembers(left.members), listMembers(right.members));
  return (left.kind === "map" ? inEntries : inLeftovers)(lead, leftovers, judges);
}

export function inLeftovers(lead: Lead, leftovers: Leftovers, { comparer }: Judges): Clue[] {
  const { changed, ...rest } = findChanged(leftovers, comparer);
  return [
    ...lists(lead, rest),
    ...changed.map(([actual, expected]) => below(lead, { member: actual }, actual, expected)),
  ];
}

/** Entries go by their keys: an equal key has a changed value, and a similar key has changed. */
function inEntries(lead: Lead, leftovers: Leftovers, { comparer, search }: Judges): Clue[] {
  const [actual, expected] = [asPairs(leftovers.unexpected), asPairs(leftovers.missing)];
  const partners = search.pair(actual.map(keyOf), expected.map(keyOf));
  const taken = new Set(partners);
  const unpaired = {
    unexpected: actual.filter((_, at) => !taken.has(at)),
    missing: expected.filter((_, at) => partners[at] === UNPAIRED),
  };
  const { changed, ...rest } = findChanged(unpaired, comparer, keyOf);
  const changedKeys = changed.map(([found, wanted]) => {
    const step: KeyStep = { member: keyOf(found), isKey: true };
    return below(lead, step, keyOf(found), keyOf(wanted));
  });
  const changedValues = expected.flatMap(([, value], at) => {
    const partner = actual[partners[at] as number];
    return partner ? [below(lead, { mapKey: partner[0] }, partner[1], value)] : [];
  });
  return [...lists(lead, rest), ...changedKeys, ...changedValues];
}

function lists({ path }: Lead, { missing, unexpected }: Leftovers): Clue[] {
  const describe = (): Fact[] => [
    ...listed("missing", missing),
    ...listed("unexpected", unexpected),
  ];
  return missing.length + unexpected.length > 0 ? [{ path, describe }] : [];
}

function asPairs(entries: readonly unknown[]): KeyAndValue[] {
  return (entries as Entry[]).map(({ key, value }) => [key, value]);
}

function keyOf(entry: unknown): unknown {
  return (entry as KeyAndValue)[0];
}

/** In a list of entries, an equal key stands in the path for the position. */
export function inEntry(
  lead: Lead,
  actual: Entry,
  expected: Entry,
  { search }: Judges,
): Clue[] | undefined {
  if (!search.areEqual(actual.key, expected.key)) return undefined;
  return [
    below(
      { ...lead, path: lead.path?.before },
      { mapKey: actual.key },
      actual.value,
      expected.value,
    ),
  ];
}
