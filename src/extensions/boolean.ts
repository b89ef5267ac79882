import { booleanMethods, type BooleanAssertions } from "../assertions/booleans.js";
import { valueMethods } from "../assertions/values.js";
import { builtIn, type Extension } from "../install/extend.js";
import type { PrototypeAssertions } from "./prototype.js";

/** The methods of every Boolean. */
export interface BooleanMethods extends PrototypeAssertions, BooleanAssertions {}

declare global {
  interface Boolean extends BooleanMethods {}
}

export const booleanExtension: Extension = [Boolean, builtIn(valueMethods, booleanMethods)];
