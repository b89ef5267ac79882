import { print } from "../report/printing/print.js";
import { clip } from "../report/printing/words.js";
import { framesOf, positionOf, type CallSite } from "../report/source/call-site.js";
import { subjectSource } from "../report/source/subject-source.js";
import { attempt, hasBrand, type AnyFunction, type Indexed } from "../runtime/values.js";

/** Marks the methods that the library makes, whichever copy made them. */
export const METHOD: unique symbol = Symbol.for("clearshould.method");
/** The key under which a `that()` subject keeps its trail. */
export const TRAIL: unique symbol = Symbol.for("clearshould.trail");

/** One step from a subject to the next, such as `.keys()`. */
export interface Derivation {
  readonly method: string;
  /** The new subject's name, given the old one's. */
  readonly rename: (name: string) => string;
  /** Whether the new name is the old one with a member access after it. */
  readonly appends: boolean;
}

/** How the value of a `that()` subject was reached. */
export interface Trail {
  readonly root: unknown;
  readonly description: string | undefined;
  readonly derivations: readonly Derivation[];
}

export interface Wrapper {
  readonly value: unknown;
  readonly [TRAIL]: Trail;
}

/** The call that a user made, which a failure points to. */
export interface Call {
  /** The function that the user called. The stack is cut at it, and the source must show its name. */
  readonly method: AnyFunction;
  /** The arguments that it was given. */
  readonly args?: readonly unknown[] | undefined;
  /** The `that()` subject that it was called on. */
  readonly wrapper?: Wrapper;
  /** A name for the subject, where there is no source to read. */
  readonly subject?: string;
  /** Captured beforehand by a call that fails later, when its caller has left the stack. */
  readonly site?: CallSite;
  /** Whether a failure ends a soft block, because there is nothing to carry on with. */
  readonly isFatal?: boolean;
}

const MAX_SOURCE_WIDTH = 80;

/** The description, else the source text, else the value; then the steps that followed. */
export function nameSubject(value: unknown, call: Call, site: CallSite): string {
  if (call.subject !== undefined) return call.subject;
  const { root, description, derivations }: Trail = call.wrapper?.[TRAIL] ?? {
    root: value,
    description: undefined,
    derivations: [],
  };
  if (description !== undefined) return derive(description, derivations, false);
  const position = positionOf(framesOf(site)[0]);
  const receiver = (call.wrapper ?? value) as Indexed;
  const isAssertion = (name: string): boolean => {
    // A step of the user's own is such a method too, but hands on another value.
    if (derivations.some(({ method }) => method === name)) return false;
    const read = attempt(() => receiver[name]);
    return !read.threw && hasBrand(read.value, METHOD);
  };
  const steps = call.wrapper && derivations.map((derivation) => derivation.method);
  const source =
    position && subjectSource(position, { method: call.method.name, isAssertion, steps });
  if (!source?.text) return derive(print(root, MAX_SOURCE_WIDTH / 2), derivations, false);
  return derive(clip(source.text, MAX_SOURCE_WIDTH), source.isRoot ? derivations : [], true);
}

function derive(start: string, derivations: readonly Derivation[], isCode: boolean): string {
  let needsBrackets = isCode && hasLooseSpace(start);
  return derivations.reduce((name, { rename, appends }) => {
    const renamed = rename(appends && needsBrackets ? `(${name})` : name);
    needsBrackets = !appends;
    return renamed;
  }, start);
}

/** Whether code such as `a ?? b` needs brackets before a member access. */
function hasLooseSpace(code: string): boolean {
  let depth = 0;
  for (const character of code.replace(/^new /, "")) {
    if ("([{".includes(character)) depth++;
    else if (")]}".includes(character)) depth--;
    else if (character === " " && depth === 0) return true;
  }
  return false;
}
