import { prototypeOf } from "../../runtime/values.js";
import { classFacts } from "../classes.js";
import { marked, type Definition } from "./definition.js";

interface Decimal {
  /** The sign, which the text of a zero leaves out. */
  readonly s: number | null;
  toExponential(): string;
}

/** The numbers of decimal.js, big.js and bignumber.js, whose digits no option may reach. */
export function decimalType(): Definition {
  return marked<Decimal>("plus minus sqrt toExponential toPrecision", {
    // A subclass may hold more than its number.
    is: (decimal) =>
      classFacts(prototypeOf(decimal)).below.length === 1 && "s" in decimal && "e" in decimal,
    content: (decimal) =>
      `${decimal.s === -1 ? "-" : ""}${decimal.toExponential().replace(/^-/, "")}`,
  });
}
