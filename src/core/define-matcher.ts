import { MATCHER } from "../runtime/values.js";
import { cannotJudge, outcomeOf, threw, type Verdict } from "./verdict.js";
import type { Matcher, MatcherResult } from "./matcher.js";
import { isMistake } from "./mistakes.js";
import { toResult } from "./matcher-result.js";
import { isCollecting, strictly } from "./scope.js";

/** The expectation, to follow "should": "contain a digit". A function puts off the formatting. */
export type Phrase = string | (() => string);

/** The values that a matcher can judge. */
export interface Domain<T> {
  /** To follow "it is not": "a string". */
  readonly name: string;
  readonly includes: (value: unknown) => value is T;
}

export function domain<T>(name: string, includes: (value: unknown) => boolean): Domain<T> {
  return { name, includes: includes as Domain<T>["includes"] };
}

export const anything = domain<unknown>("anything", () => true);

/** The library's own matchers. The bridges call `judge`, which allocates nothing for a plain verdict. */
export class DefinedMatcher<T = unknown> implements Matcher<T> {
  constructor(
    private readonly phrase: Phrase,
    private readonly domain: Domain<unknown>,
    private readonly check: (value: never) => Verdict,
  ) {}

  get test(): (value: T) => MatcherResult {
    return (value) => toResult({ matcher: this, value, found: this.judge(value) });
  }

  judge(value: unknown): Verdict {
    return isCollecting() ? this.judgeStrictly(value) : this.judgeNow(value);
  }

  describe(): string {
    return typeof this.phrase === "string" ? this.phrase : this.phrase();
  }

  get [MATCHER](): symbol {
    return MATCHER;
  }

  toString(): string {
    return `should ${this.describe()}`;
  }

  // The next four make a matcher work, and print, inside Jest's and Vitest's `toEqual`.

  get $$typeof(): symbol {
    return Symbol.for("jest.asymmetricMatcher");
  }

  asymmetricMatch(value: unknown): boolean {
    return outcomeOf(this.judge(value)) === true;
  }

  toAsymmetricMatcher(): string {
    return `<${this.toString()}>`;
  }

  [Symbol.for("chai/inspect")](): string {
    return this.toAsymmetricMatcher();
  }

  private judgeStrictly(value: unknown): Verdict {
    return strictly(() => this.judgeNow(value));
  }

  private judgeNow(value: unknown): Verdict {
    try {
      if (this.domain.includes(value)) return this.check(value as never);
      return cannotJudge(`it is not ${this.domain.name}`);
    } catch (error) {
      return interrupted(error);
    }
  }
}

/** Makes a matcher. A subject outside the domain, or a check that throws, cannot be judged. */
export function rule<T>(
  phrase: Phrase,
  domain: Domain<T>,
  check: (value: T) => Verdict,
): DefinedMatcher<T> {
  return new DefinedMatcher(phrase, domain, check);
}

function interrupted(error: unknown): Verdict {
  if (isMistake(error)) throw error;
  return cannotJudge("the check threw", () => threw(error));
}
