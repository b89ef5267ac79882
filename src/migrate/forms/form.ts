import type { Value } from "../syntax/value.js";
import { check, leave, negate, type Check } from "./code.js";

/** One word of an assertion that checks something, with all that bears on its meaning. */
export interface Call {
  readonly word: string;
  /** `undefined` once the chain has moved on to a property, an error or a promise's value. */
  readonly subject: Value | undefined;
  readonly args: readonly Value[];
  readonly negated: boolean;
  /** The words so far that change the meaning of later ones, such as `deep`. */
  readonly flags: ReadonlySet<string>;
}

export type Write = (call: Call, first: Value, second: Value) => Check | Check[];

export interface Form {
  /** The least and most arguments, not counting a message. A form without them is not called. */
  readonly takes?: readonly [least: number, most: number];
  readonly write: Write;
}

/** The words of a library's assertions. */
export interface Vocabulary {
  readonly forms: ReadonlyMap<string, Form>;
  /** Words that only make the chain read well. */
  readonly fillers: readonly string[];
  /** Each word that sets a flag, and the flag. */
  readonly flags: Readonly<Record<string, string>>;
  /** Whether `not` holds for the rest of the chain, or for one check. */
  readonly negationLasts: boolean;
  /** Whether a word that a plugin adds may check something without being called. */
  readonly checksOnRead?: boolean;
  /** Whether one more argument is the failure's message. */
  readonly takesMessages: boolean;
}

export const property = (write: Write): Form => ({ write });

export const method = (takes: number | [number, number], write: Write): Form => ({
  takes: typeof takes === "number" ? [takes, takes] : takes,
  write,
});

/** A table from rows whose keys list a word's synonyms. */
export const table = (rows: Record<string, Form>): Map<string, Form> =>
  new Map(
    Object.entries(rows).flatMap(([words, form]) =>
      words.split(" ").map((word): [string, Form] => [word, form]),
    ),
  );

/** A matcher that means just what the word does, in both polarities. */
export const same =
  (matcher: string, ...fixed: Check["args"]): Write =>
  ({ args, negated }) =>
    negate(check(matcher, ...fixed, ...args), negated);

/** For a form that is stricter than the original, so that its negation would be weaker. */
export const unnegated =
  (write: Write): Write =>
  (call, ...args) =>
    call.negated ? leave(`the negation of ${call.word} has no exact form`) : write(call, ...args);

/** For a word that means one thing only after certain others. */
export function refuseFlags({ word, flags }: Call, ...refused: string[]): void {
  const flag = refused.find((one) => flags.has(one));
  if (flag) leave(`${word} after ${flag} has no exact form`);
}
