import { checksNothing, strictMode } from "../../core/settings/strict-mode.js";
import type { Verdict } from "../../core/judging/verdict.js";

// Each gives the verdict of strict mode on a check that is empty, and else `undefined`.

export function forAllOfNone(members: ArrayLike<unknown>): Verdict | undefined {
  if (members.length > 0 || !strictMode.isOn) return undefined;
  const advice = "a claim about every element needs one; if none is right, use shouldBeEmpty()";
  return checksNothing("it has no elements", advice);
}

export function lookingForNone(count: number): Verdict | undefined {
  if (count > 0 || !strictMode.isOn) return undefined;
  const advice = "an empty list gives one outcome for every subject; list at least one value";
  return checksNothing("the list is empty", advice);
}

export function lookingForNoText(text: string): Verdict | undefined {
  if (text !== "" || !strictMode.isOn) return undefined;
  const advice = "every text holds the empty one; look for some text, or use shouldBeEmpty()";
  return checksNothing("the text to look for is empty", advice);
}
