import { isMistake, mistake } from "../../core/mistakes.js";
import { print } from "../../report/printing/print.js";
import { abandon, isObject, isThenable, type AnyFunction } from "../../runtime/values.js";
import { contextFor, type Watch } from "./context.js";

/** One Jest matcher, with what it is to judge. */
export interface Question {
  readonly name: string;
  readonly matcher: AnyFunction;
  readonly value: unknown;
  readonly args: readonly unknown[];
}

export interface Answer {
  /** The matcher's `pass`, or `undefined` if it threw. */
  readonly pass: boolean | undefined;
  readonly error?: unknown;
  /** The result's `message`, which is usually a function. */
  readonly message?: unknown;
  readonly watch: Watch;
}

/** Runs the matcher once, as Jest does with or without `.not`. */
export function ask(question: Question, isNot: boolean, seesMembers: boolean): Answer {
  const { name, matcher, value, args } = question;
  const watch: Watch = { isNot, seesMembers, readIsNot: false, overlookedMembers: false };
  try {
    const result: unknown = Reflect.apply(matcher, contextFor(watch), [value, ...args]);
    if (isThenable(result)) {
      abandon(result);
      throw asyncMistake(name);
    }
    if (!isObject(result) || !("pass" in result)) {
      throw mistake(`${name} must return { pass, message }, but returned ${print(result)}`);
    }
    const { pass, message } = result as { pass: unknown; message?: unknown };
    // Some give this for a subject of the wrong type, and then Jest passes neither form.
    if (typeof pass !== "boolean") throw new TypeError(`its pass is ${print(pass)}, not a boolean`);
    return { pass, message, watch };
  } catch (error) {
    if (isMistake(error)) throw error;
    return { pass: undefined, error, watch };
  }
}

export function asyncMistake(name: string): Error {
  return mistake(
    `${name} is async, and a matcher must judge at once: await the value first, or use shouldResolve, shouldReject or eventually`,
  );
}
