import { shared } from "../../runtime/shared.js";

/** What a type is, as far as assertions go. */
export interface TypeDefinition<T> {
  /** The data that is compared, hashed and diffed in the value's place. */
  readonly content: (value: T) => unknown;
  /** The value's text in messages. */
  readonly print?: (value: T) => string;
  /** Orders two values as a comparator of `sort` does, for the ordering and sorting matchers. */
  readonly compare?: (first: T, second: T) => number;
}

export function definitionOf(value: object): TypeDefinition<object> | undefined {
  return registry.find((entry) => entry.is(value))?.definition;
}

export const registry = shared(
  "types",
  (): { is: (value: object) => boolean; definition: TypeDefinition<object> }[] => [],
);
