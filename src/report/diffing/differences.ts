import { anatomyOf } from "../../equality/anatomy.js";
import { Comparer } from "../../equality/comparer.js";
import { Entry } from "../../equality/entry.js";
import { readViews } from "../../equality/hidden/readings.js";
import { MemberSearch, type Leftovers } from "../../equality/members.js";
import { stepsOf, type Path, type Step } from "../../equality/path.js";
import { projectRules, type Rules } from "../../equality/rules.js";
import { attempt, canHaveProperties, isObject } from "../../runtime/values.js";
import { entriesToShow, firstFew, LINES_PER_ENTRY } from "../layout/budget.js";
import { note, type Fact } from "../layout/facts.js";
import { ownText } from "../printing/own-text.js";
import { printPath } from "../printing/print-path.js";
import { count } from "../printing/words.js";
import { differInText, inVisibleParts, noteOnEquals, withViews } from "./instance-differences.js";
import type { Clue, Difference, Judges, Lead } from "./leads.js";
import { inEntry, inLeftovers, inMembers } from "./member-differences.js";
import { inFields, inItems } from "./part-differences.js";
import { sideBySide, valueDifference } from "./value-difference.js";

export interface Differences {
  /** Such as "2 places"; absent if the values differ only as wholes. */
  readonly places: string | undefined;
  readonly facts: Fact[];
  /** Whether a primitive was expected in every place, so that no matcher can be among them. */
  readonly arePrimitive: boolean;
}

/** Counting stops after this much work, once there is something to show. */
const MAX_WORK = 5_000_000;
const MAX_FRESH_STEPS = 4;

/** Where two unequal values differ: the first few places in full, and a count of the rest. */
export function differences(
  actual: unknown,
  expected: unknown,
  rules: Rules = projectRules(),
  path?: Path,
): Differences {
  const root: Lead = { path, actual, expected, freshSteps: 0 };
  return report([root], root, judgesFor(rules));
}

/** The members that two collections do not share: missing, unexpected and changed. */
export function leftoverFacts(leftovers: Leftovers, rules: Rules): Fact[] {
  const { unexpected: actual, missing: expected } = leftovers;
  const root: Lead = { path: undefined, actual, expected, freshSteps: 0 };
  const judges = judgesFor(rules);
  return report(inLeftovers(root, leftovers, judges), root, judges).facts;
}

/** Facts under the heading of their path; at the root they need none. */
export function located(steps: readonly Step[], facts: readonly Fact[]): readonly Fact[] {
  return steps.length === 0 ? facts : [{ label: `at ${printPath(steps)}`, facts }];
}

function judgesFor(rules: Rules): Judges {
  const comparer = new Comparer(rules);
  return { comparer, search: new MemberSearch(true, comparer) };
}

/** Follows leads depth first, on a stack of its own, so that depth is no limit. */
function report(start: Clue[], root: Lead, judges: Judges): Differences {
  const pending = start.reverse();
  const shown: Difference[] = [];
  let [total, arePrimitive] = [0, true];
  let remark: Fact | undefined;
  while (pending.length > 0 && (total === 0 || judges.comparer.work < MAX_WORK)) {
    const clue = pending.pop() as Clue;
    if ("describe" in clue) {
      arePrimitive &&= clue.isPrimitive === true;
      if (total++ < entriesToShow(LINES_PER_ENTRY)) shown.push(clue);
    } else {
      remark ??= noteOnEquals(clue);
      for (const next of follow(clue, judges).reverse()) pending.push(next);
    }
  }
  // Only a getter that has changed its answer since the verdict leaves nothing to find.
  if (total === 0) total = shown.push(unsteady(root));
  const describe = (found: Difference): readonly Fact[] =>
    located(stepsOf(found.path), found.describe());
  const isComplete = pending.length === 0;
  const isWhole = isComplete && total === 1 && shown[0]?.path === undefined;
  return {
    arePrimitive: arePrimitive && isComplete,
    places: isWhole ? undefined : `${isComplete ? "" : "at least "}${count(total, "place")}`,
    facts: [...firstFew(shown, "difference", describe, total), ...(remark ? [remark] : [])],
  };
}

function follow(lead: Lead, judges: Judges): Clue[] {
  const { path, actual, expected } = lead;
  const found = attempt(() => {
    const { using, standIns } = judges.comparer.rules;
    if (standIns?.decide(actual, expected) === false) {
      return [{ path, describe: (): Fact[] => standIns.explain(actual, expected) as Fact[] }];
    }
    const isRefused = using?.(actual, expected) === false;
    return isRefused ? [refused(lead)] : inside(lead, judges);
  });
  if (!found.threw && found.value) return found.value;
  return [
    {
      path,
      describe: () => valueDifference(actual, expected),
      isPrimitive: !canHaveProperties(expected),
    },
  ];
}

/** What differs inside two objects of one shape; `undefined` for any other pair. */
function inside(lead: Lead, judges: Judges): Clue[] | undefined {
  const { actual, expected, freshSteps } = lead;
  const { comparer } = judges;
  if (!isObject(actual) || !isObject(expected) || freshSteps > MAX_FRESH_STEPS) return undefined;
  if (Entry.is(actual) && Entry.is(expected)) return inEntry(lead, actual, expected, judges);
  const [left, right] = [anatomyOf(actual, comparer.rules), anatomyOf(expected, comparer.rules)];
  if (left.kind === "opaque") return inVisibleParts(lead, judges);
  if (!comparer.haveOneShape(actual, expected, left, right) || differInText(lead, judges)) {
    return undefined;
  }
  // From here on the pair counts as equal, so that a cycle or a second path does not repeat it.
  if (!comparer.assume(actual, expected)) return [];
  if (left.kind === "defined") {
    const [found, wanted] = [left.items?.[0], right.items?.[0]];
    const printsItself =
      !isObject(found) && ownText(actual) === undefined && typeof found !== "string";
    return printsItself ? undefined : [{ ...lead, actual: found, expected: wanted }];
  }
  const visible = inItems(lead, left, right, judges).concat(
    inMembers(lead, left, right, judges),
    inFields(lead, left, right, judges),
  );
  if (!left.hidden && !right.hidden) return visible;
  return withViews(lead, readViews(actual, expected, left, right, comparer.rules), visible, judges);
}

function refused(lead: Lead): Difference {
  return withNote(lead, "the option using says that they differ");
}

function unsteady(lead: Lead): Difference {
  return withNote(lead, "they differed when compared, but a getter or proxy now answers otherwise");
}

function withNote({ path, actual, expected }: Lead, text: string): Difference {
  return { path, describe: () => [...sideBySide(actual, expected), note(text)] };
}
