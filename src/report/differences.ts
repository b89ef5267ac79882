import { anatomyOf, isIndex, listMembers, type Anatomy, type Entry } from "../equality/anatomy.js";
import type { TypedArray } from "../equality/binary.js";
import { Comparer } from "../equality/comparer.js";
import { makesFreshObjects } from "../equality/getters.js";
import { MemberSearch, type Leftovers } from "../equality/members.js";
import { UNPAIRED } from "../equality/pairing.js";
import { stepsOf, type Path, type Step } from "../equality/path.js";
import { STRICT, type Rules } from "../equality/rules.js";
import { attempt, isObject, type Indexed } from "../runtime/values.js";
import { align } from "./align.js";
import { firstFew, LINES_PER_ENTRY, note, type Fact } from "./facts.js";
import { findChanged, listed } from "./leftovers.js";
import { printPath } from "./print-path.js";
import { entriesToShow } from "./settings.js";
import { binaryDifference, valueDifference } from "./value-difference.js";
import { count } from "./words.js";

/** Two values known to differ, somewhere at or below `path`. */
interface Lead {
  readonly path: Path;
  readonly actual: unknown;
  readonly expected: unknown;
  /** How many getter-made objects lie on the path. */
  readonly freshSteps: number;
}

interface Difference {
  readonly path: Path;
  readonly describe: () => Fact[];
}

export interface Differences {
  /** Such as "2 places"; absent if the values differ only as wholes. */
  readonly places: string | undefined;
  readonly facts: Fact[];
}

/** Counting stops after this much work, once there is something to show. */
const MAX_WORK = 5_000_000;
const MAX_FRESH_STEPS = 4;

/** Where two unequal values differ: the first few places in full, and a count of the rest. */
export function differences(
  actual: unknown,
  expected: unknown,
  rules: Rules = STRICT,
  path?: Path,
): Differences {
  const root: Lead = { path, actual, expected, freshSteps: 0 };
  return new DifferenceFinder(rules).report([root], root);
}

/** The members that two collections do not share: missing, unexpected and changed. */
export function leftoverFacts(leftovers: Leftovers): Fact[] {
  const finder = new DifferenceFinder(STRICT);
  const root: Lead = {
    path: undefined,
    actual: leftovers.unexpected,
    expected: leftovers.missing,
    freshSteps: 0,
  };
  return finder.report(finder.inLeftovers(root, leftovers), root).facts;
}

/** Facts under the heading of their path; at the root they need none. */
export function located(steps: readonly Step[], facts: readonly Fact[]): readonly Fact[] {
  return steps.length === 0 ? facts : [{ label: `at ${printPath(steps)}`, facts }];
}

/** Follows leads downwards. Every verdict on the way is the comparer's. */
class DifferenceFinder {
  readonly #comparer: Comparer;
  readonly #search: MemberSearch;

  constructor(private readonly rules: Rules) {
    this.#comparer = new Comparer(rules);
    this.#search = new MemberSearch(true, this.#comparer);
  }

