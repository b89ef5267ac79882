import { canHaveProperties, isObject, type Indexed } from "../runtime/values.js";
import { anatomyOf, type Anatomy, type Members } from "./anatomy.js";
import { identicalPrefixLength, type TypedArray } from "./binary.js";
import { EndlessValue, refuseEndless } from "./endless.js";
import { Entry } from "./entry.js";
import { readViews, type Reading, type Readings } from "./hidden/readings.js";
import { makesFreshObjects } from "./hidden/steadiness.js";
import { afterLookUps, inFull } from "./look-ups.js";
import { PairSet } from "./pair-set.js";
import { pairUp, UNPAIRED, type PairingPlan } from "./pairing.js";
import type { Step } from "./path.js";
import { Planner } from "./planner.js";
import { isTransitive, STRICT, type Rules } from "./rules.js";
import { areOfOneClass, haveSameKeys, keysToCompare, NO_KEYS, stepInto } from "./shapes.js";
import { Shortcut } from "./shortcut.js";
import { Pair, Search, type Obstacle } from "./tasks.js";
import { isWithin } from "./tolerance.js";

// Remembering every pair would double the cost of ordinary data. Only deep pairs are noted on the
// way in, which ends cycles, and only costly ones on the way out, which tames shared objects.
const DEEP = 16;
const COSTLY = 64;
/** Getters that make new objects are followed until they have spread this far. */
const MAX_SPREAD = 4096;

/**
 * The one deep comparison. It keeps its own stack, so depth is no limit.
 * It remembers verdicts and hashes, so make a new one for each assertion.
 */
export class Comparer {
  /** Why the last comparison gave `undefined`. */
  obstacle: Obstacle | undefined = undefined;
  /** The number of values looked at so far. */
  work: number = 0;

  /** Whether two primitives in fixed places have differed, which no matcher elsewhere can mend. */
  isSettled: boolean = false;

  #hasPaired = false;
  #mayLookAhead = true;
  /** The number of parts of the pair that was opened last. */
  #width = 0;
  #depth = 0;
  #stackNearRoot = 0;
  readonly #stack: (Pair | Search)[] = [];
  /** Pairs taken to be equal, and the order in which they were, so that a failure can undo them. */
  #assumed: PairSet | undefined;
  readonly #assumptions: Pair[] = [];
  #unequal: PairSet | undefined;
  #planner: Planner | undefined;
  readonly #shortcut: Shortcut | undefined;

  constructor(readonly rules: Rules = STRICT) {
    this.#shortcut = Shortcut.appliesUnder(rules) ? new Shortcut(rules.ignoreClass) : undefined;
  }

  /** `undefined` means that no difference was found, but part of a value could not be read. */
  compare(actual: unknown, expected: unknown): boolean | undefined {
    const stack = this.#stack;
    const assumptions = this.#assumptions.length;
    this.obstacle = undefined;
    let holds = this.#expect(actual, expected, undefined, 1);
    while (stack.length > 0) {
      const task = stack[stack.length - 1] as Pair | Search;
      if (task instanceof Search) holds = this.#advance(task, holds);
      else if (task.openedAt >= 0) this.#close(task, holds);
      else if (holds) holds = this.#open(task);
      else stack.pop();
    }
    const verdict = holds && (this.obstacle === undefined || undefined);
    if (verdict !== true) this.#forgetAssumptionsAfter(assumptions);
    return verdict;
  }

