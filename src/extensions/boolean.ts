import { booleanMethods, type BooleanAssertions } from "../assertions/booleans.js";
import { valueMethods, type ValueAssertions } from "../assertions/values.js";
import { builtIn, type Extension } from "../install/extend.js";

/** The methods of every Boolean. */
export interface BooleanMethods extends ValueAssertions, BooleanAssertions {}

declare global {
  interface Boolean extends BooleanMethods {}
}

export const booleanExtension: Extension = [Boolean, builtIn(valueMethods, booleanMethods)];
