import { signMethods, type SignAssertions } from "../assertions/numbers.js";
import { orderMethods, type OrderAssertions } from "../assertions/ordering.js";
import { valueMethods, type ValueAssertions } from "../assertions/values.js";
import { builtIn, type Extension } from "../install/extend.js";

/** The methods of every BigInt. */
export interface BigIntMethods
  extends ValueAssertions, OrderAssertions<bigint | number>, SignAssertions {}

declare global {
  interface BigInt extends BigIntMethods {}
}

export const bigintExtension: Extension = [
  BigInt,
  builtIn(valueMethods, orderMethods, signMethods),
];
