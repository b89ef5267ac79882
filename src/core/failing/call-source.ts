import { argumentSources, type ArgumentSource } from "../../report/source/argument-source.js";
import { framesOf, positionOf, type CallSite } from "../../report/source/call-site.js";
import {
  subjectSource,
  type KnownChain,
  type SubjectSource,
} from "../../report/source/subject-source.js";
import { calledAt } from "../../report/source/written-call.js";
import { attempt, hasBrand, isObject, ownValue, type Indexed } from "../../runtime/values.js";
import { METHOD, TRAIL, type Call } from "./call.js";
import { isDefinedMatcher } from "../judging/defined-matcher.js";

export interface WrittenArgument extends ArgumentSource {
  readonly value: unknown;
  readonly isMatcher: boolean;
}

/** A call as the user wrote it, as far as that is certain. */
export interface CallSource {
  readonly subject?: SubjectSource | undefined;
  readonly args: readonly WrittenArgument[];
}

export function readCall(value: unknown, call: Call, site: CallSite): CallSource {
  const position = call.subject === undefined ? positionOf(framesOf(site)[0]) : undefined;
  const written = position && ifReadable(() => calledAt(position, call.method.name));
  if (!written) return { args: [] };
  const values = call.args ?? [];
  const areMatchers = values.map((each) => ifReadable(() => isMatcher(each)) === true);
  const sources = written.isEdited ? [] : ifReadable(() => argumentSources(written, areMatchers));
  const args = (sources ?? []).map((source, index) => ({
    ...source,
    value: values[index],
    isMatcher: areMatchers[index] === true,
  }));
  if (call.wrapper || hasBrand(call.method, METHOD)) {
    return { subject: ifReadable(() => subjectSource(written, chainOf(value, call))), args };
  }
  // A function such as `ensure` has no receiver, and takes its subject first.
  return { subject: args[0] && { text: args[0].text, isRoot: false }, args: args.slice(1) };
}

function chainOf(value: unknown, { wrapper }: Call): KnownChain {
  const steps = wrapper?.[TRAIL].derivations.map((derivation) => derivation.method);
  const receiver = (wrapper ?? value) as Indexed;
  // A step of the user's own is a method of ours too, but hands on another value.
  const isAssertion = (name: string): boolean =>
    !steps?.includes(name) && ifReadable(() => hasBrand(receiver[name], METHOD)) === true;
  return { isAssertion, steps };
}

function isMatcher(value: unknown): boolean {
  return (
    isDefinedMatcher(value) || (isObject(value) && typeof ownValue(value, "test") === "function")
  );
}

function ifReadable<T>(read: () => T): T | undefined {
  const result = attempt(read);
  return result.threw ? undefined : result.value;
}
