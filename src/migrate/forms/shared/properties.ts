import type { Value } from "../../syntax/value.js";
import { allOf, check, leave, list, negate, type Check, type Code } from "../code.js";

const PATH = /^(?:[^.[\]\\]+|\[\d+\])(?:\.[^.[\]\\]+|\[\d+\])*$/;

export interface Place {
  /** What `haveProperty` takes. */
  readonly path: Code;
  /** `undefined` if they are not known before the test runs. */
  readonly keys: readonly (string | undefined)[];
}

/** One key, even if it has a dot in it. */
export const atKey = (key: Value): Place => ({
  path: /^[^.[\]]+$/.test(key.string ?? "") ? key : list([key]),
  keys: [key.string ?? key.number?.toString()],
});

/** A path such as `"a.b[0]"`. */
export function atPath(path: Value): Place {
  const text = path.string ?? "";
  if (!PATH.test(text)) leave("the path is not a plain string literal");
  return { path, keys: text.split(/[.[\]]/) };
}

/** `haveProperty` overlooks what all objects inherit, so under a negation each key must be known. */
const mayBeInherited = ({ keys }: Place, negated: boolean): boolean =>
  keys.some((key) => (key === undefined ? negated : key in Object.prototype));

/** The later checks of the chain are on the property's value. */
export function haveProperty(place: Place, patterns: Code[], negated: boolean): Check {
  if (mayBeInherited(place, negated)) leave("the property may be one that every object inherits");
  const plain = check("haveProperty", place.path, ...patterns);
  const around = (later: Check[]): Check[] => {
    if (negated) leave("the chain goes on after a negated property");
    const inner = check("haveProperty", place.path, allOf(later));
    return patterns.length > 0 ? [plain, inner] : [inner];
  };
  return { ...negate(plain, negated), around };
}

/** For a value that the new assertion mentions twice. */
export function requireRepeatable(value: Value): Value {
  const isSimple = /^(?:Identifier|\w+Literal)$/.test(value.node.type);
  return isSimple ? value : leave("the key would be evaluated twice");
}

export function haveOwnProperty(key: Value, patterns: Code[], negated: boolean): Check[] {
  const own = check("haveOwnKey", requireRepeatable(key));
  if (!negated) return [own, haveProperty(atKey(key), patterns, false)];
  if (patterns.length > 0) leave("a negated own property with a value has no exact form");
  return [{ ...negate(own), around: () => leave("the chain goes on after a negated property") }];
}
