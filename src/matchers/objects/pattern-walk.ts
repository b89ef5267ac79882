import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import { outcomeOf, type Verdict } from "../../core/judging/verdict.js";
import { requireBoolean } from "../../core/mistakes.js";
import { isIndex } from "../../equality/keys.js";
import { PairSet } from "../../equality/pair-set.js";
import type { Path } from "../../equality/path.js";
import { projectRules } from "../../equality/rules.js";
import { isObject, type Indexed } from "../../runtime/values.js";
import { entryTakenForField } from "./absent-field.js";
import { matchInAnyOrder } from "./any-order.js";
import { hasField } from "./has-field.js";
import { leafMatcher } from "./leaves.js";
import {
  mismatch,
  missing,
  otherLength,
  otherShape,
  refused,
  unreadable,
  verdictOf,
  type Mismatch,
} from "./mismatches.js";
import {
  besideElements,
  keysOfList,
  keysOfRecord,
  type Coverage,
  type Keys,
} from "./pattern-keys.js";
import { equalsByDefinition, isBranch, matcherIn } from "./pattern-parts.js";
import { Visits, type Visit } from "./visits.js";

/** One pass over a value and its pattern. It reads each field once, and asks each matcher once. */
export class PatternWalk {
  readonly #rules = projectRules();
  readonly #visits = new Visits();
  readonly #mismatches: Mismatch[] = [];

  constructor(
    private readonly coverage: Coverage,
    /** The arrays that outer walks are pairing up in any order. */
    private pairing?: PairSet,
  ) {}

  judge(value: unknown, pattern: unknown): Verdict {
    this.#whole(undefined, value, pattern);
    return verdictOf(this.#mismatches);
  }

  /** For a list that is no value of the subject's, such as a call's arguments: its order always counts. */
  judgeList(values: readonly unknown[], patterns: readonly unknown[]): Verdict {
    const { length } = patterns;
    if (values.length !== length) return otherLength(undefined, values, length).found;
    for (let at = 0; at < length; at++) {
      this.#whole({ before: undefined, step: at }, values[at], patterns[at]);
    }
    return verdictOf(this.#mismatches);
  }

  #whole(path: Path, value: unknown, pattern: unknown): void {
    const failed = this.#match(path, value, pattern);
    if (failed) this.#mismatches.push(failed);
    const { stack } = this.#visits;
    while (stack.length > 0) {
      const visit = stack[stack.length - 1] as Visit;
      const { elements, named, unnamed } = visit.keys;
      const at = visit.done++ - elements;
      if (at < 0) this.#field(visit, at + elements, true);
      else if (at < named.length) this.#field(visit, named[at] as PropertyKey, true);
      else if (at - named.length >= unnamed.length) stack.pop();
      else this.#field(visit, unnamed[at - named.length] as PropertyKey, false);
    }
  }

  #field(visit: Visit, key: PropertyKey, isNamed: boolean): void {
    const { owner, pattern } = visit;
    const { ignoreKeys, ignoreUndefined, using } = this.#rules;
    if (ignoreKeys?.has(key) && !(Array.isArray(pattern) && isIndex(key))) return;
    const isThere = hasField(owner, key);
    let value: unknown;
    try {
      if (isThere) value = owner[key];
    } catch (error) {
      if (isNamed) return void this.#mismatches.push(unreadable(pathTo(visit, key), error));
      value = error;
    }
    if (!isNamed) {
      if (ignoreUndefined && value === undefined) return;
      const advice =
        Array.isArray(owner) && !isIndex(key)
          ? " (an array's own keys count: spread it to drop them)"
          : "";
      const phrase = (): string => `not be there${advice}`;
      return void this.#mismatches.push(mismatch(pathTo(visit, key), value, phrase));
    }
    const wanted = pattern[key];
    if (isThere && !using && Object.is(value, wanted)) return;
    if (!isThere && !ignoreUndefined) return this.#blame(visit, key, undefined);
    const failed = this.#match(pathTo(visit, key), value, wanted);
    // An entry is no `undefined` field, so one that is absent is looked into even if it matched.
    if (failed || (!isThere && entryTakenForField(owner, key))) {
      this.#blame(visit, key, isThere ? failed : undefined);
    }
  }

  /** Notes a field that did not match, or without a mismatch, one that is missing. */
  #blame(visit: Visit, key: PropertyKey, failed: Mismatch | undefined): void {
    const [path, entry] = [pathTo(visit, key), entryTakenForField(visit.owner, key)];
    const confused = entry ? mismatch(path, visit.owner, () => "be a field", entry) : undefined;
    this.#mismatches.push(confused ?? failed ?? missing(path, visit.owner, !visit.lacksField));
    visit.lacksField ||= !failed;
  }

  /** Judges a value as far as it can without its fields, and leaves those on the stack. */
  #match(path: Path, value: unknown, pattern: unknown): Mismatch | undefined {
    const { using } = this.#rules;
    if (!using && Object.is(value, pattern)) return undefined;
    const matcher = isObject(pattern) ? matcherIn(pattern, value) : undefined;
    if (matcher || !isBranch(pattern)) return ask(matcher ?? leafMatcher(pattern), path, value);
    const answer = using?.(value, pattern);
    if (answer !== undefined) {
      return requireBoolean("using", answer) ? undefined : refused(path, value, pattern);
    }
    if (equalsByDefinition(value, pattern)) return undefined;
    if (Array.isArray(pattern)) return this.#array(path, value, pattern);
    const keys = keysOfRecord(value, pattern, this.coverage, this.#rules);
    if (typeof keys === "string") return otherShape(path, value, pattern, keys);
    return this.#begin(path, value, pattern, keys);
  }

  #array(path: Path, value: unknown, pattern: unknown[]): Mismatch | undefined {
    if (!Array.isArray(value) || value.length !== pattern.length) {
      return otherLength(path, value, pattern.length);
    }
    const keys = keysOfList(value, pattern, this.coverage);
    if (!this.#rules.ignoreOrder) return this.#begin(path, value, pattern, keys);
    const pairing = (this.pairing ??= new PairSet());
    if (pairing.has(value, pattern)) return undefined;
    pairing.add(value, pattern);
    const found = matchInAnyOrder(value, pattern, (element, part) =>
      new PatternWalk(this.coverage, pairing).judge(element, part),
    );
    pairing.delete(value, pattern);
    if (outcomeOf(found) === true) return this.#begin(path, value, pattern, besideElements(keys));
    return mismatch(path, value, () => "have matching elements, in any order", found);
  }

  #begin(path: Path, value: unknown, pattern: object, keys: Keys): undefined {
    this.#visits.begin(path, value as Indexed, pattern as Indexed, keys);
  }
}

function pathTo({ path }: Visit, key: PropertyKey): Path {
  return { before: path, step: key };
}

function ask(matcher: DefinedMatcher, path: Path, value: unknown): Mismatch | undefined {
  const found = matcher.judge(value);
  return outcomeOf(found) === true ? undefined : { path, value, matcher, found, negated: false };
}
