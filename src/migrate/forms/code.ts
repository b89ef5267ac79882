import type { Value } from "../syntax/value.js";

/** Text to be written, whose names and quotes are settled only when its file is known. */
export type Code = string | Value | Name | Quoted | Check | readonly Code[];

/** An export of clearshould, or a constant that the converter defines. */
export interface Name {
  readonly named: string;
}

export interface Quoted {
  readonly quoted: string;
}

/** A matcher, to be written as a method or as a call, whichever its place needs. */
export interface Check {
  readonly matcher: string;
  readonly args: readonly Code[];
  readonly negated?: boolean;
  /** For a check that moves on to another value: itself, with the checks on that value inside. */
  readonly around?: (later: Check[]) => Check[];
}

export const named = (name: string): Name => ({ named: name });
export const quoted = (text: string): Quoted => ({ quoted: text });
export const check = (matcher: string, ...args: Code[]): Check => ({ matcher, args });

export const negate = (plain: Check, negated = true): Check =>
  negated ? { ...plain, negated: !plain.negated } : plain;

export const joined = (items: readonly Code[]): Code[] =>
  items.flatMap((item, index) => (index > 0 ? [", ", item] : [item]));

export const list = (items: readonly Code[]): Code => ["[", joined(items), "]"];

/** Several checks as one matcher. */
export const allOf = (checks: readonly Check[]): Check =>
  checks.length === 1 ? (checks[0] as Check) : check("allOf", ...checks);

/** The value, in brackets if `.name` could not follow it otherwise. */
export const receiver = (value: Value): Code =>
  /^(?:Identifier|(?:Array|Call|Member)Expression)$/.test(value.node.type)
    ? value
    : ["(", value, ")"];

/** Why an assertion stays as it is. */
export class Left extends Error {}

export function leave(reason: string): never {
  throw new Left(reason);
}
