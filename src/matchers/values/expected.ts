import { TRAIL } from "../../core/failing/call.js";
import { isDefinedMatcher } from "../../core/judging/defined-matcher.js";
import { mistake } from "../../core/mistakes.js";
import { definitionOf } from "../../equality/definitions/registry.js";
import { visibleKeys } from "../../equality/keys.js";
import { isProxy, kindOf } from "../../equality/kinds.js";
import { visibleParts } from "../../equality/sealed.js";
import { isFactory } from "../../install/wrapper-methods.js";
import { printCode } from "../../report/printing/names.js";
import { isForeign } from "../../report/printing/print-foreign.js";
import { print } from "../../report/printing/print.js";
import { canHaveProperties, isObject, ownValue } from "../../runtime/values.js";
import { isStandIn } from "./stand-ins.js";

// Only a proxy that keeps making objects, or data far beyond any test's, gets this far.
const MAX_OBJECTS = 1_000_000;
const MAX_PROXIES = 20_000;

/** What an expected value holds beside plain data. */
export interface Survey {
  readonly matchers: Set<object>;
  /** Whether it holds a Blob, a File, a Request or a Response. */
  holdsSealed: boolean;
}

/**
 * Looks through an expected value. A factory that was not called, and a `that()`, are mistakes
 * there: nothing equals them, so a negation would always pass.
 */
export function survey(expected: unknown): Survey {
  const found: Survey = { matchers: new Set(), holdsSealed: false };
  const seen = new Set<unknown>([expected]);
  const add = (part: unknown): unknown => canHaveProperties(part) && seen.add(part);
  let proxies = 0;
  for (const value of seen) {
    refuseConfusion(value);
    if (!isObject(value) || (isProxy(value) && ++proxies > MAX_PROXIES)) continue;
    try {
      if (Array.isArray(value)) for (const part of Object.values(value)) add(part);
      else if (isStandIn(value)) found.matchers.add(value);
      else if (visibleParts(value)) found.holdsSealed = true;
      else for (const part of partsOf(value)) add(part);
    } catch {
      // The comparison reports what cannot be read.
    }
    if (seen.size > MAX_OBJECTS) break;
  }
  return found;
}

export function findStandIns(expected: unknown): Set<object> {
  return survey(expected).matchers;
}

/** For a comparison that another library or a parser makes, and that no matcher can take part in. */
export function requirePlainData(name: string, data: unknown): void {
  for (const matcher of findStandIns(data)) {
    if (!isDefinedMatcher(matcher) && !isForeign(matcher)) continue;
    const what = isDefinedMatcher(matcher) ? `the matcher ${print(matcher)}` : "a matcher";
    throw mistake(
      `The argument "${name}" must be plain data, but holds ${what}: use equal, which takes matchers`,
    );
  }
}

export function refuseConfusion(expected: unknown): void {
  if (typeof expected === "function" && isFactory(expected)) {
    const name = printCode(expected);
    throw mistake(`The expected value holds the factory ${name}, not a matcher: write ${name}()`);
  }
  if (isObject(expected) && isWrapper(expected)) {
    throw mistake("The expected value holds a that(…): give the value itself, or its .value");
  }
}

function isWrapper(value: object): boolean {
  try {
    return TRAIL in value && Object.hasOwn(value, TRAIL);
  } catch {
    return false;
  }
}

/** Runs no getter, since a matcher is something that the test wrote down. */
function partsOf(value: object): readonly unknown[] {
  const definition = definitionOf(value);
  // A node, which may lead to a whole document, holds nothing that the test wrote down.
  if (definition) return definition.marks?.includes("nodeType") ? [] : [definition.content(value)];
  const kind = kindOf(value);
  if (kind === "set") return [...(value as Set<unknown>)];
  if (kind === "map") return [...(value as Map<unknown, unknown>)].flat();
  if (kind === "error") return Reflect.ownKeys(value).map((key) => ownValue(value, key));
  return kind === "record" ? visibleKeys(value).map((key) => ownValue(value, key)) : [];
}
