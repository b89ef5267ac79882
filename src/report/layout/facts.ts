/** One thing that is known about a failure. The renderer decides how it looks. */
export interface Fact {
  /** A few constant words, such as "but was". */
  readonly label: string;
  /** Data, which is printed safely and cut to size. */
  readonly value?: unknown;
  /** Words to show as they are, in place of `value`. */
  readonly text?: string;
  /** Facts that belong under this one. */
  readonly facts?: readonly Fact[];
  /** Whether this is one entry of a list, such as a part of a composed matcher. */
  readonly listed?: boolean;
}

/** A fact as it stands in a message: all text, and small. */
export interface PrintedFact {
  /** A few constant words, such as "but was". */
  readonly label: string;
  /** The printed value. */
  readonly value?: string;
  /** Facts that belong under this one. */
  readonly facts?: readonly PrintedFact[];
  /** Whether this is one entry of a list. */
  readonly listed?: boolean;
}

/** All that a renderer is given. */
export interface Failure {
  /** The subject's description, its source text, or else its printed value. */
  readonly subject: string;
  /** Such as "should have a length of 3, but has 2". */
  readonly expectation: string;
  /** The details, already cut to the message budget. */
  readonly facts: readonly PrintedFact[];
}

export function note(text: string): Fact {
  return { label: "note", text };
}
