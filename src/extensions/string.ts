import { lengthMethods, type LengthAssertions } from "../assertions/length.js";
import { orderMethods, type OrderAssertions } from "../assertions/ordering.js";
import { textMethods, type TextAssertions } from "../assertions/text.js";
import { valueMethods } from "../assertions/values.js";
import { builtIn, type Extension } from "../install/extend.js";
import type { PrototypeAssertions } from "./prototype.js";

/** The methods of every String. */
export interface StringMethods
  extends PrototypeAssertions, OrderAssertions<string>, TextAssertions, LengthAssertions {}

declare global {
  interface String extends StringMethods {}
}

export const stringExtension: Extension = [
  String,
  builtIn(valueMethods, orderMethods, textMethods, lengthMethods),
];