  /** Takes a pair as equal from now on. False if it already was. */
  assume(actual: object, expected: object): boolean {
    if (this.#assumed?.has(actual, expected)) return false;
    (this.#assumed ??= new PairSet()).add(actual, expected);
    return true;
  }

  planPairing(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>): PairingPlan {
    return (this.#planner ??= new Planner(this.rules)).plan(actual, expected);
  }

  /** Whether two objects are enough alike for their parts to be compared. */
  haveOneShape(actual: object, expected: object, left: Anatomy, right: Anatomy): boolean {
    if (left.kind !== right.kind || left.kind === "opaque") return false;
    if (!this.rules.ignoreClass && !areOfOneClass(actual, expected, left)) return false;
    if (left.kind === "box") return this.#areSamePrimitive(left.essence, right.essence);
    return left.kind === "array" || Object.is(left.essence, right.essence);
  }

  /** Decides on primitives at once, and leaves a pair of objects on the stack. */
  #expect(actual: unknown, expected: unknown, step: Step | undefined, spread: number): boolean {
    this.work++;
    const { standIns } = this.rules;
    if (standIns) {
      const verdict = this.#ask(standIns.decide, actual, expected, step);
      if (verdict !== undefined) return verdict;
    }
    if (this.rules.using && !Entry.is(actual)) {
      const verdict = this.#ask(this.rules.using, actual, expected, step);
      if (verdict !== undefined) return verdict;
    }
    if (!isObject(actual) || !isObject(expected)) {
      if (this.#areSamePrimitive(actual, expected)) return true;
      this.isSettled = !this.#hasPaired && !canHaveProperties(expected);
      return false;
    }
    if (actual === expected || this.#arePlainlyEqual(actual, expected)) return true;
    if (spread === 1 && this.#differOnLookingAhead(actual, expected)) return false;
    this.#stack.push(new Pair(actual, expected, step, spread));
    return true;
  }

  /** A pair on the stack waits for all its siblings. Among many, one that looks unequal does not. */
  #differOnLookingAhead(actual: object, expected: object): boolean {
    const isWorthIt = this.#width > COSTLY && this.#shortcut?.stoppedAtPrimitives;
    // Another comparer would not know what this one takes to be equal.
    if (!isWorthIt || !this.#mayLookAhead || this.#assumed) return false;
    const ahead = new Comparer(this.rules);
    this.#mayLookAhead = ahead.#mayLookAhead = false;
    if (ahead.compare(actual, expected) !== false) return false;
    this.isSettled = ahead.isSettled && !this.#hasPaired;
    return true;
  }

  #arePlainlyEqual(actual: object, expected: object): boolean {
    // Deep down, the data has shown that it is no small tree.
    if (this.#depth > DEEP || !this.#shortcut) return false;
    const areEqual = this.#shortcut.vouchesFor(actual, expected);
    this.work += Math.min(this.#shortcut.work, COSTLY);
    return areEqual;
  }

  #areSamePrimitive(actual: unknown, expected: unknown): boolean {
    if (Object.is(actual, expected)) return true;
    const { tolerance } = this.rules;
    if (!tolerance || typeof actual !== "number" || typeof expected !== "number") return false;
    return isWithin(actual, expected, tolerance);
  }

  #ask(
    using: NonNullable<Rules["using"]>,
    actual: unknown,
    expected: unknown,
    step: Step | undefined,
  ): boolean | undefined {
    try {
      return using(actual, expected);
    } catch (error) {
      return this.#passOver(error, step);
    }
  }

  #open(pair: Pair): boolean {
    const { actual, expected } = pair;
    if (this.#assumed?.has(actual, expected)) return this.#skip(true);
    if (this.#unequal?.has(actual, expected)) return this.#skip(false);
    pair.openedAt = this.work;
    if (++this.#depth > DEEP) this.#remember(pair);
    try {
      let left = anatomyOf(actual, this.rules, this.#shortcut?.keysListed(actual));
      let right = anatomyOf(expected, this.rules, this.#shortcut?.keysListed(expected));
      refuseEndless(actual, left, this.#depth, this.#waiting());
      this.work += this.#width = Math.max(left.width, right.width);
      if (!this.haveOneShape(actual, expected, left, right)) return false;
      if (left.hidden || right.hidden) {
        if (!this.#expectViews(pair, readViews(actual, expected, left, right, this.rules))) {
          return false;
        }
        // A view may have filled a visible cache, and has now done so on both sides.
        [left, right] = [anatomyOf(actual, this.rules), anatomyOf(expected, this.rules)];
      }
      return (
        (left.kind !== "array" || left.essence === right.essence) &&
        this.#expectFields(pair, left, right) &&
        this.#expectItems(pair, left, right) &&
        this.#expectMembers(pair, left.members, right.members)
      );
    } catch (error) {
      this.#passOver(error, undefined);
      if (error instanceof EndlessValue) this.#stack.length = this.#depth = 0;
      return true;
    }
  }

  /** A wide root has many parts waiting too, and those say nothing about an end. */
  #waiting(): number {
    if (this.#depth <= DEEP) this.#stackNearRoot = this.#stack.length;
    return this.#stack.length - this.#stackNearRoot - this.#depth;
  }

  #skip(verdict: boolean): boolean {
    this.#stack.pop();
    return verdict;
  }

  #close(pair: Pair, holds: boolean): void {
    this.#stack.pop();
    const isCostly = this.work - pair.openedAt > COSTLY;
    // A difference found under hopeful assumptions is a difference under any.
    if (isCostly && !holds) (this.#unequal ??= new PairSet()).add(pair.actual, pair.expected);
    else if (isCostly && this.#depth <= DEEP) this.#remember(pair);
    this.#depth--;
  }

  #expectViews({ spread }: Pair, { steady, isBlind, thrown }: Readings): boolean {
    if (thrown) this.#passOver(thrown.error, stepInto(thrown.view));
    const below = spread * Math.max(2, steady.filter(({ isFresh }) => isFresh).length);
    const holds = ({ view, actual, expected, isFresh }: Reading): boolean =>
      (isFresh && spread >= MAX_SPREAD) ||
      this.#expect(actual, expected, stepInto(view), isFresh ? below : spread);
    return !isBlind && steady.every(holds);
  }

  #expectFields(pair: Pair, left: Anatomy, right: Anatomy): boolean {
    const { actual, expected, spread } = pair;
    const [found, wanted] = keysToCompare(actual, expected, left, right);
    if (!haveSameKeys(found, wanted)) {
      return this.rules.ignoreUndefined && this.#expectEitherKeys(pair, found, wanted);
    }
    const fresh =
      found !== left.keys && left.hidden && found.filter((key) => makesFreshObjects(actual, key));
    for (const key of found) {
      const isFresh = fresh && fresh.includes(key);
      if (isFresh && spread >= MAX_SPREAD) continue;
      const below = isFresh ? spread * Math.max(2, fresh.length) : spread;
      if (!this.#expectAt(actual, expected, key, below)) return false;
    }
    return true;
  }

  /** A key that only one side has is `undefined` on the other. */
  #expectEitherKeys(
    { actual, expected, spread }: Pair,
    found: readonly PropertyKey[],
    wanted: readonly PropertyKey[],
  ): boolean {
    const [own, other] = [new Set(found), new Set(wanted)];
    return [...new Set([...found, ...wanted])].every((key) =>
      this.#expectAt(
        own.has(key) ? actual : NO_KEYS,
        other.has(key) ? expected : NO_KEYS,
        key,
        spread,
      ),
    );
  }

  #expectItems({ actual, spread }: Pair, left: Anatomy, { items: expected }: Anatomy): boolean {
    const { items } = left;
    if (!items || !expected) return items === expected;
    if (items.length !== expected.length) return false;
    if (left.kind === "defined") return this.#expect(items[0], expected[0], undefined, spread);
    if (Entry.is(actual)) {
      const step = { mapKey: actual.key };
      return [0, 1].every((at) => this.#expect(items[at], expected[at], step, spread));
    }
    const skipsBits = left.kind === "binary" && !this.rules.using;
    const start = skipsBits
      ? identicalPrefixLength(items as TypedArray, expected as TypedArray)
      : 0;
    for (let at = start; at < items.length; at++) {
      if (!this.rules.using) at = this.#nextUnlike(items, expected, at);
      if (at < items.length && !this.#expectAt(items, expected, at, spread)) return false;
    }
    return true;
  }

  /** Runs past the elements that are the very same, in a loop that engines make tight. */
  #nextUnlike(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>, from: number): number {
    let at = from;
    try {
      while (at < actual.length && Object.is(actual[at], expected[at])) at++;
    } catch {
      // The caller reads that element again, and notes its path.
    }
    this.work += at - from;
    return at;
  }

  #expectAt(actual: object, expected: object, key: PropertyKey, spread: number): boolean {
    try {
      return this.#expect((actual as Indexed)[key], (expected as Indexed)[key], key, spread);
    } catch (error) {
      return this.#passOver(error, key);
    }
  }

  #expectMembers({ spread }: Pair, left: Members | undefined, right: Members | undefined): boolean {
    if (!left || !right) return true;
    if (left instanceof Map) this.#width = left.size;
    const expectUnder = (mapKey: unknown, actual: unknown, expected: unknown): boolean =>
      this.#expect(actual, expected, { mapKey }, spread);
    const rest = isTransitive(this.rules)
      ? afterLookUps(left, right, expectUnder)
      : inFull(left, right);
    if (!rest) return false;
    this.work += rest.size;
    const { actual, expected } = rest;
    // A primitive key is a fixed place, as an index is.
    this.#hasPaired ||= actual.length > 0;
    if (actual.length <= 1) {
      return actual.length === 0 || this.#expectMember(actual[0], expected[0], spread);
    }
    const trials = pairUp(this.planPairing(actual, expected), true);
    this.#stack.push(new Search(actual, expected, trials, spread));
    return true;
  }

  #expectMember(member: unknown, expected: unknown, spread: number): boolean {
    return this.#expect(member, expected, Entry.is(member) ? undefined : { member }, spread);
  }

  #advance(search: Search, holds: boolean): boolean {
    if (!holds) {
      this.#forgetAssumptionsAfter(search.beforeTrial.assumptions);
      this.obstacle = search.beforeTrial.obstacle;
    }
    const next = search.trials.next(holds);
    if (next.done) return this.#skip(!next.value.includes(UNPAIRED));
    search.beforeTrial = { assumptions: this.#assumptions.length, obstacle: this.obstacle };
    const [left, right] = next.value;
    return this.#expectMember(search.actual[left], search.expected[right], search.spread);
  }

  /** Notes what could not be read and carries on, since a difference elsewhere still decides. */
  #passOver(error: unknown, last: Step | undefined): true {
    if (this.obstacle) return true;
    const opened = this.#stack.filter((task) => task instanceof Pair && task.openedAt >= 0);
    const steps = [...(opened as Pair[]).map((pair) => pair.step), last];
    this.obstacle = { steps: steps.filter((step) => step !== undefined), error };
    return true;
  }

  #remember(pair: Pair): void {
    if (this.assume(pair.actual, pair.expected)) this.#assumptions.push(pair);
  }

  #forgetAssumptionsAfter(count: number): void {
    while (this.#assumptions.length > count) {
      const { actual, expected } = this.#assumptions.pop() as Pair;
      this.#assumed?.delete(actual, expected);
    }
  }
}
