import { hasBrand, isObject, MATCHER } from "../../runtime/values.js";
import type { Domain } from "./domain.js";
import { toResult } from "./matcher-result.js";
import type { Matcher, MatcherResult } from "./matcher.js";
import { isMistake, requireBoolean } from "../mistakes.js";
import { isCollecting, strictly } from "../scopes/scope.js";
import { forgottenAwait, isAwaitable, strictMode } from "../settings/strict-mode.js";
import { cannotJudge, outcomeOf, threw, type Verdict } from "./verdict.js";

/** The expectation, to follow "should": "contain a digit". A function is called only on failure. */
export type Phrase = string | (() => string);

/** What `defineMatcher` makes. The bridges call `judge`, which allocates nothing for a boolean. */
export class DefinedMatcher<T = unknown> implements Matcher<T> {
  /** @hidden */
  constructor(
    private readonly phrase: Phrase,
    private readonly domain: Domain<unknown> | undefined,
    private readonly check: (value: never) => Verdict,
    private readonly takesPromises: boolean | (() => boolean) | undefined,
  ) {}

  /** Judges one value, and gives both messages. */
  get test(): (value: T) => MatcherResult {
    return (value) => toResult({ matcher: this, value, found: this.judge(value) });
  }

  /** Judges one value. Another matcher's `judge` may return this verdict as its own. */
  judge(value: unknown): Verdict {
    return isCollecting() ? this.judgeStrictly(value) : this.judgeNow(value);
  }

  /** The phrase. */
  describe(): string {
    return typeof this.phrase === "string" ? this.phrase : this.phrase();
  }

  /** @hidden */
  get [MATCHER](): symbol {
    return MATCHER;
  }

  /** @hidden */
  toString(): string {
    return `should ${this.describe()}`;
  }

  // The next four make a matcher work, and print, inside Jest's and Vitest's `toEqual`.

  /** @hidden */
  get $$typeof(): symbol {
    return Symbol.for("jest.asymmetricMatcher");
  }

  /** @hidden */
  asymmetricMatch(value: unknown): boolean {
    return outcomeOf(this.judge(value)) === true;
  }

  /** @hidden */
  toAsymmetricMatcher(): string {
    return `<${this.toString()}>`;
  }

  /** @hidden */
  [Symbol.for("chai/inspect")](): string {
    return this.toAsymmetricMatcher();
  }

  private judgeStrictly(value: unknown): Verdict {
    return strictly(() => this.judgeNow(value));
  }

  private isForgottenAwait(value: unknown): boolean {
    const { takesPromises } = this;
    return (
      isAwaitable(value) && !(typeof takesPromises === "function" ? takesPromises() : takesPromises)
    );
  }

  private judgeNow(value: unknown): Verdict {
    try {
      if (strictMode.isOn && this.isForgottenAwait(value)) return forgottenAwait();
      const { domain } = this;
      if (domain !== undefined && !isWithin(domain, value)) {
        return cannotJudge(`it is not ${domain.name}`);
      }
      const found = this.check(value as never);
      return typeof found === "boolean" ? found : requireVerdict(found);
    } catch (error) {
      if (isMistake(error)) throw error;
      return cannotJudge("the check threw", () => threw(error));
    }
  }
}

/** Whether `defineMatcher` made this, in any loaded copy of the library. */
export function isDefinedMatcher(value: unknown): value is DefinedMatcher {
  return hasBrand(value, MATCHER);
}

function isWithin(domain: Domain<unknown>, value: unknown): boolean {
  if (typeof value === "string" && domain.hasEveryString) return true;
  return requireBoolean("appliesTo", domain.includes(value));
}

/** Truthiness would let a promise, or a forgotten `return`, decide. */
function requireVerdict(found: Exclude<Verdict, boolean>): Verdict {
  if (!isObject(found) || typeof found.explain !== "function") {
    return requireBoolean("judge", found);
  }
  if (found.outcome !== undefined) requireBoolean("judge", found.outcome);
  return found;
}
