import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import type { Domain } from "../../core/judging/domain.js";
import { requireInteger } from "../../core/mistakes.js";
import { verdict } from "../../core/judging/verdict.js";
import { grouped } from "../../report/printing/words.js";
import { Range } from "../order/range.js";

/** Matchers over something that can be counted, such as a length or a size. */
export class Measure<T> {
  constructor(
    private readonly noun: string,
    private readonly domain: Domain<T>,
    private readonly of: (value: T) => number,
  ) {}

  exactly(wanted: number): DefinedMatcher<T> {
    return this.#against("of", wanted, (amount) => amount === wanted);
  }

  atLeast(wanted: number): DefinedMatcher<T> {
    return this.#against("of at least", wanted, (amount) => amount >= wanted);
  }

  atMost(wanted: number): DefinedMatcher<T> {
    return this.#against("of at most", wanted, (amount) => amount <= wanted);
  }

  inRange(start: number, end: number, includesEnd: boolean): DefinedMatcher<T> {
    requireInteger("start", start);
    if (end !== Infinity) requireInteger("end", end);
    const range = new Range(start, end, includesEnd);
    return this.#rule(
      () => `in ${range.toString()}`,
      (amount) => range.includes(amount),
    );
  }

  #against(
    relation: string,
    wanted: number,
    holds: (amount: number) => boolean,
  ): DefinedMatcher<T> {
    requireInteger(this.noun, wanted);
    return this.#rule(() => `${relation} ${grouped(wanted)}`, holds);
  }

  #rule(condition: () => string, holds: (amount: number) => boolean): DefinedMatcher<T> {
    return defineMatcher({
      phrase: () => `have a ${this.noun} ${condition()}`,
      appliesTo: this.domain,
      judge: (value) => {
        const amount = this.of(value);
        return verdict(holds(amount), () => ({ but: `has ${grouped(amount)}` }));
      },
    });
  }
}
