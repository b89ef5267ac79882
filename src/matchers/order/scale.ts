import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { DefinedMatcher, Phrase } from "../../core/judging/defined-matcher.js";
import type { Domain } from "../../core/judging/domain.js";
import { cannotJudge } from "../../core/judging/verdict.js";

/** The values that can be ordered against each other. */
export interface Scale<T = unknown> extends Domain<T> {
  /** As a comparator of `sort`. It throws rather than give NaN. */
  compare(first: T, second: T): number;
  /** Whether a value is of the right type, but has no place, as an invalid date has none. */
  readonly isInvalid?: (value: unknown) => boolean;
}

export const ORDERABLE = "a string, a number, a bigint or a valid Date";

/** A matcher over the values on one scale. */
export function onScale<T>(
  phrase: Phrase,
  scale: Scale<T>,
  holds: (value: T) => boolean,
): DefinedMatcher {
  return defineMatcher({
    phrase,
    judge: (value) =>
      scale.includes(value) ? holds(value) : cannotJudge(whyOffScale("it", value, scale)),
  });
}

/** To call NaN "not a number" would puzzle, since its type is number. */
export function whyOffScale(subject: string, value: unknown, scale: Scale | undefined): string {
  if (Number.isNaN(value)) return "NaN has no order";
  if (scale?.isInvalid?.(value)) return `${subject} is invalid or NaN, and has no order`;
  return `${subject} is not ${scale?.name ?? ORDERABLE}`;
}
