import { cannotJudge, type Verdict } from "../../core/judging/verdict.js";
import { note, type Fact } from "../../report/layout/facts.js";
import { isDate } from "../../equality/kinds.js";
import { isObject } from "../../runtime/values.js";
import { whyOffScale, type Scale } from "./scale.js";

/** The verdict on a list in which some value is not on the scale; `undefined` if all are. */
export function offScale(
  values: ArrayLike<unknown>,
  scale: Scale | undefined,
  noun: string = "an element",
  factAt = (at: number): Fact => ({ label: `at [${at}]`, value: values[at] }),
): Verdict | undefined {
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (scale?.includes(value)) continue;
    const advice = !scale && isObject(value) && !isDate(value) ? [note(NO_ORDER)] : [];
    return cannotJudge(whyOffScale(noun, value, scale), () => ({
      showsSubject: true,
      facts: [factAt(index), ...advice],
    }));
  }
  return undefined;
}

const NO_ORDER = "sort by a key or a comparator, or give the type a compare with defineType";
