import type { ShapeAssertions } from "../assertions/objects.js";
import type { Table } from "../assertions/table.js";
import type { ValueAssertions } from "../assertions/values.js";
import { builtIn, type Extension } from "../install/extend.js";
import type { Fields } from "../types/values.js";
import { satisfy } from "../matchers/composition/custom.js";
import { equal } from "../matchers/values/equality.js";
import { matchFields, type FieldOptions } from "../matchers/objects/fields.js";
import { beInstanceOf } from "../matchers/values/types.js";

/** The few methods of every object. There is no bare `should`: search-query builders use that key. */
export interface ObjectMethods
  extends
    Pick<ValueAssertions, `should${"" | "Not"}${"Equal" | "Satisfy"}`>,
    Pick<ShapeAssertions, `should${"" | "Not"}BeInstanceOf`> {
  /**
   * Asserts that the object has fields that match the patterns. It may have more, at any depth,
   * unless `exact`.
   */
  shouldMatchFields<S>(this: S, pattern: Fields<S>, options?: FieldOptions): S;
  /** Asserts that the object has a field that is missing or fails its pattern. */
  shouldNotMatchFields<S>(this: S, pattern: Fields<S>, options?: FieldOptions): S;
}

declare global {
  interface Object extends ObjectMethods {}
}

const methods: Table<ObjectMethods> = { equal, satisfy, matchFields, beInstanceOf };

export const objectExtension: Extension = [Object, builtIn(methods)];
