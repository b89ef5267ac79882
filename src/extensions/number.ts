import {
  numberMethods,
  signMethods,
  type NumberAssertions,
  type SignAssertions,
} from "../assertions/numbers.js";
import { orderMethods, type OrderAssertions } from "../assertions/ordering.js";
import { valueMethods, type ValueAssertions } from "../assertions/values.js";
import { builtIn, type Extension } from "../install/extend.js";

/** The methods of every Number. */
export interface NumberMethods
  extends ValueAssertions, OrderAssertions<number | bigint>, SignAssertions, NumberAssertions {}

declare global {
  interface Number extends NumberMethods {}
}

export const numberExtension: Extension = [
  Number,
  builtIn(valueMethods, orderMethods, signMethods, numberMethods),
];
