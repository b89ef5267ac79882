import type { Matcher } from "../../core/judging/matcher.js";

// None of these names a type of Node's, so that they compile without @types/node.

/** A path, or a `file:` URL as an object or as text. */
export type FilePath = string | { readonly href: string };

/** A matcher of Jest, Vitest, Bun, Jasmine or Sinon. */
export type OtherMatcher =
  | {
      /** Judges one value. */
      asymmetricMatch(value: never, ...tools: never[]): unknown;
    }
  | {
      /** Marks a matcher of Sinon. */
      and(other: never): unknown;
      /** Judges one value. */
      test(value: never): boolean;
    };

/** The whole text, a RegExp to find in it, or a matcher. */
export type TextPattern = string | RegExp | Matcher<string> | OtherMatcher;

/** All the bytes, a list with a number or a matcher for each, or a matcher for a Buffer of them. */
export type BytesPattern =
  | ArrayBufferView
  | ArrayBufferLike
  | readonly (number | Matcher<number> | OtherMatcher)[]
  | Matcher<Uint8Array>
  | OtherMatcher;

/** Options of `haveBytes`. */
export interface BytesOptions {
  /** The size past which a file cannot be judged: 64 MiB by default. */
  readonly maxBytes?: number;
}

/** Options of `haveText`. */
export interface TextOptions extends BytesOptions {
  /** For a file with no byte-order mark: UTF-8 by default, or a name such as `"latin1"`. */
  readonly encoding?: string;
}

/** Patterns for what a function writes. A stream that is left out may get anything. */
export type OutputPatterns =
  | { readonly stdout: TextPattern; readonly stderr?: TextPattern }
  | { readonly stdout?: TextPattern; readonly stderr: TextPattern };

/** What a function wrote, and what it returned. */
export interface CapturedOutput<T> {
  /** All that went to standard output, as from `console.log`. */
  readonly stdout: string;
  /** All that went to standard error, as from `console.error` and `console.warn`. */
  readonly stderr: string;
  /** What the function returned, awaited. */
  readonly value: T;
}
