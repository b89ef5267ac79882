import { mistake, wrongType } from "../../core/mistakes.js";
import { cannotJudge, type Verdict } from "../../core/judging/verdict.js";
import { isMap } from "../../equality/kinds.js";
import { isFoundAsItIs } from "../../equality/same-members.js";
import type { Collection } from "../../types/values.js";
import { containsText } from "../text/searching.js";
import { lookingForNoText } from "./empty-checks.js";
import { holdsEntry, holdsOne } from "./holding.js";
import { hasTextKeys, isKeyed, isSafeToAsk, valueUnder } from "./keyed.js";
import { explainedBy, probe, seekByLookUp } from "./probing.js";
import { seek } from "./seeking.js";

export function containsMember(subject: string | Collection, member: unknown): Verdict {
  if (typeof subject === "string") {
    if (typeof member === "string") {
      return lookingForNoText(member) ?? containsText(subject, member);
    }
    throw wrongType("member", "a string, to be found in a string", member);
  }
  const search = (): Verdict => seek(subject, [member], holdsOne(), "member");
  const outcome = probe(subject, member);
  if (outcome !== undefined) return explainedBy(outcome, search);
  if (!isMap(subject)) return seekByLookUp(subject, [member], holdsOne(), "member");
  throw mistake(
    'The argument "value" is missing: a Map contains a key with a value. See containKey and containValue.',
  );
}

export function containsEntry(subject: unknown, key: unknown, value: unknown): Verdict {
  if (!isKeyed(subject)) {
    return cannotJudge("it is not a Map (for several members, use containAll)");
  }
  const isSingle = isSafeToAsk(subject) && !hasTextKeys(subject);
  if (!isSingle || !isFoundAsItIs(key) || !isFoundAsItIs(value)) {
    return seekByLookUp(subject, [[key, value]], holdsEntry);
  }
  const held = valueUnder(subject, key);
  if (held && Object.is(held.value, value)) return true;
  return explainedBy(false, () => seekByLookUp(subject, [[key, value]], holdsEntry));
}
