import { stringsOr } from "../../core/judging/domain.js";
import type { Matcher } from "../../core/judging/matcher.js";
import { canHaveProperties, type Indexed } from "../../runtime/values.js";
import { Measure } from "./measure.js";

/** A string, an array, a function, or anything else with a numeric `length`. */
export type HasLength = { readonly length: number };

function hasLength(value: unknown): boolean {
  const length = canHaveProperties(value) && (value as Indexed).length;
  return typeof length === "number" && !Number.isNaN(length);
}

const LENGTH = new Measure(
  "length",
  stringsOr<HasLength>("a string or an array", hasLength),
  (value) => value.length,
);

/**
 * Passes on a string, array or other value of exactly this length.
 * @example "ab".shouldHaveLength(2)
 */
export function haveLength(length: number): Matcher<HasLength> {
  return LENGTH.exactly(length);
}

/**
 * Passes on a string, array or other value of this length or more.
 * @example "ab".shouldHaveAtLeastLength(2)
 */
export function haveAtLeastLength(length: number): Matcher<HasLength> {
  return LENGTH.atLeast(length);
}

/**
 * Passes on a string, array or other value of this length or less.
 * @example "ab".shouldHaveAtMostLength(2)
 */
export function haveAtMostLength(length: number): Matcher<HasLength> {
  return LENGTH.atMost(length);
}

/**
 * Passes on a string, array or other value whose length is in `[start, end]`: both ends are included.
 * @example "ab".shouldHaveLengthInInclusiveRange(1, 2)
 */
export function haveLengthInInclusiveRange(start: number, end: number): Matcher<HasLength> {
  return LENGTH.inRange(start, end, true);
}

/**
 * Passes on a string, array or other value whose length is in `[start, end)`: the start is included and the end is excluded.
 * @example "ab".shouldHaveLengthInExclusiveRange(2, 3)
 */
export function haveLengthInExclusiveRange(start: number, end: number): Matcher<HasLength> {
  return LENGTH.inRange(start, end, false);
}
