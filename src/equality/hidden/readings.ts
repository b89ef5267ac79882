import { attempt, prototypeOf } from "../../runtime/values.js";
import type { Anatomy } from "../anatomy.js";
import { isSameClass } from "../classes.js";
import { waivesContent, type Rules } from "../rules.js";
import { isRevealedBy } from "./hidden-state.js";
import { steadyParts, type Parts } from "./steady-parts.js";
import { hasLostAnObject, look, NOTHING, type View } from "./views.js";

/** What one steady view shows of two instances. */
export interface Reading extends Parts {
  readonly view: View;
}

export interface Readings {
  readonly steady: readonly Reading[];
  /** Whether state is left that only identity can vouch for. */
  readonly isBlind: boolean;
  /** A view that threw, where that leaves the verdict open. */
  readonly thrown: { readonly view: View; readonly error: unknown } | undefined;
}

/** Looks at two instances through the views of both. */
export function readViews(
  actual: object,
  expected: object,
  left: Anatomy,
  right: Anatomy,
  rules: Rules,
): Readings {
  const steady: Reading[] = [];
  const failed: { view: View; error: unknown; isOneSided: boolean }[] = [];
  const isOneClass = isSameClass(prototypeOf(actual), prototypeOf(expected));
  const views = isOneClass ? viewsOfEither(left, right) : viewsOfBoth(left, right);
  const heeded = views.filter((view) => isHeeded(view, views, rules));
  for (const view of heeded) {
    const reads = [actual, expected].map((owner) => attempt(() => look(owner, view)));
    const errors = reads.flatMap((read) => (read.threw ? [read.error] : []));
    const shown = reads.map((read) => !read.threw && read.value);
    if (errors.length > 0) failed.push({ view, error: errors[0], isOneSided: errors.length === 1 });
    else steady.push(...ifSteady(view, [actual, expected], shown));
  }
  const seen = [
    ...steady.flatMap(({ view, isWhole }) => (isWhole ? view : [])),
    ...views.filter((view) => !heeded.includes(view)),
  ];
  const isBlind = [left, right].some(
    ({ hidden, kind, keys, fields }) =>
      hidden &&
      kind === "record" &&
      (isOneClass ? keys : fields).length === 0 &&
      !isRevealedBy(hidden, seen),
  );
  const fields = left.hidden?.fields ?? [];
  const leavesUnread = ({ form, reach }: View): boolean =>
    form === "getter" &&
    fields.some(
      (field) => reach.reads.has(field) && !seen.some((view) => view.reach.reads.has(field)),
    );
  const thrown = failed.find(({ view, isOneSided }) => isBlind || isOneSided || leavesUnread(view));
  return { steady, isBlind: isBlind && !thrown, thrown };
}

/** Reading again after both first reads also catches a clock that has ticked between them. */
function ifSteady(view: View, owners: readonly object[], reads: readonly unknown[]): Reading[] {
  if (reads.includes(NOTHING)) return [];
  const found = attempt(() =>
    steadyParts(
      reads,
      owners.map((owner) => look(owner, view)),
    ),
  );
  if (found.threw || !found.value) return [];
  const isWhole = found.value.isWhole && !reads.some((shown) => hasLostAnObject(view, shown));
  return [{ view, ...found.value, isWhole }];
}

/** A slot that only one of them has yet must not change what is read. */
function viewsOfEither(left: Anatomy, right: Anatomy): readonly View[] {
  const [own, other] = [left.hidden?.views ?? [], right.hidden?.views ?? []];
  return own === other ? own : [...own, ...other.filter((view) => !hasKeyOf(own, view))];
}

/** Across classes, the getters are compared as fields. */
function viewsOfBoth(left: Anatomy, right: Anatomy): readonly View[] {
  const other = right.hidden?.views ?? [];
  return (left.hidden?.views ?? []).filter(
    (view) => view.form !== "getter" && hasKeyOf(other, view),
  );
}

function hasKeyOf(views: readonly View[], { key }: View): boolean {
  return views.some((view) => view.key === key);
}

/** No option reaches into a text, so under one a text gives way to getters that show as much. */
export function isHeeded(view: View, views: readonly View[], rules: Rules): boolean {
  if (view.form === "getter") return !rules.ignoreKeys?.has(view.key);
  if (view.form === "members" || !waivesContent(rules)) return true;
  const getters = views.filter(({ form }) => form === "getter");
  const isShown = (name: string): boolean =>
    name.startsWith(".") || getters.some(({ reach }) => reach.reads.get(name));
  return getters.length === 0 || ![...view.reach.reads.keys()].every(isShown);
}
