import { isDefinedMatcher, type DefinedMatcher } from "../../core/judging/defined-matcher.js";
import { wrongType } from "../../core/mistakes.js";
import { outcomeOf } from "../../core/judging/verdict.js";
import { anatomyOf } from "../../equality/anatomy.js";
import { definitionOf } from "../../equality/definitions/registry.js";
import { isPlainObject } from "../../equality/kinds.js";
import { STRICT } from "../../equality/rules.js";
import { isFactory } from "../../install/wrapper-methods.js";
import {
  canHaveProperties,
  isObject,
  ownValue,
  prototypeOf,
  type Indexed,
} from "../../runtime/values.js";
import { compare } from "../values/comparing.js";
import { refuseConfusion } from "../values/expected.js";
import { standInFor } from "../values/stand-ins.js";

const MAX_PARTS_INSPECTED = 64;

/** An array or a record, whose parts are patterns in turn, unless it is a matcher. */
export function isBranch(pattern: unknown): pattern is Indexed {
  if (!Array.isArray(pattern)) return isLiteral(pattern) || isPlainObject(pattern);
  // Elements alone would leave out what a subclass hides.
  return prototypeOf(pattern) === Array.prototype || !anatomyOf(pattern, STRICT).hidden;
}

/** A quick test for the commonest plain object. `arguments` has that prototype too. */
export function isLiteral(value: unknown): boolean {
  return isObject(value) && !("callee" in value) && prototypeOf(value) === Object.prototype;
}

/** A literal of a defined type, such as a React element, matches whatever equals it. */
export function equalsByDefinition(value: unknown, pattern: object): boolean {
  return definitionOf(pattern) !== undefined && outcomeOf(compare(value, pattern)) === true;
}

/** The matcher that a part of a pattern is for this value: ours, another library's or one by hand. */
export function matcherIn(pattern: object, value: unknown): DefinedMatcher | undefined {
  const hasMarks = "test" in pattern || "asymmetricMatch" in pattern;
  if (!hasMarks && (Array.isArray(pattern) || isLiteral(pattern))) return undefined;
  // A record such as a bundler's `{ test }` is data to an object that has that very function.
  const isShared = (key: string): boolean =>
    ownValue(value as object, key) === ownValue(pattern, key);
  const isData = isPlainObject(pattern) && isObject(value) && Object.keys(pattern).every(isShared);
  return isData ? undefined : standInFor(pattern, value);
}

/**
 * Refuses an uncalled factory or a `that()`, whatever the subject. It looks only so far, to keep a
 * large pattern cheap: comparing refuses one that lies deeper.
 */
export function requirePattern(name: string, pattern: unknown): void {
  const parts = [pattern];
  const add = (part: unknown): unknown => canHaveProperties(part) && parts.push(part);
  let room = MAX_PARTS_INSPECTED;
  for (const part of parts) {
    if (isFactory(part)) {
      throw wrongType(name, "a pattern whose matcher factories are called", part);
    }
    if (!isObject(part) || isDefinedMatcher(part)) continue;
    if (Array.isArray(part)) {
      for (let at = 0; at < part.length && room-- > 0; at++) add(part[at]);
    } else if (!isPlainObject(part)) {
      refuseConfusion(part);
    } else if (room > 0) {
      for (const key in part) if (room-- > 0) add(part[key]);
    }
  }
}
