import { shared } from "../../runtime/shared.js";
import { lineage, prototypeOf } from "../../runtime/values.js";
import { isPlain } from "../classes.js";
import { dateTypes } from "./dates.js";
import { decimalType } from "./decimals.js";
import { suitsClass, type Definition } from "./definition.js";
import { domTypes } from "./dom.js";
import { eventType } from "./events.js";
import { platformTypes } from "./platform.js";
import { isReactElement, reactElement } from "./react.js";
import { stateTypes } from "./state.js";

/** Users' definitions, the latest first, and how many of them may apply to a literal or an array. */
export const registry = shared("types", () => ({ definitions: [] as Definition[], guards: 0 }));

const builtInByClass = new WeakMap<object, readonly Definition[]>();
let builtIn: readonly Definition[] | undefined;

/** Adds a definition, and returns a function that takes it out again. */
export function register(definition: Definition): () => void {
  const keep = (definitions: Definition[]): void => {
    const isGeneral = ({ prototype }: Definition): boolean =>
      !prototype || prototype === Object.prototype || prototype === Array.prototype;
    Object.assign(registry, { definitions, guards: definitions.filter(isGeneral).length });
  };
  keep([definition, ...registry.definitions]);
  return () => keep(registry.definitions.filter((other) => other !== definition));
}

export function definitionOf(
  value: object,
  prototype: object | null = prototypeOf(value),
): Definition | undefined {
  const users = registry.definitions.length > 0 ? usersDefinition(value, prototype) : undefined;
  if (users || prototype === null || prototype === Array.prototype) return users;
  if (isPlain(prototype)) return isReactElement(value) ? reactElement : undefined;
  for (const definition of builtInFor(prototype)) {
    if (definition.is?.(value) ?? true) return definition;
  }
  return undefined;
}

/** The latest that applies, except that a class's own beats that of its base. */
function usersDefinition(value: object, prototype: object | null): Definition | undefined {
  const { definitions } = registry;
  const isDefined = (link: object): boolean => definitions.some((one) => one.prototype === link);
  const nearest = [...lineage(prototype)].find(isDefined);
  return definitions.find((one) => (one.prototype ? one.prototype === nearest : one.is?.(value)));
}

/** The built-in definitions that an instance of the class may have. */
export function builtInFor(prototype: object): readonly Definition[] {
  let found = builtInByClass.get(prototype);
  if (!found) {
    builtIn ??= [
      ...domTypes(),
      eventType(),
      ...platformTypes(),
      ...stateTypes(),
      ...dateTypes(),
      decimalType(),
    ];
    found = builtIn.filter((definition) => suitsClass(definition, prototype));
    builtInByClass.set(prototype, found);
  }
  return found;
}
