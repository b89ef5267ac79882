import { checksNothing } from "../../core/settings/strict-mode.js";
import type { Verdict } from "../../core/judging/verdict.js";
import { isSameClass } from "../../equality/classes.js";
import { Comparer } from "../../equality/comparer.js";
import type { Rules } from "../../equality/rules.js";
import { visibleParts } from "../../equality/sealed.js";
import { isObject, prototypeOf } from "../../runtime/values.js";

/** The rules under which two Blobs, Files, Requests or Responses are equal if they look it. */
export function byVisibleParts(rules: Rules): Rules {
  const using = (actual: unknown, expected: unknown): boolean | undefined => {
    const decided = rules.using?.(actual, expected);
    if (decided !== undefined || !isObject(actual) || !isObject(expected)) return decided;
    const parts = isSameClass(prototypeOf(actual), prototypeOf(expected)) && visibleParts(actual);
    return parts ? new Comparer().compare(parts, visibleParts(expected)) : undefined;
  };
  return { ...rules, using };
}

/** Strict mode's verdict where only identity tells two of them apart. */
export function toldApartByNothing(): Verdict {
  return checksNothing(
    "nothing visible tells two Blobs, Files, Requests or Responses apart",
    "compare what await ….text() gives, or use shouldBeSameAs for identity",
  );
}
