import { defineMatcher } from "../../core/judging/define-matcher.js";
import { verdict, type Verdict } from "../../core/judging/verdict.js";
import { isIndex } from "../../equality/keys.js";
import { listed } from "../../report/diffing/leftovers.js";
import { canHaveProperties } from "../../runtime/values.js";
import { searching } from "../values/comparing.js";

/** Pairs elements and patterns one to one, for a project that ignores the order of arrays. */
export function matchInAnyOrder(
  array: readonly unknown[],
  patterns: readonly unknown[],
  judge: (value: unknown, pattern: unknown) => Verdict,
): Verdict {
  const [elements, written] = [elementsOf(array), elementsOf(patterns)];
  const patternOf = new Map<unknown, unknown>();
  const wanted = written.map((pattern) => {
    if (!canHaveProperties(pattern)) return pattern;
    const matcher = defineMatcher({ phrase: "match", judge: (value) => judge(value, pattern) });
    patternOf.set(matcher, pattern);
    return matcher;
  });
  return searching(wanted, (search) => {
    const { missing, unexpected } = search.leftovers(elements, wanted);
    if (missing.length + unexpected.length === 0) return true;
    const unmatched = missing.map((part) => patternOf.get(part) ?? part);
    return verdict(false, () => ({
      showsSubject: true,
      facts: [...listed("missing", unmatched), ...listed("unexpected", unexpected)],
    }));
  });
}

function elementsOf(array: readonly unknown[]): unknown[] {
  return Object.keys(array)
    .filter(isIndex)
    .map((key) => array[Number(key)]);
}
