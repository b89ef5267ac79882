import { mistake, wrongType } from "../../core/mistakes.js";
import { isTypedArray } from "../../equality/binary.js";
import { isMap } from "../../equality/kinds.js";
import { isPair } from "../../equality/members.js";
import { print } from "../../report/printing/print.js";
import type { Collection } from "../../types/values.js";
import { aNumberOrBigInt } from "../values/domains.js";
import { isStandIn } from "../values/stand-ins.js";
import { hasTextKeys, holdsKey, isKeyed, type Keyed } from "./keyed.js";

/** The values as the subject would hold them. One that it never could would let a negation pass. */
export function asMembersOf(
  subject: Collection,
  wanted: readonly unknown[],
  name: string,
): readonly unknown[] {
  if (Array.isArray(subject)) return wanted;
  const given = name === "member" ? wanted[0] : wanted;
  if (isTypedArray(subject)) {
    if (wanted.every((value) => aNumberOrBigInt.includes(value) || isStandIn(value))) return wanted;
    throw wrongType(name, "numeric, for binary data (decode it to search for text)", given);
  }
  if (!isKeyed(subject)) return wanted;
  for (const value of wanted) {
    if (isPair(value) || isStandIn(value)) continue;
    if (isMap(subject)) throw wrongType(name, "a list of [key, value] entries, for a Map", given);
    if (/Headers|URLSearchParams/.test(Object.prototype.toString.call(subject))) {
      throw wrongType(name, "given as [name, value], for Headers or URLSearchParams", given);
    }
    refusePartOfEntry(subject, value);
  }
  return withListedKeys(subject, wanted);
}

/** A keyed collection's members are its entries, so a key or a value alone is never one. */
export function refusePartOfEntry(keyed: Keyed, value: unknown): void {
  const isKey = holdsKey(keyed, value);
  if (!isKey && ![...keyed].some((entry) => Object.is(entry[1], value))) return;
  const [part, matcher] = isKey ? ["key", "containKey"] : ["value", "containValue"];
  throw mistake(
    `${print(value, 60)} is a ${part} of a collection whose members are [key, value] entries: use ${matcher} on the collection`,
  );
}

export function withListedKeys(keyed: Keyed, entries: readonly unknown[]): readonly unknown[] {
  if (!hasTextKeys(keyed)) return entries;
  const listed = keyLister(keyed);
  return entries.map((entry) => (isPair(entry) ? [listed(entry[0]), entry[1]] : entry));
}

/** Gives a name as the collection lists it: Headers know "X-Token", and list "x-token". */
export function keyLister(keyed: Keyed): (key: unknown) => unknown {
  if (!hasTextKeys(keyed)) return (key) => key;
  const names = new Set(keyed.keys());
  const lowerCase = (name: unknown): string => String(name).toLowerCase();
  return (key) => {
    if (names.has(key) || !holdsKey(keyed, key)) return key;
    return [...names].find((name) => lowerCase(name) === lowerCase(key)) ?? key;
  };
}
