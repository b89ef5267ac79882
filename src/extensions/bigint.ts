import { signMethods, type SignAssertions } from "../assertions/numbers.js";
import { orderMethods, type OrderAssertions } from "../assertions/ordering.js";
import { valueMethods } from "../assertions/values.js";
import { builtIn, type Extension } from "../install/extend.js";
import type { PrototypeAssertions } from "./prototype.js";

/** The methods of every BigInt. */
export interface BigIntMethods
  extends PrototypeAssertions, OrderAssertions<bigint | number>, SignAssertions {}

declare global {
  interface BigInt extends BigIntMethods {}
}

export const bigintExtension: Extension = [
  BigInt,
  builtIn(valueMethods, orderMethods, signMethods),
];
