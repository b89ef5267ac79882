import type { Fact } from "../report/facts.js";
import { fit } from "../report/fit.js";
import { print } from "../report/print.js";
import { render } from "../report/render.js";
import { detailsOf, explain, factsWithSubject, type Judgement } from "./explanation.js";
import { outcomeOf, type Finding } from "./finding.js";
import type { MatcherResult } from "./matcher.js";

/** What a built-in matcher's `test` returns. It builds no text until the text is read. */
export class LazyResult implements MatcherResult {
  readonly passed: boolean;
  readonly judged: boolean;
  readonly #judgement: Omit<Judgement, "negated">;

  constructor(rule: Judgement["rule"], value: unknown, found: Finding) {
    this.passed = outcomeOf(found) === true;
    this.judged = outcomeOf(found) !== undefined;
    this.#judgement = { rule, value, found };
  }

  get failureMessage(): string {
    return this.#message(false);
  }

  get invertedFailureMessage(): string {
    return this.#message(true);
  }

  get facts(): readonly Fact[] {
    return factsWithSubject(detailsOf(this.#judgement.found), this.#judgement.value);
  }

  get cause(): unknown {
    return detailsOf(this.#judgement.found).cause;
  }

  #message(negated: boolean): string {
    const { value, found } = this.#judgement;
    // The details explain the outcome that was found, which suits only one of the two messages.
    const isWanted = outcomeOf(found) === !negated;
    const explanation = explain({ ...this.#judgement, negated, found: isWanted || found });
    const name = print(value);
    return render(fit(name, explanation.expectation, factsWithSubject(explanation, value, name)));
  }
}
