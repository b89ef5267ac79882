import type { Position } from "./call-site.js";
import { Expressions } from "./expression.js";
import { tokensAt } from "./source-file.js";

/** The place in a file where a function is called. */
export interface WrittenCall {
  readonly code: Expressions;
  /** The index of the token that names the function. */
  readonly callee: number;
  /** Whether the file was edited during the run, and so may not be the code that is running. */
  readonly isEdited: boolean;
}

/** The call at a position, unless the file is missing or has another name there. May throw. */
export function calledAt(position: Position, name: string): WrittenCall | undefined {
  const place = tokensAt(position);
  if (!place) return undefined;
  const code = new Expressions(place.tokens);
  // A compiler may turn `f(x)` into `(0, module.f)(x)`, whose position is that of the bracket.
  const isAtBracket = code.valueAt(place.index) === "(" && !code.isDot(place.index - 2);
  const callee = isAtBracket ? place.index - 1 : place.index;
  return code.valueAt(callee) === name ? { code, callee, isEdited: place.isEdited } : undefined;
}
