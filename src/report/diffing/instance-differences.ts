import { isSameClass } from "../../equality/classes.js";
import type { Reading, Readings } from "../../equality/hidden/readings.js";
import { isKind } from "../../equality/kinds.js";
import { waivesContent } from "../../equality/rules.js";
import { visibleParts } from "../../equality/sealed.js";
import { abandon, attempt, isObject, prototypeOf } from "../../runtime/values.js";
import { note, type Fact } from "../layout/facts.js";
import { className } from "../printing/names.js";
import { ownText } from "../printing/own-text.js";
import { below, type Clue, type Judges, type Lead } from "./leads.js";

/** Whether two instances are best told apart by the texts that their users know them by. */
export function differInText({ actual, expected }: Lead, { comparer }: Judges): boolean {
  // Under such rules the texts may differ in something that does not count.
  if (waivesContent(comparer.rules)) return false;
  const [found, wanted] = [ownText(actual as object), ownText(expected as object)];
  return found !== undefined && wanted !== undefined && found !== wanted;
}

/** What differs in the visible parts of two Blobs, Files, Requests or Responses of one class. */
export function inVisibleParts(lead: Lead, { search }: Judges): Clue[] | undefined {
  if (!isSameClass(prototypeOf(lead.actual), prototypeOf(lead.expected))) return undefined;
  const [actual, expected] = [
    visibleParts(lead.actual as object),
    visibleParts(lead.expected as object),
  ];
  return actual && !search.areEqual(actual, expected) ? [{ ...lead, actual, expected }] : undefined;
}

/** Adds what the views show to the differences that the keys do. `undefined` if nothing shows. */
export function withViews(
  lead: Lead,
  { steady, isBlind }: Readings,
  visible: Clue[],
  { search }: Judges,
): Clue[] | undefined {
  const differing = steady.filter(({ actual, expected }) => !search.areEqual(actual, expected));
  const toLead = ({ view, actual, expected, isFresh }: Reading): Lead => ({
    ...(view.form === "getter"
      ? below(lead, view.key, actual, expected)
      : { ...lead, actual, expected }),
    freshSteps: lead.freshSteps + Number(isFresh),
  });
  const isDirect = ({ view, isFresh }: Reading): boolean =>
    view.form === "members" ||
    (view.form === "getter" && !isFresh && (visible.length === 0 || view.readsField));
  const direct = differing.filter(isDirect);
  const clues = [...visible, ...direct.map(toLead)];
  // What is derived mostly repeats a difference in the fields beside it.
  if (clues.length === 0) clues.push(...differing.slice(0, 1).map(toLead));
  return clues.length === 0 && isBlind ? undefined : clues;
}

/** For values whose own `equals` disagrees, since a user may well have expected it to decide. */
export function noteOnEquals({ actual, expected }: Lead): Fact | undefined {
  const agrees = attempt(() => {
    if (
      !isKind(actual, "record") ||
      !isObject(expected) ||
      !("equals" in (prototypeOf(actual) ?? {}))
    ) {
      return false;
    }
    const answer = (actual as { equals(other: unknown): unknown }).equals(expected);
    abandon(answer);
    return answer === true;
  });
  if (agrees.threw || !agrees.value) return undefined;
  return note(
    `${className(actual as object)}'s equals() says true, but may see only an id; defineType says what counts`,
  );
}
