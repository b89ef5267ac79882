import { boundMethods, type BoundAssertions } from "../assertions/bounds.js";
import { lengthMethods, type LengthAssertions } from "../assertions/length.js";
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
import { textListMethods, type TextListAssertions } from "../assertions/text.js";
import { valueMethods } from "../assertions/values.js";
import { builtIn, type Extension } from "../install/extend.js";
import type { PrototypeAssertions } from "./prototype.js";

/** The methods of every Array. */
export interface ArrayMethods
  extends
    PrototypeAssertions,
    SizeAssertions,
    MemberAssertions,
    SequenceAssertions,
    BoundAssertions,
    SortAssertions,
    ComparatorAssertions,
    LengthAssertions,
    TextListAssertions {}

declare global {
  // Not generic in T: members that are would slow the compiler down on every array.
  interface Array<T> extends ArrayMethods {}
  interface ReadonlyArray<T> extends ArrayMethods {}
}

export const arrayExtension: Extension = [
  Array,
  builtIn(
    valueMethods,
    sizeMethods,
    memberMethods,
    sequenceMethods,
    boundMethods,
    sortMethods,
    comparatorMethods,
    lengthMethods,
    textListMethods,
  ),
];
