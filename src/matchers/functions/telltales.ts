import { definitionOf } from "../../equality/definitions/registry.js";
import { isPlainObject } from "../../equality/kinds.js";
import { projectRules, STRICT } from "../../equality/rules.js";
import { canHaveProperties, isObject, prototypeOf, type Indexed } from "../../runtime/values.js";
import { matcherIn } from "../objects/pattern-parts.js";

/** A primitive that an argument, or one field of it, must be. */
interface Telltale {
  readonly index: number;
  readonly key: string | undefined;
  readonly primitive: unknown;
}

/**
 * A shortcut through many calls, nearly all of which differ from the patterns in a primitive. It only
 * ever vouches for a difference.
 */
export function plainlyDiffersFrom(
  patterns: readonly unknown[],
): (args: readonly unknown[]) => boolean {
  const telltales = projectRules() === STRICT ? patterns.flatMap(telltalesOf) : [];
  return (args) => args.length !== patterns.length || telltales.some((one) => differs(args, one));
}

function telltalesOf(pattern: unknown, index: number): Telltale[] {
  if (!canHaveProperties(pattern)) return [{ index, key: undefined, primitive: pattern }];
  if (!isPlainObject(pattern) || matcherIn(pattern, undefined) || definitionOf(pattern)) return [];
  return Object.keys(pattern)
    .map((key) => ({ index, key, primitive: pattern[key] }))
    .filter(({ primitive }) => !canHaveProperties(primitive));
}

function differs(args: readonly unknown[], { index, key, primitive }: Telltale): boolean {
  const argument = args[index];
  if (key === undefined) return !Object.is(argument, primitive);
  try {
    const isLiteral = isObject(argument) && prototypeOf(argument) === Object.prototype;
    return isLiteral && !Object.is((argument as Indexed)[key], primitive);
  } catch {
    // The pattern meets the same getter, and knows its path.
    return false;
  }
}
