import { booleanMethods } from "../assertions/booleans.js";
import { boundMethods } from "../assertions/bounds.js";
import { dateMethods } from "../assertions/dates.js";
import { lengthMethods } from "../assertions/length.js";
import { mapMethods } from "../assertions/maps.js";
import { memberMethods, sequenceMethods } from "../assertions/members.js";
import { numberMethods, signMethods } from "../assertions/numbers.js";
import { objectMethods, shapeMethods } from "../assertions/objects.js";
import { orderMethods } from "../assertions/ordering.js";
import { sizeMethods } from "../assertions/size.js";
import { comparatorMethods, sortMethods } from "../assertions/sorting.js";
import { spyMethods } from "../assertions/spies.js";
import type { Table } from "../assertions/table.js";
import { textMethods } from "../assertions/text.js";
import { valueMethods } from "../assertions/values.js";
import { builtIn, type Factories } from "../install/extend.js";
import {
  beDefined,
  beFalsy,
  beNone,
  beNull,
  beSome,
  beTruthy,
  beUndefined,
} from "../matchers/values/presence.js";
import { beErr, beOk } from "../matchers/objects/results.js";
import { matchSchema } from "../matchers/objects/schema.js";
import { beOfType } from "../matchers/values/types.js";
import type { PresenceAssertions, TypeAssertions } from "./types/narrowing.js";
import type { ResultSteps } from "./types/steps.js";

const narrowingMethods: Table<
  PresenceAssertions<unknown> & TypeAssertions<unknown> & ResultSteps<unknown>
> = {
  beSome,
  beNone,
  beNull,
  beUndefined,
  beDefined,
  beTruthy,
  beFalsy,
  beOfType,
  matchSchema,
  beOk,
  beErr,
};

/** The tables that the prototypes use, all together, and the few that only `that()` has. */
export const subjectMethods: Factories = builtIn(
  booleanMethods,
  boundMethods,
  comparatorMethods,
  dateMethods,
  lengthMethods,
  mapMethods,
  memberMethods,
  narrowingMethods,
  numberMethods,
  objectMethods,
  orderMethods,
  sequenceMethods,
  shapeMethods,
  signMethods,
  sizeMethods,
  sortMethods,
  spyMethods,
  textMethods,
  valueMethods,
);
