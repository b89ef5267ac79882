import { wrongType } from "../../core/mistakes.js";
import { verdict, type Explanation, type Verdict } from "../../core/verdict.js";
import { isTypedArray } from "../../equality/binary.js";
import { isKind, isMap } from "../../equality/kinds.js";
import type { MemberSearch } from "../../equality/members.js";
import { UNPAIRED } from "../../equality/pairing.js";
import { differences } from "../../report/diffing/differences.js";
import { indexOfClosest, listed } from "../../report/diffing/leftovers.js";
import { note, type Fact } from "../../report/layout/facts.js";
import { isObject } from "../../runtime/values.js";
import type { Collection } from "../../types/values.js";
import { searching } from "../values/comparing.js";
import { aNumberOrBigInt } from "../values/domains.js";
import { membersOf } from "./members.js";

const MAX_SEARCHED_FOR_CLOSEST = 10_000;

/** Says where a member is, such as "at index 2". */
type Place = (index: number) => string;

const atIndex: Place = (index) => `at index ${index}`;

export function holdsOne(
  members: ArrayLike<unknown>,
  wanted: unknown,
  place: Place = atIndex,
): Verdict {
  return searching(wanted, (search) => {
    const index = search.indexOf(members, wanted);
    if (index >= 0) return verdict(true, () => ({ but: `has it ${place(index)}` }));
    return verdict(false, () => closestMember(members, wanted, place, search));
  });
}

/** With `countsRepeats`, each wanted value needs a member of its own. */
export function holdsAll(
  members: ArrayLike<unknown>,
  wanted: readonly unknown[],
  countsRepeats: boolean,
): Verdict {
  return searching(wanted, (search) => {
    const places = countsRepeats ? search.pair(members, wanted) : search.locateAll(members, wanted);
    const missing = wanted.filter((_, at) => places[at] === UNPAIRED);
    return verdict(missing.length === 0, () => ({
      facts: [...listed("missing", missing), ...whyMissing(members, missing, search)],
    }));
  });
}

/** A value that is called missing, yet is plainly there, needs a word. So does a near miss. */
function whyMissing(
  members: ArrayLike<unknown>,
  missing: readonly unknown[],
  search: MemberSearch,
): readonly Fact[] {
  if (search.locateAll(members, missing).some((place) => place !== UNPAIRED)) {
    return [note("a value must occur as often as it is listed")];
  }
  return missing.length === 1
    ? (closestMember(members, missing[0], atIndex, search).facts ?? [])
    : [];
}

export function holdsAny(members: ArrayLike<unknown>, wanted: readonly unknown[]): Verdict {
  return searching(wanted, (search) => {
    const places = search.locateAll(members, wanted);
    const found = wanted.filter((_, at) => places[at] !== UNPAIRED);
    return verdict(found.length > 0, () => ({ facts: listed("found", found) }));
  });
}

/** How the most similar member differs from an object that was not found. */
function closestMember(
  members: ArrayLike<unknown>,
  wanted: unknown,
  place: Place,
  { comparer }: MemberSearch,
): Explanation {
  if (!isObject(wanted)) return {};
  const length = Math.min(members.length, MAX_SEARCHED_FOR_CLOSEST);
  const index = indexOfClosest(
    Array.from({ length }, (_, at) => members[at]),
    wanted,
    comparer,
  );
  if (index < 0) return {};
  return {
    facts: [
      {
        label: `the closest is ${place(index)}`,
        facts: differences(members[index], wanted, comparer.rules).facts,
      },
    ],
  };
}

export function holdsEntry(
  map: ReadonlyMap<unknown, unknown>,
  key: unknown,
  value: unknown,
): Verdict {
  return searching([key, value], (search) => {
    const entries = [...map];
    if (search.indexOf(entries, [key, value]) >= 0) return true;
    return verdict(false, () => {
      const held = entries[search.indexOf([...map.keys()], key)];
      if (!held) return { but: "has no such key" };
      return {
        but: "has another value under that key",
        showsSubject: true,
        facts: differences(held[1], value, search.comparer.rules).facts,
      };
    });
  });
}

/** The subject's members. What it could never hold is a mistake, or a negation would always pass. */
export function membersFor(
  subject: Collection,
  expected: readonly unknown[],
  name: string = "members",
): ArrayLike<unknown> {
  if (Array.isArray(subject)) return subject as unknown[];
  const isEntry = (member: unknown): boolean => Array.isArray(member) && member.length === 2;
  if (isMap(subject) && !expected.every(isEntry)) {
    throw wrongType(name, "a list of [key, value] entries, for a Map", expected);
  }
  const given = name === "member" ? expected[0] : expected;
  if (isKind(subject, "pairs") && !expected.every(isEntry)) {
    throw wrongType(name, "given as [name, value], for Headers or URLSearchParams", given);
  }
  if (isTypedArray(subject) && !expected.every(aNumberOrBigInt.includes)) {
    throw wrongType(name, "numeric, for binary data (decode it to search for text)", given);
  }
  return membersOf(subject);
}
