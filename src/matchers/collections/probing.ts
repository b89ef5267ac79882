import { explanationOf } from "../../core/judging/explanation.js";
import { outcomeOf, verdict, type Outcome, type Verdict } from "../../core/judging/verdict.js";
import { isTypedArray } from "../../equality/binary.js";
import { isSameClass } from "../../equality/classes.js";
import { isPair } from "../../equality/members.js";
import { projectRules } from "../../equality/rules.js";
import { indexOfSame, isFoundAsItIs } from "../../equality/same-members.js";
import { prototypeOf } from "../../runtime/values.js";
import type { Collection } from "../../types/values.js";
import { hasTextKeys, isKeyed, isSafeToAsk } from "./keyed.js";
import { membersOf } from "./members.js";
import { seek, seekAmong, type Question } from "./seeking.js";

/** An outcome that a look-up gave. The whole search runs only if it has to be explained. */
export function explainedBy(outcome: Outcome, search: () => Verdict): Verdict {
  return verdict(outcome, () => explanationOf(search()));
}

/** Whether an array or a Set has the value, where the value itself tells; else `undefined`. */
export function probe(collection: Collection, wanted: unknown): Outcome {
  const rules = projectRules();
  if (rules.using) return undefined;
  const isList =
    Array.isArray(collection) || (typeof wanted === "number" && isTypedArray(collection));
  if (!isList && !isPlainSet(collection)) return undefined;
  const isThere = isList
    ? indexOfSame(membersOf(collection), wanted) >= 0
    : (collection as Set<unknown>).has(wanted) && !Object.is(wanted, -0);
  return isThere || (isFoundAsItIs(wanted, rules) ? false : undefined);
}

/** As `seek`, for a question that only the wanted members bear on, and not their order. */
export function seekByLookUp(
  subject: Collection,
  wanted: readonly unknown[],
  question: Question,
  name?: string,
): Verdict {
  const inFull = (): Verdict => seek(subject, wanted, question, name);
  const few = Array.isArray(subject) ? undefined : lookUp(subject, wanted);
  if (!few) return inFull();
  return explainedBy(outcomeOf(seekAmong(few, wanted, question, isKeyed(subject))), inFull);
}

/** A Set whose `has` and iteration agree, which a subclass's need not. */
export function isPlainSet(value: object): value is ReadonlySet<unknown> {
  const set = value as Set<unknown>;
  const isUntouched =
    set.has === Set.prototype.has && set[Symbol.iterator] === Set.prototype.values;
  return isUntouched || isSameClass(prototypeOf(value), Set.prototype);
}

/** All members that could equal a wanted one, if a Set or a map can be asked for them. */
function lookUp(subject: Collection, wanted: readonly unknown[]): unknown[] | undefined {
  const isAskable = (key: unknown): boolean => isFoundAsItIs(key);
  if (isPlainSet(subject)) {
    if (!wanted.every(isAskable)) return undefined;
    return [...new Set(wanted)].filter((value) => subject.has(value));
  }
  if (!isKeyed(subject) || !isSafeToAsk(subject) || hasTextKeys(subject)) return undefined;
  const keys = wanted.every(isPair) ? (wanted.map(([key]) => key) as never[]) : undefined;
  if (!keys?.every(isAskable)) return undefined;
  return [...new Set(keys)].filter((key) => subject.has(key)).map((key) => [key, subject.get(key)]);
}
