import {
  numberMethods,
  signMethods,
  type NumberAssertions,
  type SignAssertions,
} from "../assertions/numbers.js";
import { orderMethods, type OrderAssertions } from "../assertions/ordering.js";
import { valueMethods } from "../assertions/values.js";
import { builtIn, type Extension } from "../install/extend.js";
import type { PrototypeAssertions } from "./prototype.js";

/** The methods of every Number. */
export interface NumberMethods
  extends PrototypeAssertions, OrderAssertions<number | bigint>, SignAssertions, NumberAssertions {}

declare global {
  interface Number extends NumberMethods {}
}

export const numberExtension: Extension = [
  Number,
  builtIn(valueMethods, orderMethods, signMethods, numberMethods),
];
