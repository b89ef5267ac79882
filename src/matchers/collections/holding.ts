import { verdict } from "../../core/judging/verdict.js";
import type { MemberSearch } from "../../equality/members.js";
import { UNPAIRED } from "../../equality/pairing.js";
import { differences } from "../../report/diffing/differences.js";
import { listed } from "../../report/diffing/leftovers.js";
import { note, type Fact } from "../../report/layout/facts.js";
import { atIndex, closestMember, type Place } from "./closest.js";
import type { Question } from "./seeking.js";

export function holdsOne(place: Place = atIndex): Question {
  return (members, [wanted], search) => {
    const index = search.indexOf(members, wanted);
    if (index >= 0) return verdict(true, () => ({ but: `has it ${place(index)}` }));
    return verdict(false, () => ({
      facts: closestMember(members, wanted, search.comparer, place),
    }));
  };
}

/** Each wanted value needs a member of its own. */
export const holdsAll: Question = holdsEvery("pair");
/** One member may answer for several wanted values. */
export const holdsEach: Question = holdsEvery("locateAll");

export const holdsAny: Question = (members, wanted, search) => {
  const places = search.locateAll(members, wanted);
  const found = wanted.filter((_, at) => places[at] !== UNPAIRED);
  return verdict(found.length > 0, () => ({ facts: listed("found", found) }));
};

export const holdsEntry: Question = (members, [wanted], search) => {
  if (search.indexOf(members, wanted) >= 0) return true;
  return verdict(false, () => {
    const [key, value] = wanted as [unknown, unknown];
    const held = (members as [unknown, unknown][]).find(
      (entry) => search.comparer.compare(entry[0], key) === true,
    );
    if (!held) return { but: "has no such key" };
    return {
      but: "has another value under that key",
      showsSubject: true,
      facts: differences(held[1], value, search.comparer.rules).facts,
    };
  });
};

function holdsEvery(find: "pair" | "locateAll"): Question {
  return (members, wanted, search) => {
    const places = search[find](members, wanted);
    return verdict(!places.includes(UNPAIRED), () => {
      const missing = wanted.filter((_, at) => places[at] === UNPAIRED);
      return { facts: [...listed("missing", missing), ...whyMissing(members, missing, search)] };
    });
  };
}

/** A value that is called missing, yet is plainly there, needs a word. So does a near miss. */
function whyMissing(
  members: ArrayLike<unknown>,
  missing: readonly unknown[],
  search: MemberSearch,
): readonly Fact[] {
  if (search.locateAll(members, missing).some((place) => place !== UNPAIRED)) {
    const { standIns } = search.comparer.rules;
    return [note(standIns ? ONE_TO_ONE : "a value must occur as often as it is listed")];
  }
  return missing.length === 1 ? closestMember(members, missing[0], search.comparer) : [];
}

const ONE_TO_ONE = "each value or matcher that is listed needs a member of its own";
