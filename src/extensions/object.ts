import type { ObjectAssertions, ShapeAssertions } from "../assertions/objects.js";
import type { Table } from "../assertions/table.js";
import type { ValueAssertions } from "../assertions/values.js";
import { builtIn, type Extension } from "../core/extend.js";
import { satisfy } from "../matchers/custom.js";
import { equal } from "../matchers/equality.js";
import { matchFields } from "../matchers/fields.js";
import { beInstanceOf } from "../matchers/types.js";

/** The few methods of every object. There is no bare `should`: search-query builders use that key. */
export interface ObjectMethods
  extends
    Pick<ValueAssertions, `should${"" | "Not"}${"Equal" | "Satisfy"}`>,
    Pick<ObjectAssertions, `should${"" | "Not"}MatchFields`>,
    Pick<ShapeAssertions, `should${"" | "Not"}BeInstanceOf`> {}

declare global {
  interface Object extends ObjectMethods {}
}

const methods: Table<ObjectMethods> = { equal, satisfy, matchFields, beInstanceOf };

export const objectExtension: Extension = [Object, builtIn(methods)];
