import { domain } from "../../core/judging/domain.js";
import type { Verdict } from "../../core/judging/verdict.js";
import { Comparer } from "../../equality/comparer.js";
import { visibleKeys } from "../../equality/keys.js";
import { MemberSearch } from "../../equality/members.js";
import { projectRules } from "../../equality/rules.js";
import { isFoundAsItIs } from "../../equality/same-members.js";
import { findStandIns } from "../values/expected.js";
import { holdsAll, holdsEach } from "./holding.js";
import { holdsKey, isKeyed, isSafeToAsk, type Keyed } from "./keyed.js";
import { explainedBy } from "./probing.js";
import { asRecordKey, hasRecordKey, isRecord, type PlainRecord } from "./records.js";
import { seekAmong, type Question } from "./seeking.js";
import { keyLister } from "./wanted.js";

/** A keyed collection, or a plain record. */
export type HasKeys<K = unknown> = Keyed<K> | PlainRecord;

export const aMapOrRecord = domain<object>(
  "a Map or a plain record",
  (value) => isKeyed(value) || isRecord(value),
);

/** Whether the subject has this very key. If not, it may still have an equal one. */
export function hasKey(subject: object, key: unknown): boolean {
  if (!isKeyed(subject)) return hasRecordKey(subject, asRecordKey(key));
  // A Map finds -0 under 0, where `equal` does not.
  return !Object.is(key, -0) && holdsKey(subject, key);
}

/** Asks about the keys, which are listed only if look-ups cannot answer, or to explain. */
export function seekKeys(
  subject: object,
  wanted: readonly unknown[],
  quantifier: "every" | "some",
  question: Question,
): Verdict {
  const keyed = isKeyed(subject) ? subject : undefined;
  const inFull = (): Verdict =>
    keyed
      ? seekAmong([...new Set(keyed.keys())], wanted.map(keyLister(keyed)), question)
      : seekAmong(visibleKeys(subject), wanted.map(asRecordKey), question);
  const canAsk = (!keyed || isSafeToAsk(keyed)) && wanted.every((key) => isFoundAsItIs(key));
  if (!canAsk) return inFull();
  return explainedBy(
    wanted[quantifier]((key) => hasKey(subject, key)),
    inFull,
  );
}

/** One key may answer for several that are listed as data, but each matcher needs its own. */
export const holdsAllKeys: Question = (keys, wanted, search) => {
  if (!search.comparer.rules.standIns) return holdsEach(keys, wanted, search);
  const firsts = new MemberSearch(false, new Comparer(projectRules())).locateAll(wanted, wanted);
  const distinct = wanted.filter((key, at) => firsts[at] === at || findStandIns(key).size > 0);
  return holdsAll(keys, distinct, search);
};
