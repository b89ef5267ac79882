import { attempt } from "../../runtime/values.js";
import type { Rules } from "../rules.js";
import type { HiddenState } from "./hidden-state.js";
import { isHeeded } from "./readings.js";
import { steadiness } from "./steadiness.js";
import { look, NOTHING, type View } from "./views.js";

/** Reads views for the hasher, and finds out which of them are too unsteady to be hashed. */
export class HashedViews {
  readonly #unsteady = new Set<View>();
  /** The first thing that each view showed. */
  readonly #witnesses = new Map<View, { owner: object; shown: unknown }>();
  #knownUnsteady = 0;

  /** What the views show that every equal instance shows too. */
  read(
    owner: object,
    { views, shownGetters }: HiddenState,
    rules: Rules,
  ): [PropertyKey, unknown][] {
    // Its equal may be a literal, which is hashed to every level.
    if (rules.ignoreClass && shownGetters.length > 0) {
      throw new RangeError("getters have no hash under ignoreClass");
    }
    const isHashed = (view: View): boolean =>
      view.isByClass &&
      !rules.ignoreClass &&
      !this.#unsteady.has(view) &&
      isHeeded(view, views, rules);
    return views.flatMap((view): [PropertyKey, unknown][] => {
      const read = attempt(() => look(owner, view));
      if (!isHashed(view)) return [];
      // What throws on one side only leaves the verdict open, so the two must still meet.
      if (read.threw || read.value === NOTHING) this.#unsteady.add(view);
      else this.#check(view, owner, read.value);
      if (read.threw) return [];
      if (!this.#witnesses.has(view)) this.#witnesses.set(view, { owner, shown: read.value });
      return [[view.key, read.value]];
    });
  }

  /** False if a view has proved unsteady since the last call, so that the hashes are void. */
  haveHeld(): boolean {
    for (const [view, { owner, shown }] of this.#witnesses) this.#check(view, owner, shown);
    const before = this.#knownUnsteady;
    this.#knownUnsteady = this.#unsteady.size;
    return before === this.#knownUnsteady;
  }

  #check(view: View, owner: object, shown: unknown): void {
    const again = attempt(() => steadiness(shown, look(owner, view)));
    if (again.threw || again.value === "unsteady") this.#unsteady.add(view);
  }
}
