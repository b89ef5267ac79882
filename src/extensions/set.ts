import { boundMethods, type BoundAssertions } from "../assertions/bounds.js";
import {
  memberMethods,
  sequenceMethods,
  type MemberAssertions,
  type SequenceAssertions,
} from "../assertions/members.js";
import { sizeMethods, type SizeAssertions } from "../assertions/size.js";
import {
  comparatorMethods,
  sortMethods,
  type ComparatorAssertions,
  type SortAssertions,
} from "../assertions/sorting.js";
import { valueMethods } from "../assertions/values.js";
import { builtIn, type Extension } from "../install/extend.js";
import type { PrototypeAssertions } from "./prototype.js";

/** The methods of every Set. */
export interface SetMethods
  extends
    PrototypeAssertions,
    SizeAssertions,
    MemberAssertions,
    SequenceAssertions,
    BoundAssertions,
    SortAssertions,
    ComparatorAssertions {}

declare global {
  interface Set<T> extends SetMethods {}
  interface ReadonlySet<T> extends SetMethods {}
}

export const setExtension: Extension = [
  Set,
  builtIn(
    valueMethods,
    sizeMethods,
    memberMethods,
    sequenceMethods,
    boundMethods,
    sortMethods,
    comparatorMethods,
  ),
];
