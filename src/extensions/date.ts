import { dateMethods, type DateAssertions } from "../assertions/dates.js";
import { orderMethods, type OrderAssertions } from "../assertions/ordering.js";
import { valueMethods, type ValueAssertions } from "../assertions/values.js";
import { builtIn, type Extension } from "../install/extend.js";

/** The methods of every Date. */
export interface DateMethods extends ValueAssertions, OrderAssertions<Date>, DateAssertions {}

declare global {
  interface Date extends DateMethods {}
}

export const dateExtension: Extension = [Date, builtIn(valueMethods, orderMethods, dateMethods)];
