import type { Guard, Matcher } from "../../core/matcher.js";
import { anything, rule } from "../../core/define-matcher.js";
import { anObject } from "./domains.js";
import { guard } from "../composition/predicates.js";

/** The types of the values that `if` takes as false. `NaN` has no type of its own. */
export type Falsy = false | number | 0n | "" | null | undefined;

/**
 * Passes on anything but `null` and `undefined`.
 * @example that(0).shouldBeSome()
 */
export function beSome(): Guard<unknown, NonNullable<unknown>> {
  return guard(
    rule("not be null or undefined", anything, (value) => value !== null && value !== undefined),
  );
}

/**
 * Passes on `null` and `undefined`.
 * @example that(null).shouldBeNone()
 */
export function beNone(): Guard<unknown, null | undefined> {
  return guard(
    rule("be null or undefined", anything, (value) => value === null || value === undefined),
  );
}

/**
 * Passes on `null`.
 * @example that(null).shouldBeNull()
 */
export function beNull(): Guard<unknown, null> {
  return guard(rule("be null", anything, (value) => value === null));
}

/**
 * Passes on `undefined`.
 * @example that(undefined).shouldBeUndefined()
 */
export function beUndefined(): Guard<unknown, undefined> {
  return guard(rule("be undefined", anything, (value) => value === undefined));
}

/**
 * Passes on anything but `undefined`.
 * @example that(null).shouldBeDefined()
 */
export function beDefined(): Guard<unknown, NonNullable<unknown> | null> {
  return guard(rule("be defined", anything, (value) => value !== undefined));
}

/**
 * Passes on a value that `if` takes as true.
 * @example that("a").shouldBeTruthy()
 */
export function beTruthy(): Guard<unknown, NonNullable<unknown>> {
  return guard(rule("be truthy", anything, (value) => Boolean(value)));
}

/**
 * Passes on a value that `if` takes as false.
 * @example that("").shouldBeFalsy()
 */
export function beFalsy(): Guard<unknown, Falsy> {
  return guard(rule("be falsy", anything, (value) => !value));
}

/**
 * Passes on an object that `Object.freeze` has frozen. Its fields need not be frozen.
 * @example that(Object.freeze({ a: 1 })).shouldBeFrozen()
 */
export function beFrozen(): Matcher<object> {
  return rule("be frozen", anObject, Object.isFrozen);
}
