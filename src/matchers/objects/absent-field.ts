import { cannotJudge, type Verdict } from "../../core/judging/verdict.js";
import { isIndex, visibleKeys } from "../../equality/keys.js";
import { listed } from "../../report/diffing/leftovers.js";
import { commonPrefixLength } from "../../report/diffing/text-difference.js";
import { note, type Fact } from "../../report/layout/facts.js";
import { print } from "../../report/printing/print.js";
import { isObject, prototypeOf } from "../../runtime/values.js";
import { holdsKey, isKeyed } from "../collections/keyed.js";

/** The keys of an object that is too wide to print whole, those most like the absent one first. */
export function keysInstead(owner: unknown, absent: PropertyKey): Fact[] {
  if (!isObject(owner) || Array.isArray(owner) || !print(owner).includes("…")) return [];
  const wanted = String(absent).toLowerCase();
  const likeness = (key: PropertyKey): number => {
    const name = String(key).toLowerCase();
    const overlaps = name.length > 2 && (name.includes(wanted) || wanted.includes(name));
    return commonPrefixLength(name, wanted) + (overlaps ? Math.min(name.length, wanted.length) : 0);
  };
  const ranked = visibleKeys(owner).map((key) => ({ key, score: likeness(key) }));
  ranked.sort((first, second) => second.score - first.score);
  const keys = ranked.map(({ key }) => key);
  return listed("its keys", keys);
}

/** No field shows a Map's entry, so a negation would pass although the entry is there. */
export function entryTakenForField(owner: unknown, key: PropertyKey): Verdict | undefined {
  if (!isObject(owner) || prototypeOf(owner) === Object.prototype || !isKeyed(owner)) {
    return undefined;
  }
  // A path or a record spells a numeric key as text.
  const held = [key, ...(isIndex(key) ? [Number(key)] : [])].find((one) => holdsKey(owner, one));
  if (held === undefined) return undefined;
  const name = print(held, 40);
  return cannotJudge(`${name} is the key of an entry, not a property`, () => ({
    facts: [note(`use containKey(${name}), or that(…).get(${name}) for its value`)],
  }));
}
