import { sourceOf } from "../../runtime/values.js";
import { tokensOf, type Tokens } from "./tokens.js";
import { usesIn, type Handover } from "./uses.js";

/** State that a class keeps somewhere, by code that is not to be seen. No view can be shown to read it. */
export const UNKNOWN = "?";

/** Calls that keep nothing: the language's own, and what compilers emit for any class. */
const KEEPS_NOTHING =
  /^(?:Object|Reflect|Error|JSON|Array)\.(?!definePropert)|\.(?:call|apply|bind)$|class_?call_?check|call_?super|constructor_?return|this_?initialized|^__?(?:publicField|define_?property|runInitializers)/i;
/** The marks with which compilers allow `#methods`. */
const BRAND = /_(?:instances|brand)\d*$/;
const WEAK_MAP_ACCESS = /\.(?:get|set)\(\s*this\s*[,)]/;

/** Where one class of a chain hides state, beside its `#fields`. */
export function storesOf(setUp: Tokens, methods: readonly unknown[], className: unknown): string[] {
  const keeps = ({ callee, store = UNKNOWN }: Handover): boolean =>
    // A field that a helper sets by name is on the instance, where it is found.
    store.startsWith(".")
      ? callee === "Object.defineProperty"
      : !KEEPS_NOTHING.test(callee) && !BRAND.test(store) && store !== className;
  const inWeakMaps = methods
    .filter((method) => WEAK_MAP_ACCESS.test(sourceOf(method)))
    .flatMap((method) => usesIn(tokensOf(method)).handovers)
    .filter(({ callee }) => /\.[gs]et$/.test(callee));
  return [...usesIn(setUp).handovers.filter(keeps), ...inWeakMaps].map(
    ({ store }) => store ?? UNKNOWN,
  );
}
