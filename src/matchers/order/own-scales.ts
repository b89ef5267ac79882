import { mistake } from "../../core/mistakes.js";
import { isPlain } from "../../equality/classes.js";
import type { TypeDefinition } from "../../equality/definitions/definition.js";
import { definitionOf } from "../../equality/definitions/registry.js";
import { className } from "../../report/printing/names.js";
import { print } from "../../report/printing/print.js";
import { abandon, isObject, prototypeOf, sourceOf, type Indexed } from "../../runtime/values.js";
import { ownOrderOf, temporalName } from "./own-orders.js";
import type { Scale } from "./scale.js";

type Compare = (first: never, second: never) => unknown;

/** The scale of all values under the definition that `defineType` gave the sample. */
export function definedScale(sample: object, { compare }: TypeDefinition<object>): Scale {
  return scaleFrom(sample, compare as Compare, (value) => definitionOf(value)?.compare === compare);
}

/** The scale of the sample's class, if it has a `compareTo` or is a known library's. */
export function ownScale(sample: object): Scale | undefined {
  const order = ownOrderOf(sample);
  if (!order) return undefined;
  const isOfType = (value: object): boolean =>
    ownOrderOf(value) === order &&
    (areRelated(sample, value) || areTwins(sample, value, order.methods[0]));
  return scaleFrom(sample, order.compare, isOfType);
}

function scaleFrom(sample: object, given: Compare, isOfType: (value: object) => boolean): Scale {
  const order = (first: unknown, second: unknown): number =>
    toOrder(given(first as never, second as never));
  // What is not even level with itself is NaN, or an invalid date.
  const isValid = (value: object): boolean => !Number.isNaN(order(value, value));
  return {
    get name(): string {
      const type =
        "$isDayjsObject" in sample ? "Day.js" : (temporalName(sample) ?? className(sample));
      return `of the same type (${type})`;
    },
    includes: (value): value is unknown => isObject(value) && isOfType(value) && isValid(value),
    isInvalid: (value) => isObject(value) && isOfType(value) && !isValid(value),
    compare(first, second): number {
      const found = order(first, second);
      if (!Number.isNaN(found)) return found;
      throw new RangeError(`${print(first, 40)} and ${print(second, 40)} compare as NaN`);
    },
  };
}

function toOrder(result: unknown): number {
  if (typeof result === "number" || typeof result === "bigint") return Number(result);
  // This is how bignumber.js says NaN.
  if (result === null) return NaN;
  abandon(result);
  throw mistake(
    `A type's compare or compareTo must return a number, but returned ${print(result)}`,
  );
}

/** Of one class, or one of a subclass of the other's. */
function areRelated(first: object, second: object): boolean {
  const inherits = (heir: object, from: object): boolean =>
    !isPlain(prototypeOf(from)) && Object.prototype.isPrototypeOf.call(prototypeOf(from), heir);
  return inherits(first, second) || inherits(second, first);
}

/** Made by the same code, as by one factory function or by two loaded copies of a package. */
function areTwins(first: object, second: object, method: string): boolean {
  const codeOf = (value: object): string => sourceOf((value as Indexed)[method]);
  if (temporalName(first)) return temporalName(first) === temporalName(second);
  return className(first) === className(second) && codeOf(first) === codeOf(second);
}
