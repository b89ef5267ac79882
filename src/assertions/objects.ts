import type { Class, Fields } from "../types/values.js";
import {
  haveProperty,
  matchAnyField,
  matchFields,
  type FieldOptions,
  type PropertyPath,
} from "../matchers/objects/fields.js";
import { beFrozen } from "../matchers/values/presence.js";
import { beInstanceOf } from "../matchers/values/types.js";
import type { ReceiverOf } from "../types/receiver.js";
import type { Overlapping } from "../types/overlap.js";
import type { Table } from "./table.js";

/** Methods for an object of type `T`. */
export interface ObjectAssertions<T> {
  /**
   * Asserts that the object has fields that match the patterns. It may have more, at any depth,
   * unless `exact`.
   */
  shouldMatchFields<S>(
    this: ReceiverOf<S, T>,
    pattern: NoInfer<Fields<T>>,
    options?: FieldOptions,
  ): S;
  /** The same, for a value whose type only overlaps. @hidden */
  shouldMatchFields<S, const E>(
    this: ReceiverOf<S, T>,
    pattern: Overlapping<T, E, "fields">,
    options?: FieldOptions,
  ): S;
  /** Asserts that the object has a field that is missing or fails its pattern. */
  shouldNotMatchFields<S>(
    this: ReceiverOf<S, T>,
    pattern: NoInfer<Fields<T>>,
    options?: FieldOptions,
  ): S;
  /** The same, for a value whose type only overlaps. @hidden */
  shouldNotMatchFields<S, const E>(
    this: ReceiverOf<S, T>,
    pattern: Overlapping<T, E, "fields">,
    options?: FieldOptions,
  ): S;
  /** Asserts that the object matches the pattern of at least one of the named fields. */
  shouldMatchAnyField<S>(this: ReceiverOf<S, T>, pattern: NoInfer<Fields<T>>): S;
  /** Asserts that the object matches the pattern of none of the named fields. */
  shouldNotMatchAnyField<S>(this: ReceiverOf<S, T>, pattern: NoInfer<Fields<T>>): S;
  /** Asserts that the object is frozen. */
  shouldBeFrozen<S>(this: ReceiverOf<S, T>): S;
  /** Asserts that the object is not frozen. */
  shouldNotBeFrozen<S>(this: ReceiverOf<S, T>): S;
}

export const objectMethods: Table<ObjectAssertions<object>> = {
  matchFields,
  matchAnyField,
  beFrozen,
};

/** Methods for finding out what a value is. */
export interface ShapeAssertions {
  /** Asserts that the value is an instance of the class or a subclass. */
  shouldBeInstanceOf<S>(this: S, expected: Class): S;
  /** Asserts that the value is not an instance of the class or a subclass. */
  shouldNotBeInstanceOf<S>(this: S, expected: Class): S;
  /**
   * Asserts that the value has a property at a path such as `"a.b[0]"`, matching the pattern if one
   * is given.
   */
  shouldHaveProperty<S>(this: S, path: PropertyPath, pattern?: unknown): S;
  /**
   * Asserts that the value does not have a property at a path such as `"a.b[0]"`, matching the
   * pattern if one is given.
   */
  shouldNotHaveProperty<S>(this: S, path: PropertyPath, pattern?: unknown): S;
}

export const shapeMethods: Table<ShapeAssertions> = { beInstanceOf, haveProperty };
