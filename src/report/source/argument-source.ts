import { argumentsOf } from "./lists.js";
import { variablesIn } from "./variables.js";
import type { WrittenCall } from "./written-call.js";

export interface ArgumentSource {
  readonly text: string;
  /** The parts of it that are no literals. */
  readonly variables: readonly string[];
}

/**
 * The source of each argument, where it is certain which value came from which. May throw.
 * @param areMatchers - For each value that the call received, whether it is a matcher.
 */
export function argumentSources(
  { code, callee }: WrittenCall,
  areMatchers: readonly boolean[],
): ArgumentSource[] | undefined {
  const spans = argumentsOf(code, callee);
  if (spans?.length !== areMatchers.length) return undefined;
  if (spans.some(([start]) => code.valueAt(start) === "...")) return undefined;
  return spans.map((span, index) => ({
    text: code.text(...span),
    variables: variablesIn(code, span, areMatchers[index] === true),
  }));
}
