import { attempt, isObject, prototypeOf } from "../runtime/values.js";
import { isPlain } from "./classes.js";
import { definitionOf } from "./definitions/registry.js";
import { Hasher } from "./hash.js";
import type { PairingPlan } from "./pairing.js";
import { isTransitive, STRICT, type Rules } from "./rules.js";

const MAX_ELEMENTS_SKETCHED = 16;

/** Sorts the members of two lists into groups, so that equal members always share one. */
export class Planner {
  readonly #hasher: Hasher;

  constructor(private readonly rules: Rules) {
    this.#hasher = new Hasher(rules);
  }

  plan(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>): PairingPlan {
    // No hash can foresee what `using` or a matcher says, or what a getter would have given.
    const { using, standIns } = this.rules;
    const hashed =
      using || standIns ? undefined : attempt(() => this.#hashSteadily(actual, expected));
    if (hashed?.threw === false) return { ...hashed.value, transitive: isTransitive(this.rules) };
    const alike = (): number => 0;
    return {
      left: Array.from(actual, alike),
      right: Array.from(expected, alike),
      transitive: false,
    };
  }

  #hashSteadily(
    actual: ArrayLike<unknown>,
    expected: ArrayLike<unknown>,
  ): Pick<PairingPlan, "left" | "right"> {
    for (;;) {
      const hashes = this.#hash(actual, expected);
      if (this.#hasher.views.haveHeld()) return hashes;
      this.#hasher.forget();
    }
  }

  /** A sketch tells most members apart. Only those that share one are worth a full hash. */
  #hash(
    actual: ArrayLike<unknown>,
    expected: ArrayLike<unknown>,
  ): Pick<PairingPlan, "left" | "right"> {
    const [left, right] = [this.#sketchAll(actual), this.#sketchAll(expected)];
    const shared = new Set([...repeatsIn(left), ...repeatsIn(right)]);
    const refine = (sketches: number[], members: ArrayLike<unknown>): number[] =>
      sketches.map((sketch, at) => (shared.has(sketch) ? this.#hasher.hash(members[at]) : sketch));
    return shared.size === 0
      ? { left, right }
      : { left: refine(left, actual), right: refine(right, expected) };
  }

  #sketchAll(members: ArrayLike<unknown>): number[] {
    const sketches = new Array<number>(members.length);
    for (let at = 0; at < members.length; at++) sketches[at] = this.#sketch(members[at]);
    return sketches;
  }

  /** A hash of the primitives directly inside a literal or a short array. */
  #sketch(member: unknown): number {
    if (!isObject(member)) return this.#hasher.hash(member);
    const isSimple = Array.isArray(member)
      ? member.length <= MAX_ELEMENTS_SKETCHED
      : isPlain(prototypeOf(member));
    if (!isSimple || this.rules !== STRICT || definitionOf(member)) return 0;
    let sum = 0;
    for (const part of Object.values(member)) {
      if (!isObject(part)) sum = (sum + this.#hasher.hash(part)) | 0;
    }
    return sum;
  }
}

function repeatsIn(sketches: readonly number[]): Set<number> {
  const sorted = Int32Array.from(sketches).sort();
  return new Set(sorted.filter((sketch, at) => sketch === sorted[at - 1]));
}
