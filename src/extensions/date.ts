import { dateMethods, type DateAssertions } from "../assertions/dates.js";
import { orderMethods, type OrderAssertions } from "../assertions/ordering.js";
import { valueMethods } from "../assertions/values.js";
import { builtIn, type Extension } from "../install/extend.js";
import type { PrototypeAssertions } from "./prototype.js";

/** The methods of every Date. */
export interface DateMethods extends PrototypeAssertions, OrderAssertions<Date>, DateAssertions {}

declare global {
  interface Date extends DateMethods {}
}

export const dateExtension: Extension = [Date, builtIn(valueMethods, orderMethods, dateMethods)];
