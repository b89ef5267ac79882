import type { DefinedMatcher } from "../../core/defined-matcher.js";
import type { Domain } from "../../core/domain.js";
import type { Matcher } from "../../core/matcher.js";
import { verdict } from "../../core/verdict.js";
import { print } from "../../report/printing/print.js";
import type { Bound, Orderable } from "../../types/order.js";
import type { Collection } from "../../types/values.js";
import { orderedMembers } from "./ordered-members.js";
import { Range, requireOrderable } from "./scales.js";

interface Extreme {
  readonly name: string;
  readonly beats: (candidate: Orderable, best: Orderable) => boolean;
}

const MIN: Extreme = { name: "minimum", beats: (candidate, best) => candidate < best };
const MAX: Extreme = { name: "maximum", beats: (candidate, best) => candidate > best };

/**
 * Passes on a collection with no member above the bound, and on an empty one.
 * @example [1, 3].shouldHaveUpperBound(3)
 */
export function haveUpperBound<T extends Orderable>(bound: T): Matcher<Collection<Bound<T>>> {
  return bounded("upper", MAX, bound);
}

/**
 * Passes on a collection with no member below the bound, and on an empty one.
 * @example [1, 3].shouldHaveLowerBound(1)
 */
export function haveLowerBound<T extends Orderable>(bound: T): Matcher<Collection<Bound<T>>> {
  return bounded("lower", MIN, bound);
}

/**
 * Passes on a collection whose least member is this one.
 * @example [3, 1].shouldHaveMin(1)
 */
export function haveMin<T extends Orderable>(expected: T): Matcher<Collection<Bound<T>>> {
  return exactly(MIN, expected);
}

/**
 * Passes on a collection whose least member is in `[start, end]`: both ends are included.
 * @example [3, 1].shouldHaveMinInInclusiveRange(0, 1)
 */
export function haveMinInInclusiveRange<T extends Orderable>(
  start: T,
  end: Bound<T>,
): Matcher<Collection<Bound<T>>> {
  return within(MIN, new Range(start, end, true));
}

/**
 * Passes on a collection whose least member is in `[start, end)`: the start is included and the end is excluded.
 * @example [3, 1].shouldHaveMinInExclusiveRange(1, 5)
 */
export function haveMinInExclusiveRange<T extends Orderable>(
  start: T,
  end: Bound<T>,
): Matcher<Collection<Bound<T>>> {
  return within(MIN, new Range(start, end, false));
}

/**
 * Passes on a collection whose greatest member is this one.
 * @example [3, 1].shouldHaveMax(3)
 */
export function haveMax<T extends Orderable>(expected: T): Matcher<Collection<Bound<T>>> {
  return exactly(MAX, expected);
}

/**
 * Passes on a collection whose greatest member is in `[start, end]`: both ends are included.
 * @example [3, 1].shouldHaveMaxInInclusiveRange(0, 3)
 */
export function haveMaxInInclusiveRange<T extends Orderable>(
  start: T,
  end: Bound<T>,
): Matcher<Collection<Bound<T>>> {
  return within(MAX, new Range(start, end, true));
}

/**
 * Passes on a collection whose greatest member is in `[start, end)`: the start is included and the end is excluded.
 * @example [3, 1].shouldHaveMaxInExclusiveRange(3, 5)
 */
export function haveMaxInExclusiveRange<T extends Orderable>(
  start: T,
  end: Bound<T>,
): Matcher<Collection<Bound<T>>> {
  return within(MAX, new Range(start, end, false));
}

function bounded(side: string, extreme: Extreme, bound: Orderable): DefinedMatcher<Collection> {
  const phrase = (): string => `have the ${side} bound ${print(bound)}`;
  return onExtreme(
    phrase,
    requireOrderable("bound", bound),
    extreme,
    (value) => !extreme.beats(value, bound),
    true,
  );
}

function exactly(extreme: Extreme, expected: Orderable): DefinedMatcher<Collection> {
  const phrase = (): string => `have the ${extreme.name} ${print(expected)}`;
  return onExtreme(
    phrase,
    requireOrderable("expected", expected),
    extreme,
    (value) => value >= expected && value <= expected,
  );
}

function within(extreme: Extreme, range: Range): DefinedMatcher<Collection> {
  const phrase = (): string => `have a ${extreme.name} in ${range.toString()}`;
  return onExtreme(phrase, range.scale, extreme, (value) => range.includes(value));
}

function onExtreme(
  phrase: () => string,
  scale: Domain<Orderable>,
  { name, beats }: Extreme,
  holds: (value: Orderable) => boolean,
  passesOnEmpty: boolean = false,
): DefinedMatcher<Collection> {
  return orderedMembers(phrase, scale, (members) => {
    if (members.length === 0) return verdict(passesOnEmpty, () => ({ but: "is empty" }));
    let [best, index] = [members[0] as Orderable, 0];
    for (let at = 1; at < members.length; at++) {
      if (beats(members[at] as Orderable, best)) [best, index] = [members[at] as Orderable, at];
    }
    return verdict(holds(best), () => ({
      but: `its ${name} is ${print(best, 60)}, at index ${index}`,
    }));
  });
}
