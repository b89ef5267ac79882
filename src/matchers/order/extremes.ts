import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import { verdict, type Verdict } from "../../core/judging/verdict.js";
import { print } from "../../report/printing/print.js";
import type { Collection } from "../../types/values.js";
import { forAllOfNone } from "../collections/empty-checks.js";
import { aCollection, membersOf } from "../collections/members.js";
import { offScale } from "./ordered-members.js";
import { requireOrderable, type Range } from "./range.js";
import type { Scale } from "./scale.js";

interface Extreme {
  readonly name: string;
  readonly side: string;
  /** The sign of a comparison whose first value is the more extreme. */
  readonly sign: number;
}

export const MIN: Extreme = { name: "minimum", side: "lower", sign: -1 };
export const MAX: Extreme = { name: "maximum", side: "upper", sign: 1 };

export function bounded(extreme: Extreme, bound: unknown): DefinedMatcher<Collection> {
  const scale = requireOrderable("bound", bound);
  const phrase = (): string => `have the ${extreme.side} bound ${print(bound)}`;
  const holds = (value: unknown): boolean => scale.compare(value, bound) * extreme.sign <= 0;
  return onExtreme(phrase, scale, extreme, holds, true);
}

export function exactly(extreme: Extreme, expected: unknown): DefinedMatcher<Collection> {
  const scale = requireOrderable("expected", expected);
  const phrase = (): string => `have the ${extreme.name} ${print(expected)}`;
  return onExtreme(phrase, scale, extreme, (value) => scale.compare(value, expected) === 0);
}

export function within(extreme: Extreme, range: Range): DefinedMatcher<Collection> {
  const phrase = (): string => `have a ${extreme.name} in ${range.toString()}`;
  return onExtreme(phrase, range.scale, extreme, (value) => range.includes(value));
}

function onExtreme(
  phrase: () => string,
  scale: Scale,
  { name, sign }: Extreme,
  holds: (value: unknown) => boolean,
  isForAll: boolean = false,
): DefinedMatcher<Collection> {
  const check = (members: ArrayLike<unknown>): Verdict => {
    if (members.length === 0) {
      const strictly = isForAll ? forAllOfNone(members) : undefined;
      return strictly ?? verdict(isForAll, () => ({ but: "is empty" }));
    }
    let index = 0;
    for (let at = 1; at < members.length; at++) {
      if (scale.compare(members[at], members[index]) * sign > 0) index = at;
    }
    const best = members[index];
    return verdict(holds(best), () => ({
      but: `its ${name} is ${print(best, 60)}, at index ${index}`,
    }));
  };
  return defineMatcher({
    phrase,
    appliesTo: aCollection,
    judge: (subject) => {
      const members = membersOf(subject);
      return offScale(members, scale) ?? check(members);
    },
  });
}
