import type { Assertion } from "../../core/judging/explanation.js";
import {
  cannotJudge,
  outcomeOf,
  threw,
  verdict,
  type Verdict,
} from "../../core/judging/verdict.js";
import { visibleKeys } from "../../equality/keys.js";
import { stepsOf, type Path } from "../../equality/path.js";
import { note } from "../../report/layout/facts.js";
import { printPath } from "../../report/printing/print-path.js";
import { print } from "../../report/printing/print.js";
import { count } from "../../report/printing/words.js";
import { doubt, explainParts } from "../composition/parts.js";
import { entryTakenForField, keysInstead } from "./absent-field.js";

/** An assertion on the part of a subject at one path, which did not pass. */
export interface Mismatch extends Assertion {
  readonly path: Path;
}

export function mismatch(
  path: Path,
  value: unknown,
  describe: () => string,
  found: Verdict = false,
): Mismatch {
  return { path, value, matcher: { describe }, found, negated: false };
}

/** `showsOwner` is for the first field that an object lacks: once is enough. */
export function missing(path: Path, owner: object, showsOwner: boolean): Mismatch {
  const found = verdict(false, () => ({
    but: "is missing",
    showsSubject: true,
    facts: showsOwner
      ? [{ label: "looked in", value: owner }, ...keysInstead(owner, path?.step as PropertyKey)]
      : [],
  }));
  return mismatch(path, undefined, () => "be there", found);
}

export function unreadable(path: Path, error: unknown): Mismatch {
  const found = cannotJudge("its getter threw", () => ({ ...threw(error), showsSubject: true }));
  return mismatch(path, error, () => "be readable", found);
}

export function otherLength(path: Path, value: unknown, length: number): Mismatch {
  const found =
    Array.isArray(value) &&
    verdict(false, () => ({ but: `has ${count(value.length, "element")}` }));
  return mismatch(path, value, () => `be an array of ${count(length, "element")}`, found);
}

export function otherShape(path: Path, value: unknown, pattern: object, shape: string): Mismatch {
  const entries = visibleKeys(pattern).map((key) => entryTakenForField(value, key));
  return mismatch(path, value, () => `be ${shape}`, entries.find(Boolean));
}

export function refused(path: Path, value: unknown, pattern: object): Mismatch {
  const found = verdict(false, () => ({ facts: [note("the option using says that they differ")] }));
  return mismatch(path, value, () => `match ${print(pattern, 40)}`, found);
}

/** The verdict on a whole subject. */
export function verdictOf(mismatches: readonly Mismatch[]): Verdict {
  const [first] = mismatches;
  if (!first) return true;
  // A subject of the wrong shape has no fields to blame.
  if (!first.path) return first.found;
  const outcome = mismatches.some(({ found }) => outcomeOf(found) === false) ? false : undefined;
  return verdict(outcome, () => {
    return {
      ...explainParts(mismatches, "field", ({ path }) => `at ${printPath(stepsOf(path))}`),
      but: doubt(outcome),
    };
  });
}
