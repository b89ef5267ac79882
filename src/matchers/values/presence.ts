import { defineMatcher } from "../../core/judging/define-matcher.js";
import type { Guard, Matcher } from "../../core/judging/matcher.js";
import { guard } from "../composition/predicates.js";
import { anObject } from "./domains.js";

/** The types of the values that `if` takes as false. `NaN` has no type of its own. */
export type Falsy = false | number | 0n | "" | null | undefined;

/**
 * Passes on anything but `null` and `undefined`.
 * @example that(0).shouldBeSome()
 */
export function beSome(): Guard<unknown, NonNullable<unknown>> {
  return guard(
    defineMatcher({
      phrase: "not be null or undefined",
      judge: (value) => value !== null && value !== undefined,
    }),
  );
}

/**
 * Passes on `null` and `undefined`.
 * @example that(null).shouldBeNone()
 */
export function beNone(): Guard<unknown, null | undefined> {
  return guard(
    defineMatcher({
      phrase: "be null or undefined",
      judge: (value) => value === null || value === undefined,
    }),
  );
}

/**
 * Passes on `null`.
 * @example that(null).shouldBeNull()
 */
export function beNull(): Guard<unknown, null> {
  return guard(defineMatcher({ phrase: "be null", judge: (value) => value === null }));
}

/**
 * Passes on `undefined`.
 * @example that(undefined).shouldBeUndefined()
 */
export function beUndefined(): Guard<unknown, undefined> {
  return guard(defineMatcher({ phrase: "be undefined", judge: (value) => value === undefined }));
}

/**
 * Passes on anything but `undefined`.
 * @example that(null).shouldBeDefined()
 */
export function beDefined(): Guard<unknown, NonNullable<unknown> | null> {
  return guard(defineMatcher({ phrase: "be defined", judge: (value) => value !== undefined }));
}

/**
 * Passes on a value that `if` takes as true.
 * @example that("a").shouldBeTruthy()
 */
export function beTruthy(): Guard<unknown, NonNullable<unknown>> {
  return guard(defineMatcher({ phrase: "be truthy", judge: (value) => Boolean(value) }));
}

/**
 * Passes on a value that `if` takes as false.
 * @example that("").shouldBeFalsy()
 */
export function beFalsy(): Guard<unknown, Falsy> {
  return guard(defineMatcher({ phrase: "be falsy", judge: (value) => !value }));
}

/**
 * Passes on an object that `Object.freeze` has frozen. Its fields need not be frozen.
 * @example that(Object.freeze({ a: 1 })).shouldBeFrozen()
 */
export function beFrozen(): Matcher<object> {
  return defineMatcher({ phrase: "be frozen", appliesTo: anObject, judge: Object.isFrozen });
}