  report(start: (Lead | Difference)[], root: Lead): Differences {
    const shown: Difference[] = [];
    let total = 0;
    const pending = start.reverse();
    while (pending.length > 0 && (total === 0 || this.#comparer.work < MAX_WORK)) {
      const next = pending.pop() as Lead | Difference;
      if (!("describe" in next))
        for (const found of this.#follow(next).reverse()) pending.push(found);
      else if (total++ < entriesToShow(LINES_PER_ENTRY)) shown.push(next);
    }
    // Only a getter that has changed its answer since the verdict leaves nothing to find.
    if (total === 0) shown.push(asWholes(root));
    const describe = (found: Difference): readonly Fact[] =>
      located(stepsOf(found.path), found.describe());
    const isWhole = total <= 1 && shown[0]?.path === undefined;
    const atLeast = pending.length > 0 ? "at least " : "";
    return {
      places: isWhole ? undefined : `${atLeast}${count(Math.max(total, 1), "place")}`,
      facts: firstFew(shown, "difference", describe, total),
    };
  }

  inLeftovers(lead: Lead, leftovers: Leftovers): (Lead | Difference)[] {
    const { missing, unexpected, changed } = findChanged(leftovers, this.#comparer);
    const describe = (): Fact[] => [
      ...listed("missing", missing),
      ...listed("unexpected", unexpected),
    ];
    return [
      ...(missing.length + unexpected.length > 0 ? [{ path: lead.path, describe }] : []),
      ...changed.map(([actual, expected]) => below(lead, { member: actual }, actual, expected)),
    ];
  }

  #follow(lead: Lead): (Lead | Difference)[] {
    const inside = attempt(() => this.#inside(lead));
    return (!inside.threw && inside.value) || [asWholes(lead)];
  }

  /** What differs inside two objects of one shape; `undefined` for any other pair. */
  #inside(lead: Lead): (Lead | Difference)[] | undefined {
    const { actual, expected } = lead;
    if (!isObject(actual) || !isObject(expected) || lead.freshSteps > MAX_FRESH_STEPS)
      return undefined;
    if (this.rules.using?.(actual, expected) === false) return undefined;
    const [left, right] = [anatomyOf(actual, this.rules), anatomyOf(expected, this.rules)];
    if (!this.#comparer.haveOneShape(actual, expected, left, right)) return undefined;
    // From here on the pair counts as equal, so that a cycle or a second path does not report it again.
    if (!this.#comparer.assume(actual, expected)) return [];
    return [
      ...this.#inItems(lead, left, right),
      ...this.#inMembers(lead, left, right),
      ...this.#inFields(lead, left, right),
    ];
  }

  #inItems(lead: Lead, left: Anatomy, right: Anatomy): (Lead | Difference)[] {
    const [actual, expected] = [left.items, right.items];
    if (!actual || !expected) {
      const lengthsDiffer =
        left.kind === "array" && !left.members && left.essence !== right.essence;
      return lengthsDiffer ? [below(lead, "length", left.essence, right.essence)] : [];
    }
    if (left.kind === "binary") {
      const facts = binaryDifference(actual as TypedArray, expected as TypedArray, this.#comparer);
      return facts.length > 0 ? [{ path: lead.path, describe: () => facts }] : [];
    }
    const isSame = (from: number, to: number): boolean =>
      this.#search.areEqual(actual[from], expected[to]);
    return align(actual.length, expected.length, isSame).map(({ actual: from, expected: to }) => {
      if (from === undefined) return oneSided(lead, to as number, "missing", expected);
      if (to === undefined) return oneSided(lead, from, "unexpected", actual);
      return below(lead, from, actual[from], expected[to]);
    });
  }

  #inMembers(lead: Lead, left: Anatomy, right: Anatomy): (Lead | Difference)[] {
    if (!left.members || !right.members) return [];
    const leftovers = this.#search.leftovers(listMembers(left.members), listMembers(right.members));
    if (left.kind !== "map") return this.inLeftovers(lead, leftovers);
    const [actual, expected] = [leftovers.unexpected as Entry[], leftovers.missing as Entry[]];
    const keysOf = (entries: Entry[]): unknown[] => entries.map((entry) => entry.key);
    const partners = this.#search.pair(keysOf(actual), keysOf(expected));
    const taken = new Set(partners);
    const asPairs = (entries: Entry[]): unknown[] => entries.map(({ key, value }) => [key, value]);
    const unpaired = {
      unexpected: asPairs(actual.filter((_, at) => !taken.has(at))),
      missing: asPairs(expected.filter((_, at) => partners[at] === UNPAIRED)),
    };
    const changed = expected.flatMap(({ value }, at) => {
      const partner = actual[partners[at] as number];
      return partner ? [below(lead, { mapKey: partner.key }, partner.value, value)] : [];
    });
    return [...this.#inUnpairedEntries(lead, unpaired), ...changed];
  }

  /** Entries with other keys are other entries, unless the keys only look alike. */
  #inUnpairedEntries(lead: Lead, unpaired: Leftovers): (Lead | Difference)[] {
    const hasObjectKey = (entry: unknown): boolean =>
      typeof (entry as unknown[])[0] !== "string" && typeof (entry as unknown[])[0] !== "number";
    if (unpaired.missing.some(hasObjectKey)) return this.inLeftovers(lead, unpaired);
    const facts = [
      ...listed("missing", unpaired.missing),
      ...listed("unexpected", unpaired.unexpected),
    ];
    return facts.length > 0 ? [{ path: lead.path, describe: () => facts }] : [];
  }

  #inFields(lead: Lead, left: Anatomy, right: Anatomy): (Lead | Difference)[] {
    const [actual, expected] = [lead.actual as Indexed, lead.expected as Indexed];
    // Beside an array with holes, a full one is read by its keys too.
    const keysOf = ({ items, fields }: Anatomy, other: Anatomy): Set<PropertyKey> =>
      new Set(items && !other.items ? [...Object.keys(items), ...fields] : fields);
    const [found, wanted] = [keysOf(left, right), keysOf(right, left)];
    const stable: (Lead | Difference)[] = [];
    const fresh: Lead[] = [];
    for (const key of new Set([...wanted, ...found])) {
      if (!found.has(key)) stable.push(oneSided(lead, key, "missing", expected));
      else if (!wanted.has(key)) stable.push(oneSided(lead, key, "unexpected", actual));
      else {
        const read = attempt(() => below(lead, key, actual[key], expected[key]));
        if (read.threw || this.#search.areEqual(read.value.actual, read.value.expected)) continue;
        if (!left.readsGetters || !makesFreshObjects(actual, key)) stable.push(read.value);
        else fresh.push({ ...read.value, freshSteps: lead.freshSteps + 1 });
      }
    }
    // What a getter derives mostly repeats a difference in the fields beside it.
    return stable.length > 0 ? stable : fresh.slice(0, 1);
  }
}

function below(lead: Lead, step: Step, actual: unknown, expected: unknown): Lead {
  return { path: { before: lead.path, step }, actual, expected, freshSteps: lead.freshSteps };
}

function asWholes({ path, actual, expected }: Lead): Difference {
  return { path, describe: () => valueDifference(actual, expected) };
}

function oneSided(lead: Lead, key: PropertyKey, label: string, owner: object): Difference {
  const describe = (): Fact[] => {
    const read = attempt(() => (owner as Indexed)[key]);
    if (read.threw) return [{ label, text: "[getter threw]" }];
    const facts: Fact[] = [{ label, value: read.value }];
    if (typeof key === "symbol") facts.push(note("a symbol key equals only itself"));
    if (read.value !== undefined || typeof key === "number") return facts;
    const absence = Array.isArray(owner) && isIndex(key) ? "a hole" : "a missing key";
    return [...facts, note(`${absence} is not the same as undefined`)];
  };
  return { path: { before: lead.path, step: key }, describe };
}
