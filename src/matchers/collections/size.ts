import { defineMatcher } from "../../core/judging/define-matcher.js";
import { domain, stringsOr } from "../../core/judging/domain.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { wrongType } from "../../core/mistakes.js";
import { visibleKeys } from "../../equality/keys.js";
import type { Collection } from "../../types/collections.js";
import { Measure } from "./measure.js";
import { isCollection, sizeOf } from "./members.js";
import { isRecord, type PlainRecord } from "./records.js";

type HasSize = Collection | PlainRecord;

const hasSize = (value: unknown): boolean => isCollection(value) || isRecord(value);
const aSized = domain<HasSize>("a collection or a plain record", hasSize);
const aStringOrSized = stringsOr<HasSize>("a string or a collection", hasSize);

const countOf = (value: object, name?: string): number =>
  isCollection(value) ? sizeOf(value, name) : visibleKeys(value).length;

// One name settles it for a record, and listing the symbols of a large one is slow.
const isEmpty = (value: object): boolean =>
  (isCollection(value) || Object.keys(value).length === 0) && countOf(value) === 0;

const SIZE = new Measure("size", aSized, countOf);

/**
 * Passes on a string, collection or plain record with nothing in it.
 * @example "".shouldBeEmpty()
 */
export function beEmpty(): Matcher<Iterable<unknown> | PlainRecord> {
  return defineMatcher<Iterable<unknown> | PlainRecord>({
    phrase: "be empty",
    appliesTo: aStringOrSized,
    judge: (value) => (typeof value === "string" ? value === "" : isEmpty(value)),
  });
}

/**
 * Passes on a collection or plain record of exactly this size.
 * @example new Set([1, 2]).shouldHaveSize(2)
 */
export function haveSize(size: number): Matcher<HasSize> {
  return SIZE.exactly(size);
}

/**
 * Passes on a collection or plain record of this size or more.
 * @example new Set([1, 2]).shouldHaveAtLeastSize(2)
 */
export function haveAtLeastSize(size: number): Matcher<HasSize> {
  return SIZE.atLeast(size);
}

/**
 * Passes on a collection or plain record of this size or less.
 * @example new Set([1, 2]).shouldHaveAtMostSize(2)
 */
export function haveAtMostSize(size: number): Matcher<HasSize> {
  return SIZE.atMost(size);
}

/**
 * Passes on a collection or plain record whose size is in `[start, end]`: both ends are included.
 * @example new Set([1, 2]).shouldHaveSizeInInclusiveRange(1, 2)
 */
export function haveSizeInInclusiveRange(start: number, end: number): Matcher<HasSize> {
  return SIZE.inRange(start, end, true);
}

/**
 * Passes on a collection or plain record whose size is in `[start, end)`: the start is included and the end is excluded.
 * @example new Set([1, 2]).shouldHaveSizeInExclusiveRange(2, 3)
 */
export function haveSizeInExclusiveRange(start: number, end: number): Matcher<HasSize> {
  return SIZE.inRange(start, end, false);
}

/**
 * Passes on a collection or plain record with as many members as the other.
 * @example [1, 2].shouldBeSameSizeAs(new Set(["a", "b"]))
 */
export function beSameSizeAs(other: HasSize): Matcher<HasSize> {
  if (!aSized.includes(other)) throw wrongType("other", aSized.name, other);
  return SIZE.exactly(countOf(other, 'the argument "other"'));
}
