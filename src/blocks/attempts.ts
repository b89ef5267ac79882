import { AssertionError } from "../core/failing/assertion-error.js";
import { isMistake } from "../core/mistakes.js";
import { listen } from "../core/scopes/observers.js";
import { listenersWith, runInScope } from "../core/scopes/scope.js";
import { strictMode } from "../core/settings/strict-mode.js";
import { threw, type Explanation } from "../core/judging/verdict.js";
import { note, type Fact } from "../report/layout/facts.js";
import type { Attempt } from "../runtime/values.js";
import { refuseUnchecked } from "./unchecked.js";

const NO_ASSERTION: Fact = {
  label: "strict mode",
  text: "the block ran no assertion: make one, or return true when the wait is over",
};

/** The attempts of one `eventually` at its block, one at a time. */
export class Attempts {
  /** The values that the current attempt has asserted on. */
  readonly #subjects = new Set<unknown>();
  readonly #listener = (subject: unknown): void => void this.#subjects.add(subject);
  readonly stop: () => void = listen(this.#listener);

  constructor(private readonly block: () => unknown) {}

  async next(): Promise<Tried> {
    const subjects = this.#subjects;
    const listeners = listenersWith(this.#listener);
    subjects.clear();
    try {
      const value = await runInScope(
        { failures: undefined, isRetried: true, listeners },
        this.block,
      );
      refuseUnchecked(value, ({ root, derivations }) => {
        const mayAssertInside = derivations.some(({ method }) => method === "map");
        return subjects.has(root) || (mayAssertInside && subjects.size > 0);
      });
      const hints = this.#hintsIfUnmet(value);
      const facts = [{ label: "last returned", value }, ...(hints ?? [])];
      return { threw: false, value, isFinal: !hints, explain: () => ({ facts }) };
    } catch (error) {
      const isFinal =
        isMistake(error) || (error instanceof AssertionError && isMistake(error.cause));
      return { threw: true, error, isFinal, explain: () => threw(error, "last failure") };
    }
  }

  /** `undefined` if this result ends the wait. */
  #hintsIfUnmet(result: unknown): Fact[] | undefined {
    if (result === false) {
      const hint = "an assertion on false returns false, even when it passes: put it in braces";
      return this.#subjects.has(false) ? [note(hint)] : [];
    }
    return strictMode.isOn && !result && this.#subjects.size === 0 ? [NO_ASSERTION] : undefined;
  }
}

export type Tried = Attempt & {
  /** Whether trying again would be pointless: the block passed, or the test has a mistake. */
  readonly isFinal: boolean;
  readonly explain: () => Explanation;
};
