import type { Comparer } from "../../equality/comparer.js";
import { differences } from "../../report/diffing/differences.js";
import { indexOfClosest } from "../../report/diffing/leftovers.js";
import type { Fact } from "../../report/layout/facts.js";
import { isObject } from "../../runtime/values.js";
import { isStandIn } from "../values/stand-ins.js";

const MAX_SEARCHED = 10_000;

/** Says where a member is, such as "at index 2". */
export type Place = (index: number) => string;

export const atIndex: Place = (index) => `at index ${index}`;

/** How the most similar member differs from an object that was not found. */
export function closestMember(
  members: ArrayLike<unknown>,
  wanted: unknown,
  comparer: Comparer,
  place: Place = atIndex,
): Fact[] {
  if (!isObject(wanted) || isStandIn(wanted)) return [];
  const length = Math.min(members.length, MAX_SEARCHED);
  const candidates = Array.from({ length }, (_, at) => members[at]);
  const index = indexOfClosest(candidates, wanted, comparer);
  if (index < 0) return [];
  const { facts } = differences(members[index], wanted, comparer.rules);
  return [{ label: `the closest is ${place(index)}`, facts }];
}
