import { mistake, requireGiven, requireString } from "../core/mistakes.js";
import { refuseSurplus } from "../core/surplus.js";
import { extend } from "../install/extend.js";
import { Chain } from "./chain.js";
import { subjectMethods } from "./methods.js";
import type { That } from "./subject.js";

/**
 * Starts a chain of assertions on any value, `null` included. It needs no `register`.
 * @param description - Names the value in failures, in place of its source text.
 */
export function that<T>(value: T, description?: string): That<T>;
export function that(...args: [value: unknown, description?: string]): unknown {
  refuseSurplus(that, args, 2);
  requireGiven("value", args.length);
  const [value, description] = args;
  if (Chain.is(value)) {
    throw mistake("The value is a that(…) already: assert on it directly, or give its .value");
  }
  if (description !== undefined) requireString("description", description);
  return new Chain(value, { root: value, description, derivations: [] });
}

extend(subjectMethods);
