import type { DefinedMatcher } from "../../core/judging/defined-matcher.js";
import { partFact, type Assertion } from "../../core/judging/explanation.js";
import { outcomeOf, type Explanation, type Outcome } from "../../core/judging/verdict.js";
import { entriesToShow, firstFew, LINES_PER_ENTRY } from "../../report/layout/budget.js";
import { grouped } from "../../report/printing/words.js";
import { assertionOf, combine, explainParts } from "../composition/parts.js";

type Element = Assertion & { readonly index: number };

/** Judges each member once: up to the first that decides, and the rest only for a message. */
export class Tally {
  #next = 0;
  #decisive = 0;
  #doubtful = 0;
  /** There may be millions, so only as many are kept as a message can show. */
  readonly #kept: Element[] = [];

  constructor(
    private readonly members: ArrayLike<unknown>,
    private readonly condition: DefinedMatcher,
    private readonly deciding: boolean,
  ) {}

  outcome(): Outcome {
    while (this.#decisive === 0 && this.#next < this.members.length) this.#judge(this.#next++);
    if (this.#decisive > 0) return this.deciding;
    return this.#doubtful > 0 ? undefined : !this.deciding;
  }

  explain(): Explanation {
    while (this.#next < this.members.length) this.#judge(this.#next++);
    const { outcome, blamed } = combine(this.#kept, this.deciding);
    const total = this.#decisive + (outcome ? 0 : this.#doubtful);
    const verb = `${total === 1 ? "does" : "do"}${outcome ? "" : " not"}`;
    const labelOf = ({ index }: Element): string => `at [${index}]`;
    return {
      ...explainParts(blamed, "element", labelOf),
      facts: firstFew(blamed, "element", (part) => partFact(labelOf(part), part), total),
      but: `${grouped(total)} of ${grouped(this.members.length)} ${outcome === undefined ? "cannot be judged" : verb}`,
    };
  }

  #judge(index: number): void {
    const member = this.members[index];
    const found = this.condition.judge(member);
    const outcome = outcomeOf(found);
    if (outcome === !this.deciding) return;
    const rank = outcome === undefined ? ++this.#doubtful : ++this.#decisive;
    if (rank > entriesToShow(LINES_PER_ENTRY)) return;
    this.#kept.push({ ...assertionOf(this.condition, member, found), index });
  }
}
